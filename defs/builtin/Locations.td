#ifndef ODSGEN_BUILTIN_LOCATIONS_TD
#define ODSGEN_BUILTIN_LOCATIONS_TD

include "Dialect.td"

class Builtin_LocationAttr<string name, string attrMnemonic, list<Trait> traits = []>
    : LocationAttrDef<Builtin_Dialect, name, traits> {
  let cppClassName = name;
  let attrName = "builtin." # attrMnemonic;
}

def UnknownLoc : Builtin_LocationAttr<"UnknownLoc", "unknown_loc"> {
  let summary = "No location: `loc(unknown)`";
}

def FileLineColRange : Builtin_LocationAttr<"FileLineColRange", "file_line_range", [TSMembers<[{
    override get position(): SourcePosition {
      return { filename: this.filename, line: this.startLine, column: this.startColumn };
    }
  }]>]> {
  let summary = "A place or a range in a file: `loc(\"a.py\":3:7)`, `loc(\"a.py\":3:7 to 4:1)`";
  let parameters = (ins
    StringRefParameter<>:$filename,
    "unsigned":$startLine,
    DefaultValuedParameter<"unsigned", "0">:$startColumn,
    DefaultValuedParameter<"unsigned", "$startLine">:$endLine,
    DefaultValuedParameter<"unsigned", "$startColumn">:$endColumn);
}

def NameLoc : Builtin_LocationAttr<"NameLoc", "name_loc"> {
  let summary = "A name, with the location of what it names: `loc(\"x\"(\"a.py\":3:7))`";
  let parameters = (ins StringRefParameter<>:$name,
                        DefaultValuedParameter<"Location", TS<"UnknownLoc.get($_ctxt)">.expr>:$childLoc);
}

def CallSiteLoc : Builtin_LocationAttr<"CallSiteLoc", "call_site_loc"> {
  let summary = "A place in a callee, reached from a place in its caller";
  let parameters = (ins "Location":$callee, "Location":$caller);
}

def FusedLoc : Builtin_LocationAttr<"FusedLoc", "fused_loc"> {
  let summary = "Several locations as one. `fuseLocations` builds it in its simplest form";
  let parameters = (ins ArrayRefParameter<"Location">:$locations, OptionalParameter<"Attribute">:$metadata);
}

#endif
