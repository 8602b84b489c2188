llvm.func @scalars(%n: i32, %x: f32, %v: vector<[2]xi8>, %w: vector<4xf32>, %p: !llvm.ptr) {
  %0 = llvm.icmp "slt" %n, %n {note} : i32
  %1 = llvm.icmp "eq" %v, %v : vector<[2]xi8>
  %2 = llvm.icmp "ne" %p, %p : !llvm.ptr
  %3 = llvm.fcmp "_false" %x, %x {fastmathFlags = #llvm.fastmath<none>} : f32
  %4 = llvm.fcmp "une" %w, %w {fastmathFlags = #llvm.fastmath<nnan, ninf>} : vector<4xf32>
  %5 = llvm.alloca inalloca %n x i32 {alignment = 0, note} : (i32) -> !llvm.ptr
  %6 = llvm.alloca %n x !llvm.struct<(ptr)> {alignment = 16} : (i32) -> !llvm.ptr<5>
  %7 = llvm.add %n, %n overflow<nsw, nuw> : i32
  %8 = llvm.udiv exact %n, %n : i32
  %9 = llvm.or disjoint %n, %n : i32
  %10 = llvm.zext nneg %n : i32 to i64
  %11 = llvm.trunc %n overflow<nsw> : i32 to i8
  %12 = llvm.select %0, %x, %x {fastmathFlags = #llvm.fastmath<fast>} : i1, f32
  %13 = llvm.mul %n, %n overflow<nuw> {overflowFlags = #llvm.overflow<nsw>} : i32
  llvm.return
}
// -----
llvm.func @memory(%p: !llvm.ptr, %n: i32, %ps: vector<2x!llvm.ptr>, %ns: vector<2xi64>) {
  %0 = llvm.getelementptr inbounds|nuw %p[%n, -1, 1] : (!llvm.ptr, i32) -> !llvm.ptr, !llvm.array<1 x struct<(i8, i8)>>
  %1 = llvm.getelementptr %ps[%ns] {note} : (vector<2x!llvm.ptr>, vector<2xi64>) -> vector<2x!llvm.ptr>, f32
  %2 = llvm.getelementptr nusw %p[2147483647] : (!llvm.ptr) -> !llvm.ptr, i8
  %3 = llvm.load volatile %p atomic syncscope("agent") acquire invariant {alignment = 4 : i64} : !llvm.ptr -> i32
  %4 = llvm.load %p dereferenceable<bytes = 8, mayBeNull = true> : !llvm.ptr -> !llvm.ptr
  llvm.store volatile %n, %p atomic release {alignment = 4 : i64} : i32, !llvm.ptr
  %5 = llvm.cmpxchg weak %p, %n, %n acq_rel monotonic : !llvm.ptr, i32
  %6 = llvm.atomicrmw volatile umax %p, %n syncscope("one") seq_cst : !llvm.ptr, i32
  llvm.fence syncscope("agent") seq_cst
  %7 = llvm.va_arg %p : (!llvm.ptr) -> i32
  llvm.return
}
// -----
!nest = !llvm.struct<"nest", (i1, array<2 x struct<(f32)>>)>
llvm.func @elements(%s: !nest, %x: f32, %v: vector<2xi32>, %w: vector<[4]xi8>, %i: i64) {
  %0 = llvm.extractvalue %s[1, 1, 0] : !nest
  %1 = llvm.extractvalue %s[] {note} : !nest
  %2 = llvm.insertvalue %x, %s[1, 0, 0] : !nest
  %3 = llvm.shufflevector %v, %v [0, -1, 3] : vector<2xi32>
  %4 = llvm.shufflevector %w, %w [0, 0] {note} : vector<[4]xi8>
  %5 = llvm.extractelement %v[%i : i64] : vector<2xi32>
  %6 = llvm.insertelement %5, %v[%i : i64] : vector<2xi32>
  %7 = llvm.intr.vector.extract %w[0] : vector<2xi8> from vector<[4]xi8>
  %8 = llvm.intr.vector.insert %7, %w[0] : vector<2xi8> into vector<[4]xi8>
  %9 = "llvm.intr.vector.interleave2"(%w, %w) : (vector<[4]xi8>, vector<[4]xi8>) -> vector<[8]xi8>
  %10 = "llvm.intr.vector.deinterleave2"(%9) : (vector<[8]xi8>) -> !llvm.struct<(vector<[4]xi8>, vector<[4]xi8>)>
  llvm.return
}
// -----
llvm.func @printf(!llvm.ptr, ...) -> i32
llvm.func @nothing()
llvm.func @calls(%p: !llvm.ptr, %n: i32, %c: i1) {
  llvm.call ccc none @nothing() [] : () -> ()
  %0 = llvm.call fastcc tail @printf(%p, %n) vararg(!llvm.func<i32 (ptr, ...)>) ["a"(%n, %p : i32, !llvm.ptr), "b"()]
    {fastmathFlags = #llvm.fastmath<fast>, no_unwind, note} : (!llvm.ptr, i32 {llvm.noundef}) -> (i32 {llvm.zeroext})
  llvm.call musttail %p(%n) : !llvm.ptr, (i32 {llvm.inreg}) -> ()
  %1 = llvm.call %p() vararg(!llvm.func<f32 (...)>) : !llvm.ptr, () -> f32
  llvm.call %p(%n) {arg_attrs = [{llvm.inreg}]} : !llvm.ptr, (i32) -> ()
  llvm.call_intrinsic "llvm.a"(%n) ["a"(%n : i32)] {note} : (i32 {llvm.inreg}) -> ()
  %2 = llvm.call_intrinsic "llvm.b"() {fastmathFlags = #llvm.fastmath<reassoc>} : () -> f32
  llvm.intr.assume %c ["align"(%p, %n : !llvm.ptr, i32), "cold"()] : i1
  llvm.intr.assume %c [] : i1
  llvm.intr.assume %c : i1 {note}
  %3 = llvm.inline_asm has_side_effects tail_call_kind = <tail> asm_dialect = intel "bswap $0", "=r,r" %n : (i32) -> i32
  llvm.inline_asm "nop", "" : () -> ()
  llvm.return
}
llvm.func @throws(%p: !llvm.ptr, %n: i32) attributes {personality = @printf} {
  %null = llvm.mlir.zero : !llvm.ptr
  %list = llvm.mlir.zero : !llvm.array<1 x ptr>
  %0 = llvm.invoke coldcc @printf(%p) to ^next(%n : i32) unwind ^pad vararg(!llvm.func<i32 (ptr, ...)>) ["x"(%n : i32)] {note} : (!llvm.ptr) -> i32
^next(%m: i32):
  llvm.invoke %p(%m) to ^done unwind ^cleanup(%m : i32) : !llvm.ptr, (i32 {llvm.noundef}) -> ()
^pad:
  %1 = llvm.landingpad (catch %null : !llvm.ptr) (filter %list : !llvm.array<1 x ptr>) : i32
  llvm.resume %1 : i32
^cleanup(%k: i32):
  %2 = llvm.landingpad cleanup : i32
  llvm.br ^done
^done:
  llvm.return
}
// -----
llvm.func @branches(%n: i32, %c: i1, %p: !llvm.ptr) {
  llvm.switch %n : i32, ^a [] {note}
^a:
  llvm.switch %n : i32, ^b(%n : i32) [-1: ^a, 4294967294: ^b(%n : i32), 7: ^c] {branch_weights = array<i32: 1, 2, 3, 4>}
^b(%m: i32):
  llvm.switch %c : i1, ^a [1: ^c, 0: ^d]
^c:
  llvm.indirectbr %p : !llvm.ptr, [^a, ^b(%n : i32)] {note}
^d:
  llvm.cond_br %c weights([1, 9]), ^e, ^b(%n : i32)
^e:
  llvm.blocktag <id = 1>
  %0 = llvm.blockaddress <function = @branches, tag = <id = 1>> : !llvm.ptr
  llvm.indirectbr %0 : !llvm.ptr, []
}
// -----
llvm.comdat @groups {
  llvm.comdat_selector @first any
}
llvm.mlir.global private hidden thread_local unnamed_addr constant @all(1 : i32) comdat(@groups::@first) {addr_space = 1 : i32, dso_local, note} : i32
llvm.mlir.global @text("caf\C3\A9\00")
llvm.mlir.global internal @typed("ab") : !llvm.array<2 x i8>
llvm.mlir.global @"no value"() {sym_visibility = "private"} : !llvm.struct<"s", opaque>
llvm.mlir.global common local_unnamed_addr @zeros(dense<0> : tensor<2xi8>) : !llvm.array<2 x i8>
llvm.mlir.global @computed() : !llvm.ptr {
  %0 = llvm.mlir.addressof @text : !llvm.ptr
  llvm.return %0 : !llvm.ptr
}
llvm.mlir.alias weak protected thread_local local_unnamed_addr @other {dso_local, note} : i32 {
  %0 = llvm.mlir.addressof @text : !llvm.ptr
  llvm.return %0 : !llvm.ptr
}
llvm.mlir.ifunc @chosen : !llvm.func<void ()>, !llvm.ptr @resolve
llvm.mlir.ifunc weak hidden unnamed_addr @chosen2 : !llvm.func<void ()>, !llvm.ptr @resolve {dso_local}
llvm.func private @resolve() -> !llvm.ptr {
  %0 = llvm.dso_local_equivalent @init : !llvm.ptr
  llvm.return %0 : !llvm.ptr
}
llvm.func weak hidden unnamed_addr fastcc @everything(%a: i32 {llvm.noundef} loc("a"), ...) -> (i32 {llvm.signext})
    vscale_range(1, 16) comdat(@groups::@first) attributes {note, sym_visibility = "private"} {
  llvm.return %a : i32
}
llvm.func @init() {
  llvm.return
}
llvm.func extern_weak cc_10 @declared(...) -> !llvm.void
llvm.func @empty() -> () {}
llvm.mlir.global_ctors ctors = [@init], priorities = [0 : i32], data = [#llvm.zero]
llvm.linker_options ["-lm"]
