func.func @data(%m: memref<4xf32>, %s: memref<f32>, %i: i32, %n: index) {
  %b = acc.bounds lowerbound(%n : index) extent(%n : index)
  %0 = acc.copyin varPtr(%m : memref<4xf32>) varType(tensor<4xf32>) bounds(%b) async -> memref<4xf32> {name = "m"}
  %1 = acc.create varPtr(%s : memref<f32>) async(%i : i32 [#acc.device_type<host>]) -> memref<f32>
  %2 = acc.present varPtr(%m : memref<4xf32>) -> memref<4xf32>
  %3 = acc.update_device varPtr(%m : memref<4xf32>) varType(f32) async(%i : i32) -> memref<4xf32>
  acc.enter_data async wait dataOperands(%0 : memref<4xf32>)
  acc.enter_data async(%i : i32) wait_devnum(%i : i32) wait(%i, %n : i32, index) dataOperands(%0 : memref<4xf32>)
  acc.update wait({devnum: %i : i32, %n : index} [#acc.device_type<nvidia>], {%i : i32}) dataOperands(%3 : memref<4xf32>)
  acc.data wait([#acc.device_type<host>], {%i : i32}) dataOperands(%2 : memref<4xf32>) {
    acc.terminator
  }
  acc.copyout accPtr(%0 : memref<4xf32>) async to varPtr(%m : memref<4xf32>) varType(tensor<4xf32>)
  acc.delete accPtr(%1 : memref<f32>)
  acc.wait(%i : i32) async
  return
}
// -----
acc.private.recipe @fresh : memref<f32> init {
^bb0(%a: memref<f32>):
  acc.yield %a : memref<f32>
}
func.func @compute(%s: memref<f32>, %i: i32, %n: index) {
  %p = acc.private varPtr(%s : memref<f32>) recipe(@fresh) -> memref<f32>
  acc.parallel combined(loop) wait num_gangs({%i : i32, %n : index}, {%i : i32} [#acc.device_type<nvidia>]) num_workers(%i : i32 [#acc.device_type<radeon>], %n : index) vector_length(%i : i32) private(%p : memref<f32>) {
    acc.loop combined(parallel) gang worker vector control(%x : i32, %y : index) = (%i, %n : i32, index) to (%i, %n : i32, index) step (%i, %n : i32, index) {
      acc.yield
    } attributes {independent = [#acc.device_type<none>], inclusiveUpperbound = array<i1: true, false>}
    acc.loop gang([#acc.device_type<host>], {static=%i : i32, num=%n : index} [#acc.device_type<radeon>]) worker(%i : i32) tile({%i : i32, %i : i32}) control(%x : i32) = (%i : i32) to (%i : i32) step (%i : i32) {
      acc.yield
    } attributes {independent = [#acc.device_type<none>]}
    acc.yield
  }
  acc.serial wait([#acc.device_type<host>], {%i : i32}) {
    acc.yield
  }
  return
}
// -----
acc.routine @a func(@f) bind("name") gang
acc.routine @b func(@f) bind(@g [#acc.device_type<nvidia>], "h") gang(dim: 1 : i64)
acc.routine @c func(@f) gang([#acc.device_type<host>], dim: 2 : i64 [#acc.device_type<nvidia>]) nohost
acc.routine @d func(@f) worker
acc.routine @e func(@f) vector ([#acc.device_type<nvidia>]) seq ([#acc.device_type<host>, #acc.device_type<radeon>]) implicit
// -----
func.func @pointers(%p: !llvm.ptr) {
  %0 = acc.copyin varPtr(%p : !llvm.ptr) varType(f32) -> !llvm.ptr
  return
}
