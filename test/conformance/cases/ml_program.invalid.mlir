ml_program.global private @fixed : i32
// -----
ml_program.global @hidden(1 : i32) : i32
// -----
ml_program.func @declared()
// -----
ml_program.func @f() -> i32 {
  ml_program.return
}
// -----
ml_program.subgraph @f(%a: i8) -> i32 {
  ml_program.output %a : i8
}
// -----
ml_program.global private mutable @state : i32
ml_program.global private @fixed(1 : i32) : i32
func.func @f(%a: i32) {
  %0 = ml_program.global_load @missing : i32
  return
}
// -----
ml_program.global private mutable @state : i32
ml_program.global private @fixed(1 : i32) : i32
func.func @f(%a: i32) {
  %0 = ml_program.global_load @state : i8
  return
}
// -----
ml_program.global private mutable @state : i32
ml_program.global private @fixed(1 : i32) : i32
func.func @f(%a: i32) {
  %0 = ml_program.global_load_const @state : i32
  return
}
// -----
ml_program.global private mutable @state : i32
ml_program.global private @fixed(1 : i32) : i32
func.func @f(%a: i32) {
  ml_program.global_store @fixed = %a : i32
  return
}
// -----
ml_program.global private mutable @state : i32
ml_program.global private @fixed(1 : i32) : i32
func.func @f(%a: i32) {
  %0:2 = ml_program.global_load_graph @f ordering(() -> !ml_program.token) : i32
  return
}
// -----
ml_program.global private mutable @state : i32
ml_program.global private @fixed(1 : i32) : i32
func.func @f(%a: i32) {
  %0 = ml_program.global_store_graph @fixed = %a ordering(() -> !ml_program.token) : i32
  return
}
