// TableGen's grammar. It builds the nodes of tree.ts.
//
// The input is the outline that lexer.ts makes of a file: keywords and punctuation as they are written, one
// placeholder character for every other token, and no space. So no rule looks at comments or at the inside of a token.

{
  const { positions, values } = options;
  const here = () => positions[offset()];
  const token = () => values[offset()];
}

// Noting what was expected at each token is slow, and peggy notes nothing inside a rule that has a display name. So a
// file is first read inside one, and only a file with a mistake is read again, for the message.
File = FlawlessFile / Statement*

FlawlessFile "a statement" = @Statement* !.

// Statements

Statement = Defm / Defvar / Defset / Deftype / Def / Class / Include / Let / Multiclass / Foreach / If / Assert / Dump

Block = "{" @Statement* "}" / only:Statement { return [only]; }

Include "a statement" = "@" { return { kind: "include", at: here(), index: token() }; }

Class = "class" id:Name parameters:Parameters body:RecordBody
  { return { kind: "class", at: id.at, name: id.name, parameters, body }; }

Def = "def" name:RecordName? body:RecordBody { return { kind: "def", at: name ? name.at : here(), name, body }; }

Defm = "defm" name:RecordName? ":" bases:ClassReference|1.., ","| ";"
  { return { kind: "defm", at: name ? name.at : here(), name, bases }; }

Multiclass = "multiclass" id:Name parameters:Parameters bases:Bases body:("{" @Statement+ "}" / ";" { return []; })
  { return { kind: "multiclass", at: id.at, name: id.name, parameters, bases, body }; }

Defvar = "defvar" id:Name "=" value:Value ";" { return { kind: "defvar", at: id.at, name: id.name, value }; }

Defset = "defset" type:Type id:Name "=" "{" body:Statement* "}"
  { return { kind: "defset", at: id.at, name: id.name, type, body }; }

Deftype = "deftype" id:Name "=" type:Type ";" { return { kind: "deftype", at: id.at, name: id.name, type }; }

Let = "let" assignments:OuterAssignment|1.., ","| "in" braced:(&"{" { return true; })? body:Block
  { return { kind: "let", at: here(), assignments, braced: braced !== null, body }; }

// LLVM 22 has angle brackets here, and later releases have braces.
OuterAssignment = target:LetTarget ranges:("<" @Ranges ">" / "{" @Ranges "}")? "=" value:Value
  { return { ...target, ranges, value }; }

LetTarget = mode:LetMode? id:Name { return { at: id.at, name: id.name, mode }; }

// `append` and `prepend` are keywords only before a name, so a field may still be called `append`.
LetMode "a name" = id:Name &"A" &{ return id.name === "append" || id.name === "prepend"; } { return id.name; }

Foreach = "foreach" id:Name "=" source:LoopSource "in" body:Block
  { return { kind: "foreach", at: id.at, name: id.name, ranges: source.ranges, braced: source.braced, body }; }

LoopSource
  = "{" ranges:Ranges "}" { return { ranges, braced: true }; }
  / range:Range { return { ranges: [range], braced: false }; }

If = "if" condition:Value "then" whenTrue:Block whenFalse:("else" @Block)?
  { return { kind: "if", at: here(), condition, whenTrue, whenFalse: whenFalse ?? [] }; }

Assert = "assert" condition:Value "," message:Value ";" { return { kind: "assert", at: condition.at, condition, message }; }

Dump = "dump" message:Value ";" { return { kind: "dump", at: here(), message }; }

// Records

Parameters = list:("<" @Declaration|1.., ","| ">")? { return list ?? []; }

Declaration = type:Type id:Name value:("=" @Value)? { return { at: id.at, name: id.name, type, value }; }

Bases = list:(":" @ClassReference|1.., ","|)? { return list ?? []; }

ClassReference = id:Name args:Arguments? { return { at: id.at, name: id.name, args: args ?? [] }; }

Arguments = "<" @Argument|.., ","| ">"

Argument = name:ArgumentName? value:Value { return { name, value }; }

ArgumentName "a value" = [AS] "=" { return token(); }

RecordBody = bases:Bases items:(";" { return []; } / "{" @BodyItem* "}") { return { bases, items }; }

