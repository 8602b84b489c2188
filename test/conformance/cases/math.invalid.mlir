func.func @not_a_float(%n: i32) {
  %0 = math.sqrt %n : i32
  return
}

// -----

func.func @other_shape(%v: vector<2xf32>) {
  %0 = "math.isnan"(%v) : (vector<2xf32>) -> i1
  return
}
