func.func private @declared(i32 {x.a}, f32 loc("here")) -> (i32 {x.b = 1}) attributes {no_inline}
func.func nested @returns_function() -> ((i32) -> i32)
func.func @"odd name"(%a: i32 {x.a} loc("there"), %b: f32) -> (i32, i32) {
  %0 = call @declared(%a, %b) {no_inline, arg_attrs = [{x.a}, {}]} : (i32, f32) -> i32
  %1 = constant @declared : (i32, f32) -> i32
  %2 = call_indirect %1(%a, %b) : (i32, f32) -> i32
  return {note} %0, %2 : i32, i32
}
