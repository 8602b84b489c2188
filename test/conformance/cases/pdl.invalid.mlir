func.func private @nested(!pdl.range<range<value>>)

// -----

func.func private @foreign(!pdl.range<i32>)

// -----

pdl.pattern : benefit(1) {
  %root = operation {1 = %root}
}
