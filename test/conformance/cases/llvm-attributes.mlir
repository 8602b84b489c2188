#file = #llvm.di_file<"a.c" in "/src">
#unit = #llvm.di_compile_unit<id = distinct[0]<>, sourceLanguage = DW_LANG_C_plus_plus_17, file = #file, producer = "cc", isOptimized = true, emissionKind = Full, nameTableKind = None>
#int = #llvm.di_basic_type<tag = DW_TAG_base_type, name = "int", sizeInBits = 32, encoding = DW_ATE_signed>
#self = #llvm.di_composite_type<recId = distinct[1]<>, isRecSelf = true>
#next = #llvm.di_derived_type<tag = DW_TAG_pointer_type, baseType = #self, sizeInBits = 64, alignInBits = 8, offsetInBits = 4, dwarfAddressSpace = 0, extraData = #int>
#plain = #llvm.di_derived_type<tag = DW_TAG_typedef, name = "t">
#member = #llvm.di_composite_type<tag = DW_TAG_enumeration_type, scope = #plain>
#node = #llvm.di_composite_type<recId = distinct[1]<>, tag = DW_TAG_structure_type, name = "node", file = #file, line = 3, scope = #file, flags = "Public|FwdDecl", sizeInBits = 64, elements = #next, #member>
#array = #llvm.di_composite_type<tag = DW_TAG_array_type, baseType = #int, flags = Vector, dataLocation = <[DW_OP_push_object_address, DW_OP_deref]>, rank = <[DW_OP_lit31]>,
  allocated = <>, elements = #llvm.di_subrange<count = 4 : i64, lowerBound = #llvm.di_expression<[DW_OP_breg7(8)]>>, #llvm.di_generic_subrange<lowerBound = 1, stride = 2>>
#signature = #llvm.di_subroutine_type<callingConvention = DW_CC_normal, types = #llvm.di_null_type, #node, #array>
#module = #llvm.di_module<file = #file, scope = #unit, name = "m", configMacros = "-DX", includePath = "/", apinotes = "n", line = 1, isDecl = true>
#space = #llvm.di_namespace<name = "ns", scope = #module, exportSymbols = false>
#import = #llvm.di_imported_entity<tag = DW_TAG_imported_module, scope = #llvm.di_subprogram<recId = distinct[2]<>, isRecSelf = true>, entity = #module, file = #file, line = 2>
#main = #llvm.di_subprogram<recId = distinct[2]<>, id = distinct[3]<>, compileUnit = #unit, scope = #space, name = "main", linkageName = "_main", file = #file, line = 7, scopeLine = 8,
  subprogramFlags = "Definition|Optimized", type = #signature, retainedNodes = #import>
