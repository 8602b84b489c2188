func.func @f(%c: i1, %i: i8) {
  cf.br ^a(%i : i8)
^a:
  return
}
// -----
func.func @f(%c: i1, %i: i8) {
  cf.cond_br %c, ^a(%i : i8), ^a(%c : i1)
^a(%x: i8):
  return
}
// -----
func.func @f(%c: i1, %i: i8) {
  cf.cond_br %c weights([1]), ^a, ^a
^a:
  return
}
// -----
func.func @f(%c: i1, %i: i8) {
  cf.cond_br %c weights([0, 0]), ^a, ^a
^a:
  return
}
// -----
func.func @f(%c: i1, %i: i8) {
  cf.switch %i : i8, [default: ^a, 1: ^a(%i : i8)]
^a:
  return
}
// -----
func.func @f(%c: i1, %i: i8) {
  "cf.switch"(%i)[^a, ^a] <{case_operand_segments = array<i32: 0>, case_values = dense<1> : vector<1xi32>, operandSegmentSizes = array<i32: 1, 0, 0>}> : (i8) -> ()
^a:
  return
}
// -----
func.func @f(%c: i1, %i: i8) {
  "cf.switch"(%i)[^a, ^a] <{case_operand_segments = array<i32: 0>, case_values = dense<1> : vector<2xi8>, operandSegmentSizes = array<i32: 1, 0, 0>}> : (i8) -> ()
^a:
  return
}
