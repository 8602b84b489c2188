// How MLIR stores builtin attributes and types. Those that are not here are stored as text.
//
// A member is the parameter of the same name. A value takes the first entry of its class that leaves nothing out.

include "odsgen/BytecodeFields.td"

class AttrForm<string className, dag members = (attr)> : DialectAttribute<members> { let cType = className; }
class TypeForm<string className, dag members = (type)> : DialectType<members> { let cType = className; }

// A form whose members are not simply its class's parameters.
class BuiltAttr<string className, dag members, code build> : AttrForm<className, members> {
  let cBuilder = TSCode<build>.expr;
}

def Text : TSField<"$_reader.readString()", "$_writer.writeString($_getter)">;
def Sizes : Array<SignedVarIntList>;
def Types : Array<Type>;
def Attributes : Array<Attribute>;

def NamedAttributes : TSField<"readNamedAttributes($_reader)", "writeNamedAttributes($_getter, $_writer)">;
def SymbolNames : TSField<"readSymbolNames($_reader)", "writeSymbolNames($_getter, $_writer)">;
def ElementData : TSField<"readElementData($_reader, $type)", "writeElementData($_val, $_writer)">;
def ElementStrings : TSField<"readElementStrings($_reader, $type)", "writeElementStrings($_getter, $_writer)">;
def SparseValues : TSField<"$_reader.readAttribute(DenseElementsAttr)", "$_writer.writeAttribute($_getter)">;
def RangeNumbers : TSField<"readRange($_reader)", "writeRange($_val, $_writer)">;
def ElementCount : TSField<"$_reader.readVarInt()", "$_writer.writeVarInt($_val.numElements)">;
def WidthAndSign : TSField<"readWidthAndSign($_reader)", "writeWidthAndSign($_val, $_writer)">;
def ScalableFlags : TSField<"$_reader.readList(() => $_reader.readBool())",
                            "$_writer.writeList($_getter, (flag) => $_writer.writeBool(flag))">;
// The file has a layout even where it is the identity map.
def Layout : TSField<"$_reader.readAttribute()", "$_writer.writeAttribute(layoutOrIdentity($_val))">;

def : DialectAttributes<"builtin"> {
  let elems = [
    /*  0 */ AttrForm<"ArrayAttr", (attr Attributes:$value)>,
    /*  1 */ AttrForm<"DictionaryAttr", (attr NamedAttributes:$value)>,
    /*  2 */ AttrForm<"StringAttr", (attr Text:$value)>,
    /*  3 */ AttrForm<"StringAttr", (attr Text:$value, Type:$type)>,
    /*  4 */ AttrForm<"SymbolRefAttr", (attr Attribute:$rootReference)>,
    /*  5 */ AttrForm<"SymbolRefAttr", (attr Attribute:$rootReference, SymbolNames:$nestedReferences)>,
    /*  6 */ AttrForm<"TypeAttr", (attr Type:$value)>,
    /*  7 */ AttrForm<"UnitAttr">,
    /*  8 */ AttrForm<"IntegerAttr", (attr Type:$type, KnownWidthAPInt<"type">:$value)>,
    /*  9 */ AttrForm<"FloatAttr", (attr Type:$type, KnownSemanticsAPFloat<"type">:$value)>,
    /* 10 */ AttrForm<"CallSiteLoc", (attr Attribute:$callee, Attribute:$caller)>,
    /* 11 */ AttrForm<"FileLineColRange", (attr Attribute:$filename, VarInt:$startLine, VarInt:$startColumn)>,
    /* 12 */ AttrForm<"FusedLoc", (attr Attributes:$locations)>,
    /* 13 */ AttrForm<"FusedLoc", (attr Attributes:$locations, Attribute:$metadata)>,
    /* 14 */ AttrForm<"NameLoc", (attr Attribute:$name, Attribute:$childLoc)>,
    /* 15 */ AttrForm<"UnknownLoc">,
    /* 16 */ AttrForm<"DenseResourceElementsAttr", (attr Type:$type, ResourceHandle<"Resource">:$resource)>,
    /* 17 */ BuiltAttr<"DenseArrayAttr", (attr Type:$elementType, ElementCount:$count, Blob:$rawData),
                       "countedArray($elementType, $count, $rawData)">,
    /* 18 */ AttrForm<"DenseIntOrFPElementsAttr", (attr Type:$type, ElementData:$rawData)>,
    /* 19 */ AttrForm<"DenseStringElementsAttr", (attr Type:$type, ElementStrings:$value)>,
    /* 20 */ AttrForm<"SparseElementsAttr", (attr Type:$type, Attribute:$indices, SparseValues:$values)>,
    /* 21 */ BuiltAttr<"DistinctAttr", (attr Attribute:$referencedAttr), "DistinctAttr.create($_ctxt, $referencedAttr)">,
    /* 22 */ BuiltAttr<"FileLineColRange", (attr Attribute:$filename, RangeNumbers:$range),
                       "FileLineColRange.get($_ctxt, { ...$range, filename: $filename })">
  ];
}

def PackedIntegerType : TypeForm<"IntegerType", (type WidthAndSign:$parts)> {
  let cBuilder = TSCode<"IntegerType.get($_ctxt, $parts)">.expr;
}

def FixedVectorType : TypeForm<"VectorType", (type Sizes:$shape, Type:$elementType)> {
  let printerPredicate = TSCode<"!$_val.isScalable">.expr;
}

def : DialectTypes<"builtin"> {
  let elems = [
    /*  0 */ PackedIntegerType,
    /*  1 */ TypeForm<"IndexType">,
    /*  2 */ TypeForm<"FunctionType", (type Types:$inputs, Types:$results)>,
    /*  3 */ TypeForm<"BFloat16Type">,
    /*  4 */ TypeForm<"Float16Type">,
    /*  5 */ TypeForm<"Float32Type">,
    /*  6 */ TypeForm<"Float64Type">,
    /*  7 */ TypeForm<"Float80Type">,
    /*  8 */ TypeForm<"Float128Type">,
    /*  9 */ TypeForm<"ComplexType", (type Type:$elementType)>,
    /* 10 */ TypeForm<"MemRefType", (type Sizes:$shape, Type:$elementType, Layout:$layout)>,
    /* 11 */ TypeForm<"MemRefType", (type Attribute:$memorySpace, Sizes:$shape, Type:$elementType, Layout:$layout)>,
    /* 12 */ TypeForm<"NoneType">,
    /* 13 */ TypeForm<"RankedTensorType", (type Sizes:$shape, Type:$elementType)>,
    /* 14 */ TypeForm<"RankedTensorType", (type Attribute:$encoding, Sizes:$shape, Type:$elementType)>,
    /* 15 */ TypeForm<"TupleType", (type Types:$types)>,
    /* 16 */ TypeForm<"UnrankedMemRefType", (type Type:$elementType)>,
    /* 17 */ TypeForm<"UnrankedMemRefType", (type Attribute:$memorySpace, Type:$elementType)>,
    /* 18 */ TypeForm<"UnrankedTensorType", (type Type:$elementType)>,
    /* 19 */ FixedVectorType,
    /* 20 */ TypeForm<"VectorType", (type ScalableFlags:$scalableDims, Sizes:$shape, Type:$elementType)>
  ];
}
