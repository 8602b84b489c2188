// Which entry point exports each name of the runtime. A test checks these lists against the runtime.
import { wordSet } from "../support/runtime-names.js";

export const HOOKS_NAMES = wordSet(`
  AffineNameReader Assignment AttrOrTypeHooks BitEnum BytecodeReader BytecodeWriter DeferredLocation DialectHooks
  Elided FoldResult FunctionSignature Hashable IndexListHook IndexListSyntax IntEnum MemoryEffect MethodHooks
  OpHooks OpParser OpPrinter OperationState ParseRegionOptions ParsedIndexList ParsedSignature Parser
  PrintRegionOptions PrintSignatureOptions Printer Punctuation RegionArgument StridedSlice TokenKind TypedOperands
  UnresolvedOperand UntypedArgument broadcastShape broadcastType bytesToString caseRegions dictionaryArray
  dimensionList doubleDouble dynamicIndexList fitsInteger functionSyntax indexListIsComplete integerElements invalid
  itemAt mergeHooks operandSegment parenthesizedIndexList parseAffineExpr parseArrowTypes parseAssignments
  parseColonType parseDestination parseDimensionList parseDimensions parseFunctionBody parseGenericForm
  parseIndexList parseNamedOperands parseNamedOperation parseOptionalArrowTypes parseSignature parseTypedOperands
  parseUntypedArgument parseVisibility present printAssignments printColonType printDestination printDimensionList
  printFunctionBody printIndexList printNamedOperands printOptionalArrowTypes printSignature printTypedOperands
  resolveAssignments resultNamed resultSegment sameValue scalableIndexList segmentSizes shapesAreCompatible
  signedValueOf stringToBytes todo typedIndexList unsignedValueOf verifyBranchWeights verifyCaseRegions verifyCast
  verifyDestinations verifyEdge verifyIndexList verifySlice verifyTypesMatch verifyYieldsResults withItem
  wrapInteger`);

export const CODEGEN_NAMES = wordSet(`
  APInt AttrOrTypeDefinition BitEnumSyntax Constraint Copyable Cursor DialectBytecode EnumPropertyOptions
  InFlightError Message NamedAttribute OpDefinition OpInfo PropertyCodec Ref StringStream TextSink ValueMap ValueSet
  VectorBuilder WireForm allAlike allAttributes append arrayProperty attributeElements backtrack backtrackOp between
  bigintProperty bitLength boolProperty byteLength castValue characterAt characterText charactersOf checkInteger
  checkNestedSegments checkOperands checkOptionalProperty checkParameter checkParts checkProperty checkResults
  checkSegments compareFloats compareStrings consumeClauseSeparator consumeIf copyOf defineDialect defineGuard
  defineInterface denseArrayProperty dropLast elementTypesOf enumProperty enumerate equal equalSegment eraseWhere
  errorAt escapedForC escapedForMlir exponentText failure filled findBytes findCharacter findLastBytes
  flattenedTypes floatElements hasCountTrait inFlight initProperty insertAll instancesOf int16 int32 int64 int8
  integerOfText interleave isIdentityLayout isPermutation isPowerOfTwo isSignlessOr isSorted isStrided layoutOrIdentity
  leadingInteger listOfOptional lowerAscii mutateParameters namedAttribute nearestFloat nestedSegments nonZero
  numberProperty opError opInfoNamed opReadsBack opsBeforeTerminator optionalProperty overwrite parseProperties
  perContext popped readableForm ref refBy refTo removeAttribute requireHook resize sameItems scaleElementWidth
  sequence setOperandSegment shapesAgree sliceBytes sliceOf sortBy sortedByKey splitAt stringProperty takeBlocks
  takeLast textOfCharacters trimmed tuple uint16 uint32 uint64 uint8 unitProperty unreachable upperAscii vectorOf
  wholePart wrappedIntegerAttr zip`);

export function entryPointOf(name: string): string {
  return CODEGEN_NAMES.has(name) ? "odsgen/codegen" : HOOKS_NAMES.has(name) ? "odsgen/hooks" : "odsgen/runtime";
}

/** The same, as the module of a reference. */
export const fromPackage = (name: string): string => `@${entryPointOf(name)}`;
