flow.task private @idle(i32 {flow.hot = true}) -> i32
flow.task @main(%n: index, %x: i32) -> i32 attributes {flow.hot = false} {
  %one = flow.const 1
  %two = flow.const 2
  %three = flow.add %one, %two : i32
  %lucky = flow.scale %three by 7 : i32
  %double = flow.add %x, %x : i32
  %triple = flow.add %x, %double : i32
  %unused = flow.pack (%x, %n : i32, index)
  %g = flow.paint <-3 4 radius 12> [255, 128, 0] 8 in 2 of 2x? : <4x?>
  flow.slice %g [1, %n] : !flow.grid<4x?>
  flow.fetch [%n + 1, symbol(%n) * 2], read, locality<3>, data
  flow.note {"lucky" = %lucky, "triple" = %triple}
  flow.pick %x
  case 2 {
    flow.start @idle
    flow.yield
  }
  %sum = flow.count %i = %n to %n step %n with(%a = %x) -> i32 {
    %b = flow.add %a, %one : i32
    flow.yield %b : i32
  }
  %last = flow.while (%a = %sum) : (i32) -> i32 {
    flow.yield %a : i32
  } do {
  ^bb0(%b: i32):
    flow.yield %b : i32
  }
  flow.goto ^end(%last : i32)
^end(%result: i32):
  flow.yield %result : i32
}
