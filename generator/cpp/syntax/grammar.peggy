// The C++ that MLIR's users write: expressions, types, statements, and the heads of declarations. tree.ts describes the
// result. Each choice is settled by a short look ahead, so that no expression is parsed twice.
{{
const LEVELS = {
  "||": 1, "&&": 2, "|": 3, "^": 4, "&": 5, "==": 6, "!=": 6, "<": 7, ">": 7, "<=": 7, ">=": 7,
  "<<": 8, ">>": 8, "+": 9, "-": 9, "*": 10, "/": 10, "%": 10,
};
const KEYWORDS = new Set(["return", "if", "else", "for", "while", "do", "switch", "case", "default", "break", "continue",
  "new", "delete", "sizeof", "true", "false", "nullptr", "this", "const", "using", "throw", "goto", "operator",
  "template", "decltype", "and", "or", "not"]);
const ESCAPES = { n: "\n", t: "\t", r: "\r", a: "\x07", b: "\b", f: "\f", v: "\v" };

function climb(first, rest) {
  let next = 0;
  function from(left, level) {
    while (next < rest.length && LEVELS[rest[next][0]] >= level) {
      const [operator, operand] = rest[next++];
      left = { kind: "binary", operator, left, right: from(operand, LEVELS[operator] + 1) };
    }
    return left;
  }
  return from(first, 1);
}

const simpleName = (name) => ({ kind: "name", global: false, parts: [{ name }] });
const orNone = (value) => value ?? undefined;
const marked = (type, marks) => ({
  ...type,
  pointers: marks.filter((mark) => mark === "*").length,
  reference: marks.find((mark) => mark[0] === "&"),
});
}}

Start
  = &{ return options.goal === "expression"; } _ @Sequence (";" _)*
  / &{ return options.goal === "type"; } _ @Type
  / &{ return options.goal === "body"; } _ @Statement*
  / &{ return options.goal === "function"; } _ @FunctionHead
  / &{ return options.goal === "class"; } _ @ClassHead
  / &{ return options.goal === "enum"; } _ @EnumHead
  / &{ return options.goal === "enumerators"; } _ @Enumerator|.., "," _| ("," _)?
  / &{ return options.goal === "alias"; } _ @Alias
  / &{ return options.goal === "variables"; } _ @Variables
  / &{ return options.goal === "pieces"; } @(RawIsland / $(!"@ts<" .)+)*

// Declarations

FunctionHead
  = templates:Template* leading:Specifier* result:(@Type Specifier* &DeclaredName)? named:DeclaredName
    parameters:Parameters trailing:Qualifier* arrow:("->" _ @Type)? Qualifier*
    ending:("=" _ @$[a-z0-9]+ _)? initializers:(":" _ @Initializer|1.., "," _|)? script:Script? {
      return {
        templateParameters: templates.at(-1),
        name: named.name,
        result: arrow ?? named.result ?? orNone(result),
        parameters,
        specifiers: [...leading, ...trailing, ...(ending ? [ending] : []), ...(result?.isStatic ? ["static"] : [])],
        initializers: initializers ?? [],
        script: orNone(script),
      };
    }

Specifier = @$("static" / "inline" / "constexpr" / "virtual" / "explicit" / "friend" / "extern") End
Qualifier = @$("const" / "override" / "final" / "noexcept") End / @$"&"+ _
Initializer = name:TypeName args:(Arguments / list:List { return list.items; }) { return { name, args }; }

DeclaredName
  = global:("::" _)? parts:(@TypePart "::" _)* last:(OperatorName / TypePart) &"(" {
      return { name: { kind: "name", global: global !== null, parts: [...parts, last] }, result: last.result };
    }

OperatorName
  = "operator" End symbol:$("()" / "[]" / [-+*/%^&|~!=<>]+) _ { return { name: `operator${symbol}` }; }
  / "operator" End result:Type { return { name: "operator", result }; }

