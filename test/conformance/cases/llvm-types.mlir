func.func private @plain(!llvm.void, !llvm.token, !llvm.label, !llvm.metadata, !llvm.x86_amx, !llvm.ppc_fp128, !llvm.ptr<0>, !llvm<ptr<1>>)
func.func private @arrays(!llvm.array<4 x !llvm.ptr>, !llvm.array<0 x array<2 x ptr<3>>>, !llvm.array<1 x vector<2x!llvm.ptr>>, !llvm.array<1 x () -> i32>)
func.func private @functions(!llvm.func<void ()>, !llvm.func<i32 (...)>, !llvm.func<token (label, metadata, struct<()>, ...)>)
func.func private @targets(!llvm.target<"a">, !llvm.target<"a", ptr, i32, 1, 2>, !llvm.target<"b", -1>, !llvm.target<"c", struct<(ptr)>>)
func.func private @literals(!llvm.struct<()>, !llvm.struct<packed (i8, ptr)>, !llvm.struct<(i8, ptr)>, !llvm.struct<(x86_amx, ppc_fp128, target<"a">)>)
// -----
!pair = !llvm.struct<"pair", (i32, f32)>
func.func private @named(!pair, !llvm.struct<"pair", (i32, f32)>, !llvm.struct<(!pair, !pair)>, !llvm.struct<"", (i32)>, !llvm.struct<"a\22b\n", opaque>)
func.func private @cycle(!llvm.struct<"list", (i32, array<0 x struct<"list">>)>)
func.func private @mutual(
  !llvm.struct<"a", (struct<"b", (struct<"a">, struct<"b">)>, struct<"c", packed ()>)>,
  !llvm.struct<"b", (struct<"a", (struct<"b">, struct<"c", packed ()>)>, struct<"b">)>)
func.func private @through_builtin(!llvm.struct<"t", (tuple<!llvm.struct<"t">>)>)
// -----
func.func private @alias_inside(!llvm.struct<"m", (memref<4xf32, affine_map<(d0) -> (d0 * 2)>>, struct<"m">)>)
// -----
"ext.floats"() {values = [0.0 : !llvm.ppc_fp128, -0.0 : !llvm.ppc_fp128, -1.5 : !llvm.ppc_fp128, 0.1 : !llvm.ppc_fp128, -1.0e300 : !llvm.ppc_fp128,
  0x7FF0000000000000 : !llvm.ppc_fp128, dense<[1.0, -2.5]> : vector<2x!llvm.ppc_fp128>]} : () -> ()
