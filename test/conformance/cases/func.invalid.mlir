func.func @declared()
// -----
func.func private @f(i32 {plain})
// -----
func.func private @f() attributes {sym_name = "f"}
// -----
func.func private @f() attributes {sym_visibility = "private"}
// -----
func.func @f() {}
// -----
func.func @f(%a: i8) -> i32 {
  return %a : i8
}
// -----
func.func @f(%a: i8) {
  call @missing() : () -> ()
  return
}
// -----
func.func @f(%a: i8) {
  call @f() : () -> ()
  return
}
// -----
func.func @f(%a: i8) {
  %0 = call @f(%a) : (i8) -> i8
  return
}
// -----
func.func @f(%a: i8) {
  %0 = constant @f : () -> ()
  return
}
// -----
func.func @f(%a: i8) {
  %0 = constant @missing : () -> ()
  return
}
