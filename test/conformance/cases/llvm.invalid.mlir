llvm.func @f(%n: i32, %p: !llvm.ptr, %s: !llvm.struct<(i8)>, %c: i1) {
  %0 = llvm.icmp "less" %n, %n : i32
  llvm.return
}
// -----
llvm.func @f(%n: i32, %p: !llvm.ptr, %s: !llvm.struct<(i8)>, %c: i1) {
  %0 = llvm.alloca %n x i8 : () -> !llvm.ptr
  llvm.return
}
// -----
llvm.func @f(%n: i32, %p: !llvm.ptr, %s: !llvm.struct<(i8)>, %c: i1) {
  %0 = llvm.getelementptr %p[] : (!llvm.ptr) -> !llvm.ptr, i8
  llvm.return
}
// -----
llvm.func @f(%n: i32, %p: !llvm.ptr, %s: !llvm.struct<(i8)>, %c: i1) {
  %0 = "llvm.getelementptr"(%p, %n) <{elem_type = i8, rawConstantIndices = array<i32: 0>}> : (!llvm.ptr, i32) -> !llvm.ptr
  llvm.return
}
// -----
llvm.func @f(%n: i32, %p: !llvm.ptr, %s: !llvm.struct<(i8)>, %c: i1) {
  %0 = llvm.extractvalue %s[1] : !llvm.struct<(i8)>
  llvm.return
}
// -----
llvm.func @f(%n: i32, %p: !llvm.ptr, %s: !llvm.struct<(i8)>, %c: i1) {
  %0 = llvm.extractvalue %s[0, 0] : !llvm.struct<(i8)>
  llvm.return
}
// -----
llvm.func @f(%n: i32, %p: !llvm.ptr, %s: !llvm.struct<(i8)>, %c: i1) {
  %0 = "llvm.insertvalue"(%s, %n) <{position = array<i64: 0>}> : (!llvm.struct<(i8)>, i32) -> !llvm.struct<(i8)>
  llvm.return
}
// -----
llvm.func @f(%n: i32, %p: !llvm.ptr, %s: !llvm.struct<(i8)>, %c: i1) {
  %0 = llvm.shufflevector %n, %n [0] : i32
  llvm.return
}
// -----
llvm.func @f(%n: i32, %p: !llvm.ptr, %s: !llvm.struct<(i8)>, %c: i1) {
  %0 = llvm.load %p : !llvm.ptr -> !llvm.struct<"o", opaque>
  llvm.return
}
// -----
llvm.func @f(%n: i32, %p: !llvm.ptr, %s: !llvm.struct<(i8)>, %c: i1) {
  %0 = llvm.mlir.undef : vector<2x2xf32>
  llvm.return
}
// -----
llvm.func @f(%n: i32, %p: !llvm.ptr, %s: !llvm.struct<(i8)>, %c: i1) {
  llvm.call %p() : () -> ()
  llvm.return
}
// -----
llvm.func @f(%n: i32, %p: !llvm.ptr, %s: !llvm.struct<(i8)>, %c: i1) {
  %0 = llvm.call %p() : !llvm.ptr, () -> !llvm.void
  llvm.return
}
// -----
llvm.func @f(%n: i32, %p: !llvm.ptr, %s: !llvm.struct<(i8)>, %c: i1) {
  %0:2 = llvm.call %p() : !llvm.ptr, () -> (i32, i32)
  llvm.return
}
// -----
llvm.func @f(%n: i32, %p: !llvm.ptr, %s: !llvm.struct<(i8)>, %c: i1) {
  llvm.call %p(%n) : !llvm.ptr, () -> ()
  llvm.return
}
// -----
llvm.func @f(%n: i32, %p: !llvm.ptr, %s: !llvm.struct<(i8)>, %c: i1) {
  llvm.call %p() ["a"(%n : i32, i32)] : !llvm.ptr, () -> ()
  llvm.return
}
// -----
llvm.func @f(%n: i32, %p: !llvm.ptr, %s: !llvm.struct<(i8)>, %c: i1) {
  "llvm.call"() <{op_bundle_sizes = array<i32>, operandSegmentSizes = array<i32: 0, 0>}> : () -> ()
  llvm.return
}
// -----
llvm.func @f(%n: i32, %p: !llvm.ptr, %s: !llvm.struct<(i8)>, %c: i1) {
  "llvm.intr.assume"(%c) <{op_bundle_sizes = array<i32: 0>}> : (i1) -> ()
  llvm.return
}
// -----
llvm.func @f(%n: i32, %p: !llvm.ptr, %s: !llvm.struct<(i8)>, %c: i1) {
  llvm.call_intrinsic "other"() : () -> ()
  llvm.return
}
// -----
llvm.func @f() -> (i32, i32)
// -----
llvm.func @f(index)
// -----
llvm.mlir.global @g(1 : i32)
// -----
llvm.mlir.global @g("abc") : !llvm.array<2 x i8>
// -----
llvm.mlir.global unnamed_addr thread_local @g() : i32
// -----
"ext.a"() {a = #llvm.di_basic_type<tag = DW_TAG_nothing, name = "a">} : () -> ()
// -----
"ext.a"() {a = #llvm.di_lexical_block<scope = #llvm.di_null_type>} : () -> ()
// -----
"ext.a"() {a = #llvm.di_expression<[DW_OP_plus_uconst(DW_ATE_signed)]>} : () -> ()
// -----
llvm.func @f(%n: i32, %p: !llvm.ptr, %s: !llvm.struct<(i8)>, %c: i1) {
  llvm.br ^next(%n : i32)
^next:
  llvm.return
}