BodyItem
  = "let" target:LetTarget ranges:("{" @Ranges "}")? "=" value:Value ";"
    { return { kind: "assign", assignment: { ...target, ranges, value } }; }
  / keyword:"field"? declaration:Declaration ";" { return { kind: "field", declaration, mayStayUnresolved: keyword !== null }; }
  / Defvar
  / Assert
  / Dump

Type
  = TypeWord
  / "list" "<" element:Type ">" { return { kind: "list", at: here(), element }; }
  / "bits" "<" width:Integer ">" { return { kind: "bits", at: here(), width: width.value }; }

TypeWord "a type"
  = "A" { return { kind: "named", at: here(), name: token() }; }
  / ("string" / "code") { return { kind: "string", at: here() }; }
  / kind:("int" / "dag" / @"bit" !"s") { return { kind, at: here() }; }

// Values

Value = first:Operand rest:("#" @(![:;{] @Operand)?)*
  { return rest.length === 0 ? first : { kind: "paste", at: first.at, parts: [first, ...rest.filter(Boolean)] }; }

Operand = base:Simple suffixes:(Member / ListSlice / BitSlice)* { return suffixes.reduce((inner, wrap) => wrap(inner), base); }

// After a record's name, a brace opens the body.
RecordName = !"{" first:NameOperand rest:("#" @(!"{" @NameOperand)?)*
  { return rest.length === 0 ? first : { kind: "paste", at: first.at, parts: [first, ...rest.filter(Boolean)] }; }

NameOperand = base:Simple suffixes:(Member / ListSlice)* { return suffixes.reduce((inner, wrap) => wrap(inner), base); }

Member = "." field:Name { return (base) => ({ kind: "member", at: base.at, base, field }); }

BitSlice = "{" ranges:Ranges "}" { return (base) => ({ kind: "bitSlice", at: base.at, base, ranges }); }

ListSlice = "[" ranges:Ranges comma:","? "]"
  { return (base) => ({ kind: "listSlice", at: base.at, base, ranges, trailingComma: comma !== null }); }

Ranges = Range|1.., ","|

Range = first:Value last:(("~" / "-") @Value / RangeEnd)? { return { first, last }; }

// In `1-3` the lexer sees 1 and -3.
RangeEnd "'...'" = end:Integer &{ return end.value <= 0n; } { return { kind: "literal", at: end.at, value: -end.value }; }

Simple
  = id:Name args:Arguments?
    { return args ? { kind: "instance", at: id.at, name: id.name, args } : { kind: "identifier", at: id.at, name: id.name }; }
  / Literal
  / "[" items:(@Value|1.., ","| ","?)? "]" type:("<" @Type ">")?
    { return { kind: "list", at: here(), items: items ?? [], type }; }
  / "(" operator:DagOperator args:DagArgument|.., ","| ")" { return { kind: "dag", at: here(), operator, args }; }
  / "{" items:Values "}" { return { kind: "bits", at: here(), items }; }
  / name:Bang type:("<" @Type ">")? "(" operands:Values ")" { return { kind: "operator", at: here(), name, type, operands }; }
  / Cond "(" cases:(@Value ":" @Value)|1.., ","| ","? ")"
    { return { kind: "operator", at: here(), name: "cond", type: null, operands: cases.flat() }; }
  / Switch "(" key:Value cases:SwitchCases ")"
    { return { kind: "operator", at: here(), name: "switch", type: null, operands: [key, ...cases] }; }

// A value with no colon after it is the default, and ends the list.
SwitchCases = "," first:Value rest:(":" @Value @SwitchCases)? { return rest ? [first, rest[0], ...rest[1]] : [first]; }

Values = Value|.., ","|

DagOperator = value:Value name:(":" @Variable)? { return { name, value }; }

DagArgument = DagOperator / name:Variable { return { name, value: { kind: "literal", at: here(), value: null } }; }

// Tokens

Literal "a value"
  = "S"+ { return { kind: "literal", at: here(), value: values.slice(offset(), range().end).join("") }; }
  / "C" { return { kind: "code", at: here(), text: token() }; }
  / [0L] { return { kind: "literal", at: here(), value: token() }; }
  / "B" { return { kind: "binary", at: here(), digits: token() }; }

Integer "a number" = "0" { return { at: here(), value: token() }; }

Name "a name" = "A" { return { at: here(), name: token() }; }

Variable "a $name" = "$" { return token(); }

Bang "a value" = "!" { return token(); }

Cond "a value" = "?"

Switch "a value" = "%"
