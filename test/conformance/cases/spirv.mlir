"t.types"() {
  a = !spirv.array<4 x vector<2xf32>, stride=8>, b = !spirv.array<1xi1>, c = !spirv.rtarray<f16>, d = !spirv.rtarray<i8, stride=1>,
  e = !spirv.ptr<!spirv.ptr<i64, Function>, Uniform>, f = !spirv.matrix<3 x vector<2xf32>>,
  g = !spirv.sampled_image<!spirv.image<f32, Dim2D, IsDepth, Arrayed, SingleSampled, NeedSampler, R32f>>,
  h = !spirv.coopmatrix<8x16xi32, Subgroup, MatrixAcc>, i = !spirv.arm.tensor<2x3xi8>, j = !spirv.arm.tensor<*xf32>, k = !spirv.arm.tensor<?x?xi1>,
  l = !spirv.struct<()>, m = !spirv.struct<(f32, i32 [NonWritable, Flat]), Block>, n = !spirv.struct<(f32 [0, MatrixStride=16], i32 [4])>,
  o = !spirv.struct<node, (i32 [0], !spirv.ptr<!spirv.struct<node>, Uniform> [8]), Block>, p = !spirv.struct<blank, ()>,
  q = !spirv.struct<(f32 [Location=3]), CPacked, Block>
} : () -> ()
// -----
"t.attributes"() {
  a = #spirv.interface_var_abi<(0, 1)>, b = #spirv.interface_var_abi<(2, 3), Uniform>, c = #spirv.vce<v1.3, [], []>,
  d = #spirv.target_env<#spirv.vce<v1.0, [Shader, Int8], [SPV_KHR_8bit_storage]>, #spirv.resource_limits<>>,
  e = #spirv.target_env<#spirv.vce<v1.5, [Kernel], []>, api=OpenCL, Intel:IntegratedGPU:42, #spirv.resource_limits<subgroup_size = 16>>,
  f = #spirv.target_env<#spirv.vce<v1.5, [], []>, ARM, #spirv.resource_limits<max_compute_workgroup_size = [4, 4, 4]>>,
  g = #spirv.target_env<#spirv.vce<v1.5, [], []>, api=Metal, Apple:Other, #spirv.resource_limits<>>,
  h = #spirv.entry_point_abi<workgroup_size = [8, 1, 1], subgroup_size = 4>
} : () -> ()
// -----
spirv.module @m Logical GLSL450 requires #spirv.vce<v1.0, [Shader, Linkage], []> attributes {t.note} {
  spirv.SpecConstant @yes = true
  spirv.SpecConstant @n spec_id(5) = 42 : i32
  spirv.SpecConstantComposite @pair (@n, @n) : vector<2xi32>
  spirv.EXT.SpecConstantCompositeReplicate @triple (@n) : !spirv.array<3 x i32>
  spirv.GlobalVariable @id built_in("GlobalInvocationId") : !spirv.ptr<vector<3xi32>, Input>
  spirv.GlobalVariable @data bind(0, 1) {aliased} : !spirv.ptr<!spirv.struct<(!spirv.rtarray<f32, stride=4> [0])>, StorageBuffer>
  spirv.GlobalVariable @count initializer(@n) {location = 2 : i32, binding = 1 : i32} : !spirv.ptr<i32, Private>
  spirv.func @outside(f32) -> f32 "Pure" attributes {linkage_attributes = #spirv.linkage_attributes<linkage_name = "o", linkage_type = <Import>>}
  spirv.func @main() "DontInline|Const" attributes {t.note} {
    %0 = spirv.mlir.addressof @data : !spirv.ptr<!spirv.struct<(!spirv.rtarray<f32, stride=4> [0])>, StorageBuffer>
    %z = spirv.Constant 0 : i32
    %1 = spirv.AccessChain %0[%z, %z] : !spirv.ptr<!spirv.struct<(!spirv.rtarray<f32, stride=4> [0])>, StorageBuffer>, i32, i32 -> !spirv.ptr<f32, StorageBuffer>
    %2 = spirv.Load "StorageBuffer" %1 ["Volatile|Aligned", 4] {t.note} : f32
    %3 = spirv.FunctionCall @outside(%2) : (f32) -> f32
    spirv.Store "StorageBuffer" %1, %3 ["None"] : f32
    %4 = spirv.Variable init(%z) : !spirv.ptr<i32, Function>
    %5 = spirv.Variable {t.note} : !spirv.ptr<i32, Function>
    spirv.CopyMemory "Function" %4, "Function" %5 ["Aligned", 4], ["Aligned", 8] : i32
    %6 = spirv.SpecConstantOperation wraps "spirv.IAdd"(%z, %z) : (i32, i32) -> i32
    spirv.Return
  }
  spirv.EntryPoint "GLCompute" @main, @id, @data
  spirv.EntryPoint "Vertex" @main
  spirv.ExecutionMode @main "LocalSize", 8, 1, 1
  spirv.ExecutionMode @main "ContractionOff"
}
spirv.module Physical64 OpenCL {}
// -----
func.func @values(%f: f32, %i: i32, %s: !spirv.struct<(f32, !spirv.array<2 x vector<2xi32>>)>, %p: !spirv.ptr<i32, StorageBuffer>, %v: vector<2xi32>) {
  %0 = spirv.Constant true
  %1 = spirv.Constant -3 : si8
  %2 = spirv.Constant 200 : ui8
  %3 = spirv.Constant -1 : i32
  %4 = spirv.Constant 0.5 : f32
  %5 = spirv.Constant dense<[1, 2]> : vector<2xi32>
  %6 = spirv.Constant dense<1.0> : tensor<2xf32> : !spirv.array<2 x f32>
  %7 = spirv.Constant [1.0 : f32, 2.0 : f32] : !spirv.array<2 x f32>
  %8 = spirv.Constant dense<1> : !spirv.arm.tensor<2xi32>
  %9 = spirv.Constant dense<1> : !spirv.coopmatrix<2x2xi32, Subgroup, MatrixA>
  %a = spirv.CompositeExtract %s[1 : i32, 0 : i32, 1 : i32] : !spirv.struct<(f32, !spirv.array<2 x vector<2xi32>>)>
  %b = spirv.CompositeInsert %f, %s[0 : i32] : f32 into !spirv.struct<(f32, !spirv.array<2 x vector<2xi32>>)>
  %c = spirv.IAddCarry %i, %i : !spirv.struct<(i32, i32)>
  %d = spirv.ISubBorrow {t.note} %i, %i : !spirv.struct<(i32, i32)>
  %e = spirv.SMulExtended %v, %v : !spirv.struct<(vector<2xi32>, vector<2xi32>)>
  %g = spirv.UMulExtended %i, %i : !spirv.struct<(i32, i32)>
  %h = spirv.GL.FClamp %f, %f, %f : f32
  %j = spirv.GL.UClamp %i, %i, %i {t.note} : i32
  %k = spirv.GL.SClamp(%i, %i, %i) : (i32, i32, i32) -> i32
  %l = spirv.GL.Fma %f, %f, %f : f32
  %m = spirv.IEqual %v, %v : vector<2xi32>
  %n = spirv.IsNan %f : f32
  %o = spirv.AtomicIAdd <Device> <None> %p, %i : !spirv.ptr<i32, StorageBuffer>
  return
}
// -----
func.func @images(%m: !spirv.image<f32, Dim2D, NoDepth, NonArrayed, SingleSampled, NoSampler, Rgba8>, %s: !spirv.sampled_image<!spirv.image<f32, Dim2D, NoDepth, NonArrayed, SingleSampled, NeedSampler, Rgba8>>, %v: vector<2xsi32>, %w: vector<2xf32>, %f: f32) {
  %0 = spirv.ImageRead %m, %v : !spirv.image<f32, Dim2D, NoDepth, NonArrayed, SingleSampled, NoSampler, Rgba8>, vector<2xsi32> -> vector<4xf32>
  %1 = spirv.ImageSampleExplicitLod %s, %w ["Lod"], %f : !spirv.sampled_image<!spirv.image<f32, Dim2D, NoDepth, NonArrayed, SingleSampled, NeedSampler, Rgba8>>, vector<2xf32>, f32 -> vector<4xf32>
  return
}
// -----
spirv.func @flow(%c: i1, %i: i32) "None" {
  %0 = spirv.mlir.selection control(Flatten) -> i32 {
    spirv.BranchConditional %c [3, 5], ^then, ^merge(%i : i32)
  ^then:
    spirv.Branch ^merge(%i : i32)
  ^merge(%r: i32):
    spirv.mlir.merge %r : i32
  }
  spirv.mlir.loop control(Unroll) {
    spirv.Branch ^header
  ^header:
    spirv.BranchConditional %c, ^next, ^merge
  ^next:
    spirv.Branch ^header
  ^merge:
    spirv.mlir.merge
  }
  spirv.mlir.loop {}
  spirv.Switch %i : i32, [default: ^a, 1: ^b(%i : i32), -2: ^a]
^a:
  spirv.Switch %i : i32, [default: ^b(%i : i32)]
^b(%x: i32):
  spirv.Return
}
// -----
spirv.module Logical Vulkan {
  spirv.GlobalVariable @in bind(0, 0) : !spirv.ptr<!spirv.arm.tensor<2xi8>, UniformConstant>
  spirv.ARM.GraphEntryPoint @g, @in, @in
  spirv.ARM.Graph @g(%t: !spirv.arm.tensor<2xi8>) -> !spirv.arm.tensor<2xi8> attributes {entry_point = true} {
    spirv.ARM.GraphOutputs %t : !spirv.arm.tensor<2xi8>
  }
}
// -----
gpu.module @kernels [#spirv.target_env<#spirv.vce<v1.0, [Shader], []>, #spirv.resource_limits<>>] {
}
