wasmssa.import_global "a" from "m" as @a : i32
wasmssa.import_global "b" from "m" as @b mutable : f64
wasmssa.global @c i32 : {
  %0 = wasmssa.const 1 : i32
  wasmssa.return %0 : i32
}
wasmssa.global exported @d i32 mutable : {
  %0 = wasmssa.global_get @a : i32
  wasmssa.return %0 : i32
}
wasmssa.func exported @f(%x: !wasmssa<local ref to i32>) -> i32 {
  %0 = wasmssa.local of type i32
  %1 = wasmssa.local_get %x : ref to i32
  %2 = wasmssa.local_tee %0 : ref to i32 to %1 : i32
  wasmssa.if %2 : {
    wasmssa.block_return
  } else {
    wasmssa.block_return
  }> ^next
^next:
  wasmssa.if %2 : {
    wasmssa.block_return
  }> ^last
^last:
  wasmssa.return %1 : i32
}
wasmssa.func @g() attributes {t.note} {
  wasmssa.return
}
