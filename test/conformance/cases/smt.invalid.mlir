"t.a"() {a = #smt.bv<256> : !smt.bv<8>} : () -> ()
// -----
"t.a"() {a = #smt.bv<1>} : () -> ()
// -----
"t.a"() {a = !smt.bv<0>} : () -> ()
// -----
func.func @f(%i: !smt.int) {
  %0 = smt.eq %i : !smt.int
  return
}
// -----
func.func @f(%b: !smt.bv<2>) {
  %0 = "smt.bv.repeat"(%b) : (!smt.bv<2>) -> !smt.bv<3>
  return
}
// -----
func.func @f() {
  %0 = smt.declare_fun : i32
  return
}