#block = #llvm.di_lexical_block<scope = #main, file = #file, line = 9, column = 2>
#part = #llvm.di_lexical_block_file<scope = #block, discriminator = 1>
#local = #llvm.di_local_variable<scope = #part, name = "n", file = #file, line = 9, arg = 1, alignInBits = 32, type = #int, flags = Artificial>
#string = #llvm.di_string_type<tag = DW_TAG_string_type, name = "s", sizeInBits = 8, stringLength = #local, stringLengthExp = <[DW_OP_plus_uconst(8)]>, encoding = DW_ATE_UTF>
#global = #llvm.di_global_variable<scope = #llvm.di_common_block<scope = #llvm.di_subprogram<name = "f", annotations = #llvm.di_annotation<name = "k", value = "v">>, name = "c">, name = "g", file = #file, line = 1, type = #string, isLocalToUnit = true, isDefined = true>
llvm.mlir.global @g() {dbg_exprs = [#llvm.di_global_variable_expression<var = #global, expr = <>>]} : i32
llvm.func @main(%n: i32, %p: !llvm.ptr) {
  llvm.intr.dbg.value #local #llvm.di_expression<[DW_OP_LLVM_convert(16, DW_ATE_signed), DW_OP_LLVM_convert(32, 7), DW_OP_consts(-1), DW_OP_LLVM_fragment(0, 8)]> = %n : i32 loc(fused<#block>["a.c":9:2])
  llvm.intr.dbg.declare #local = %p : !llvm.ptr
  llvm.intr.dbg.label #llvm.di_label<scope = #main, name = "out", file = #file, line = 10>
  llvm.return
} loc(fused<#main>["a.c":7:1])
// -----
#group = #llvm.access_group<id = distinct[0]<>>
#domain = #llvm.alias_scope_domain<id = distinct[1]<>, description = "d">
#scope = #llvm.alias_scope<id = "s", domain = #domain>
#char = #llvm.tbaa_type_desc<id = "char", members = {<#llvm.tbaa_root<id = "root">, 0>}>
#pair = #llvm.tbaa_type_desc<id = "pair", members = {<#char, 0>, #llvm.tbaa_member<#char, 1>, <#llvm.tbaa_root, 2>}>
#tag = #llvm.tbaa_tag<base_type = #pair, access_type = #char, offset = 1, constant = true>
#after = #llvm.loop_annotation<disableNonforced = true>
#loop = #llvm.loop_annotation<vectorize = <disable = false, width = 4 : i32, followupAll = #after>, interleave = <count = 2 : i32>, unroll = <full = true>,
  unrollAndJam = <count = 2 : i32>, licm = <versioningDisable = true>, distribute = <disable = true>, pipeline = <initiationinterval = 1 : i32>, peeled = <count = 1 : i32>,
  unswitch = <partialDisable = true>, mustProgress = true, startLoc = loc(fused<"m">["a.c":1:1]), endLoc = loc(fused<"m">["a.c":2:1]), parallelAccesses = #group, #llvm.access_group<id = distinct[2]<>>>
llvm.func @metadata(%p: !llvm.ptr) {
  llvm.br ^again
^again:
  %0 = llvm.load %p {access_groups = [#group], alias_scopes = [#scope], llvm.mmra = #llvm.mmra_tag<"a":"b">, tbaa = [#tag]} : !llvm.ptr -> i8
  llvm.intr.experimental.noalias.scope.decl #scope
  llvm.br ^again {loop_annotation = #loop}
}
// -----
llvm.func @ranges(i8 {llvm.range = #llvm.constant_range<i8, -1, 255>}, i1 {llvm.range = #llvm.constant_range<i1, 0, 1>},
  i16 {llvm.range = #llvm.constant_range<i16, -1, -1>}, i128 {llvm.range = #llvm.constant_range<i128, 0, 18446744073709551616>})
llvm.func @tuned() attributes {
  frame_pointer = #llvm.framePointerKind<"non-leaf">, target_features = #llvm.target_features<["+sve", "-neon"]>, uwtable_kind = #llvm.uwtableKind<sync>,
  memory_effects = #llvm.memory_effects<other = none, argMem = read, inaccessibleMem = readwrite, errnoMem = write, targetMem0 = none, targetMem1 = none>,
  vec_type_hint = #llvm.vec_type_hint<hint = vector<4xi32>, is_signed = true>}
llvm.module_flags [#llvm.mlir.module_flag<error, "wchar_size", 4 : i32>,
  #llvm.mlir.module_flag<append, "CG Profile", [#llvm.cgprofile_entry<from = @tuned, to = @ranges, count = 2>]>,
  #llvm.mlir.module_flag<error, "ProfileSummary", #llvm.profile_summary<format = InstrProf, total_count = 9, max_count = 8, max_internal_count = 7, max_function_count = 6,
    num_counts = 5, num_functions = 4, is_partial_profile = 0, partial_profile_ratio = 5.000000e-01 : f64,
    detailed_summary = <cut_off = 1, min_count = 2, num_counts = 3>, <cut_off = 4, min_count = 5, num_counts = 6>>>]
"ext.holds"() {values = [#llvm.undef, #llvm.poison, #llvm.address_space<3>, #llvm.cconv<cc_11>, #llvm.linkage<weak_odr>, #llvm.tailcallkind<notail>, #llvm<comdat any>,
  #llvm<dso_local_equivalent @tuned>, #llvm.dependent_libraries<"m", "c">, #llvm.target_features<[]>, #llvm.mlir.workgroup_attribution<4 : i64, f32>,
  #llvm.target<triple = "x86_64", chip = "generic", features = <["+avx"]>>]} : () -> ()