Parameters = "(" _ "void" _ ")" _ { return []; } / "(" _ @Parameter|.., "," _| ")" _

Parameter
  = result:Type "(" _ [*&] _ name:Identifier? ")" _ parameters:Parameters {
      return { type: { ...result, parameters }, name: orNone(name) };
    }
  / type:Type isPack:("..." _)? name:Identifier? value:("=" _ @Expression)? {
      return { type: isPack ? { ...type, isPack: true } : type, name: orNone(name), value: orNone(value) };
    }

Template = "template" End "<" _ @TemplateParameter|.., "," _| ">" _

TemplateParameter
  = type:(Template? ("typename" / "class") End !(Identifier [:<]) { return undefined; } / Type)
    isPack:("..." _)? name:Identifier? value:("=" _ @TemplateArgument)? {
      return { type, name: orNone(name), isPack: isPack !== null, value: orNone(value) };
    }

ClassHead
  = templates:Template* word:("class" / "struct") End TypeName ("final" End)? script:Script?
    bases:(":" _ @(Access* @Type)|1.., "," _|)? {
      return { templateParameters: templates.at(-1), isStruct: word === "struct", bases: bases ?? [], script: orNone(script) };
    }

Access = ("public" / "private" / "protected" / "virtual") End

EnumHead
  = "enum" End scoped:(("class" / "struct") End)? TypeName? underlying:(":" _ @Type)? {
      return { isScoped: scoped !== null, underlying: orNone(underlying) };
    }

Enumerator = name:Identifier value:("=" _ @Expression)? { return { name, value: orNone(value) }; }

Alias
  = templates:Template* "using" End Identifier "=" _ type:FullType { return { templateParameters: templates.at(-1), type }; }
  / "using" End type:Type { return { type }; }
  / "namespace" End Identifier "=" _ type:Type { return { type }; }
  / "typedef" End type:Type Identifier { return { type }; }

Variables
  = first:Variable rest:("," _ @Mark* @Declarator)* {
      return [first, ...rest.map(([marks, next]) => ({ kind: "variable", type: marked(first.type, marks), ...next }))];
    }

Variable = type:Type declarator:Declarator { return { kind: "variable", type, ...declarator }; }

Declarator
  = names:Declared array:("[" _ size:Expression? "]" _ { return { size: orNone(size) }; })? script:Script?
    start:("=" _ @Expression / List / Arguments)? {
      const args = Array.isArray(start) ? start : undefined;
      return { ...names, array: orNone(array), script: orNone(script), value: args ? undefined : orNone(start), args };
    }

Declared
  = names:Identifier|1.., "::" _| { return { name: names.at(-1) }; }
  / "[" _ names:Identifier|1.., "," _| "]" _ { return { name: names[0], bindings: names.map((name) => ({ name })) }; }

// Statements

Statement = node:BareStatement { return { ...node, offset: offset() + options.base }; }

