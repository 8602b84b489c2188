func.func private @f(!llvm.struct<"a">)
// -----
func.func private @f(!llvm.struct<opaque>)
// -----
func.func private @f(!llvm.struct<"a", packed opaque>)
// -----
func.func private @f(!llvm.struct<"a", (struct<"a", (i32)>)>)
// -----
func.func private @f(!llvm.struct<(struct<"a", ()>, struct<"a", opaque>)>)
// -----
func.func private @f(!llvm.struct<(struct<"a", opaque>, struct<"a", ()>)>)
// -----
func.func private @f(!llvm.struct<(struct<"a", (i8)>, struct<"a", packed (i8)>)>)
// -----
func.func private @f(!llvm.struct<(void)>)
// -----
func.func private @f(!llvm.struct<(nothing)>)
// -----
func.func private @f(!llvm.array<1 x token>)
// -----
func.func private @f(!llvm.func<label ()>)
// -----
func.func private @f(!llvm.func<void (void)>)
// -----
func.func private @f(!llvm.func<void (..., i32)>)
// -----
func.func private @f(!llvm.target<"a", 1, i32>)