BareStatement
  = body:Block { return { kind: "block", body }; }
  / "return" End value:Expression? ";" _ { return { kind: "return", value: orNone(value) }; }
  / "if" End ("constexpr" End)? "(" _ head:IfHead ")" _ whenTrue:Statement whenFalse:("else" End @Statement)? {
      return { kind: "if", ...head, whenTrue, whenFalse: orNone(whenFalse) };
    }
  / "for" End "(" _ type:Type names:Declared ":" _ range:Expression ")" _ body:Statement {
      return { kind: "forEach", variable: { kind: "variable", type, ...names }, range, body };
    }
  / "for" End "(" _ start:Statement test:Condition? ";" _ step:Sequence? ")" _ body:Statement {
      return { kind: "loop", start, test: orNone(test), step: orNone(step), body };
    }
  / "while" End "(" _ test:Condition ")" _ body:Statement { return { kind: "loop", test, body }; }
  / "do" End body:Statement "while" End "(" _ test:Expression ")" _ ";" _ { return { kind: "doWhile", test, body }; }
  / "switch" End "(" _ subject:Expression ")" _ body:Block { return { kind: "switch", subject, body }; }
  / "case" End value:Binary ":" _ { return { kind: "case", value }; }
  / "default" End ":" _ { return { kind: "case" }; }
  / kind:("break" / "continue") End ";" _ { return { kind }; }
  / ";" _ { return { kind: "block", body: [] }; }
  / ("using" / "typedef" / "struct" / "class" / "enum" / "namespace") End (Braces / [^;{])* ";" _ {
      return { kind: "local", end: range().end + options.base };
    }
  / &StartsVariable variables:Variables ";" _ { return { kind: "variables", variables }; }
  / !StartsVariable value:Sequence ";" _ { return { kind: "expression", value }; }

Block = "{" _ @Statement* "}" _
Braces = "{" (Braces / String / Character / [^{}])* "}"

IfHead
  = first:(&StartsUnset @Variable / Condition) test:(";" _ @Condition)? {
      if (!test) return { test: first };
      const start = first.kind === "variable" ? { kind: "variables", variables: [first] } : { kind: "expression", value: first };
      return { start: { ...start, offset: offset() + options.base }, test };
    }

Condition = &StartsCondition @Variable / !StartsCondition @Sequence

StartsVariable = Type Identifier ("=" !"=" / [({;,[]) / StartsBindings
StartsCondition = Type Identifier ("=" !"=" / "{") / StartsBindings
StartsUnset = Type Identifier ";"
StartsBindings = Storage* "auto" End Mark* "["

// Expressions

Sequence = first:Expression rest:("," _ !"..." @Expression)* {
    return rest.reduce((left, right) => ({ kind: "binary", operator: ",", left, right }), first);
  }

Expression
  = left:Binary tail:(
      "?" _ whenTrue:Expression ":" _ whenFalse:Expression { return { kind: "conditional", whenTrue, whenFalse }; }
      / operator:$("<<" / ">>" / [-+*/%|&^])? "=" _ value:Expression { return { kind: "assign", operator, value }; }
    )? {
      if (!tail) return left;
      return tail.kind === "assign" ? { ...tail, target: left } : { ...tail, test: left };
    }

Binary = first:Unary rest:(@Operator _ @Unary)* { return rest.length === 0 ? first : climb(first, rest); }

Operator "an operator"
  = "||" / "&&" / "==" / "!=" / "<=" / ">=" / @("<<" / ">>") !"=" / @[<>] ![<>] / @[-+*/%|&^] !"="
  / "and" End { return "&&"; }
  / "or" End { return "||"; }

Unary
  = operator:Step target:Unary { return { kind: "step", operator, target, isPostfix: false }; }
  / operator:([-+!~*&] / "not" End { return "!"; }) _ operand:Unary { return { kind: "unary", operator, operand }; }
  / type:CastPrefix operand:Unary { return { kind: "cast", type, operand }; }
  / !CastPrefix first:Primary rest:Suffix* { return rest.reduce((target, suffix) => ({ ...suffix, target }), first); }

Step = sign:("++" / "--") _ { return sign[0]; }

// `(a) - b` is a cast only if `a` is plainly a type.
CastPrefix
  = "(" _ &(Fundamental / ("std::"? ("u"? "int" [0-9]+ "_t" / "s"? "size_t") / "double" / "float" / "bool" / "void") End) @Type ")" _
  / "(" _ !"@" @Type ")" _ !(("and" / "or") End) &([a-zA-Z0-9_$("'~@`] / "::" / "!" !"=")

Suffix
  = args:Arguments { return { kind: "call", args }; }
  / "[" _ index:Expression "]" _ { return { kind: "index", index }; }
  / arrow:("." !"." / "->") _ ("template" End)? part:ExpressionPart { return { kind: "member", arrow: arrow === "->", part }; }
  / operator:Step { return { kind: "step", operator, isPostfix: true }; }

Arguments = "(" _ @Item|.., "," _| ")" _
List = "{" _ items:Item|.., "," _| ("," _)? "}" _ { return { kind: "list", items }; }

Item
  = "." _ name:Identifier "=" _ value:Expression { return { kind: "designated", name, value }; }
  / pattern:Expression isPack:("..." _)? { return isPack ? { kind: "expansion", pattern } : pattern; }

Primary
  = "(" _ "..." _ operator:FoldOperator right:Unary ")" _ { return { kind: "fold", operator, right }; }
  / "(" _ left:Sequence fold:(@FoldOperator "..." _ @(FoldOperator @Unary)?)? ")" _ {
      return fold ? { kind: "fold", operator: fold[0], left, right: orNone(fold[1]) } : left;
    }
  / name:$("$" [a-zA-Z0-9_]+) _ !"::" { return { kind: "placeholder", name }; }
  / Number
  / parts:String+ { return { kind: "string", value: parts.join("") }; }
  / Character
  / value:("true" / "false") End { return { kind: "boolean", value: value === "true" }; }
  / "nullptr" End { return { kind: "null" }; }
  / "this" End { return { kind: "this" }; }
  / "sizeof" End isPack:("..." _)? "(" _ operand:TemplateArgument ")" _ { return { kind: "sizeof", operand, isPack: isPack !== null }; }
  / "new" End target:TypeName args:Arguments? { return { kind: "call", target, args: args ?? [] }; }
  / List
  / Lambda
  / Island
  / Script
  / ("typename" End)? name:(Fundamental / ExpressionName) list:List? { return list ? { kind: "braced", type: name, list } : name; }

FoldOperator = @(Operator / ",") _

Lambda
  = "[" _ captures:Capture|.., "," _| "]" _ parameters:Parameters? (("mutable" / "constexpr" / "noexcept") End)*
    result:("->" _ @Type)? body:Block {
      return { kind: "lambda", captures, parameters: parameters ?? [], result: orNone(result), body };
    }

Capture
  = "*"? "this" End { return { name: "this", byReference: true }; }
  / mark:("&" _)? name:Identifier value:("=" _ @Expression)? { return { name, byReference: mark !== null, value: orNone(value) }; }
  / mark:[&=] _ { return { byReference: mark === "&" }; }

Number "a number"
  = digits:$(([0-9]+ "." !"." [0-9]* / "." [0-9]+) Exponent? / [0-9]+ Exponent) suffix:$[fFlL]? End {
      return { kind: "float", value: Number(digits), suffix: suffix.toLowerCase() };
    }
  / digits:$("0x"i [0-9a-fA-F']+ / "0b"i [01']+ / "0" [0-7']* / [1-9] [0-9']*) suffix:$[uUlL]* End {
      return { kind: "integer", digits: digits.replaceAll("'", "").replace(/^0(?=\d)/, "0o"), suffix: suffix.toLowerCase() };
    }

Exponent = "e"i [-+]? [0-9]+

String "a string" = '"' characters:([^"\\\n] / "\\" @Escape)* '"' _ { return characters.join(""); }
Character = "'" text:([\x20-\x26\x28-\x5b\x5d-\x7e] / "\\" @Escape) "'" _ { return { kind: "character", value: text.charCodeAt(0) }; }

// Only ASCII escapes are accepted: a higher byte is not a character by itself.
Escape
  = "x" digits:$([0-7]? [0-9a-fA-F]) ![0-9a-fA-F] { return String.fromCharCode(parseInt(digits, 16)); }
  / digits:$[0-7]|1..3| &{ return parseInt(digits, 8) < 128; } { return String.fromCharCode(parseInt(digits, 8)); }
  / letter:[ntrabfv"'?\\] { return ESCAPES[letter] ?? letter; }

// Names and types

ExpressionName = global:("::" _)? parts:ExpressionPart|1.., Scoping| { return { kind: "name", global: global !== null, parts }; }
ExpressionPart = name:Identifier args:(@TemplateArguments &([({),;?}>] / "::" / "&&" / "||"))? { return { name, args: orNone(args) }; }

Type "a type"
  = before:Storage* base:(Island / Decltype / Fundamental / TypeName) after:Storage* marks:Mark* {
      const words = [...before, ...after];
      return marked({ kind: "type", base, isConst: words.some((word) => word.startsWith("const")), isStatic: words.includes("static") }, marks);
    }

FullType = type:Type parameters:(("(" _ "*" _ ")" _)? @Parameters)? { return parameters ? { ...type, parameters } : type; }
Decltype = "decltype" End "(" _ operand:Expression ")" _ { return { kind: "decltype", operand }; }
Mark = @("&&" / [*&]) _ ("const" End)?
Storage = @$("constexpr" / "const" / "static" / "typename" / "inline" / "struct" / "class" / "enum" / "mutable" / "extern") End

TypeName = global:("::" _)? parts:TypePart|1.., Scoping| { return { kind: "name", global: global !== null, parts }; }
TypePart = name:Identifier args:TemplateArguments? { return { name, args: orNone(args) }; }
Scoping = "::" _ ("template" End)?

TemplateArguments = "<" _ @TemplateArgument|.., "," _| ">" _

TemplateArgument
  = type:FullType isPack:("..." _)? &[,>)] { return isPack ? { ...type, isPack: true } : type; }
  / first:Constant rest:(@("&&" / "||" / "==" / "!=" / [-+*/]) _ @Constant)* &[,>)] { return climb(first, rest); }

// A value as a template argument. Few forms are allowed, so that `a < b` is soon known to be a comparison.
Constant
  = operator:[-!] _ operand:Constant { return { kind: "unary", operator, operand }; }
  / &([0-9'] / "true" / "false" / "nullptr" / "sizeof") @Primary
  / TypeName

Fundamental
  = words:(@("unsigned" / "signed" / "long" / "short" / "int" / "char") End)+ { return simpleName(words.join(" ")); }

Identifier "a name" = name:$([a-zA-Z_] [a-zA-Z0-9_]* / "$cppClass") !{ return KEYWORDS.has(name); } _ { return name; }

// TypeScript

Script = "`" text:$[^`]* "`" _ { return { kind: "script", text }; }

Island = @RawIsland _

RawIsland
  = "@ts<" cppType:$(!">{" .)* ">{" parts:(!"}@" @IslandPart)* "}@" { return { kind: "island", cppType, parts: parts.flat(Infinity) }; }

IslandPart
  = "@cpp{" text:$(RawIsland / !"}@" !"@ts<" .)* "}@" { return { kind: "cpp", text }; }
  / text:$(IslandString / "//" (!"}@" [^\n])* / "/*" (!"*/" .)* "*/") { return { kind: "literal", text }; }
  / open:Backtick parts:TemplatePart* close:Backtick { return [open, parts, close]; }
  / text:$([^@"'`/{}]+ / [^`]) { return { kind: "code", text }; }

IslandString = '"' ([^"\\\n] / "\\" .)* '"' / "'" ([^'\\\n] / "\\" .)* "'"
Backtick = text:"`" { return { kind: "literal", text }; }

TemplatePart
  = "$" parts:IslandBraces { return [{ kind: "literal", text: "$" }, parts]; }
  / text:$("\\" . / !"${" [^`])+ { return { kind: "literal", text }; }

IslandBraces
  = "{" parts:(IslandBraces / ![{}] @IslandPart)* "}" { return [{ kind: "code", text: "{" }, parts, { kind: "code", text: "}" }]; }

End = ![a-zA-Z0-9_] _
_ "space" = [ \t\r\n\f]* (("//" [^\n]* / "/*" (!"*/" .)* "*/") [ \t\r\n\f]*)*
