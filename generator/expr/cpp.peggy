// The C++ that definitions hold: expressions, types and simple statements. tree.ts describes the result.
// Each choice is settled by a short look ahead, so that no expression is parsed twice.
{{
const LEVELS = {
  "||": 1, "&&": 2, "|": 3, "^": 4, "&": 5, "==": 6, "!=": 6, "<": 7, ">": 7, "<=": 7, ">=": 7,
  "<<": 8, ">>": 8, "+": 9, "-": 9, "*": 10, "/": 10, "%": 10,
};
const KEYWORDS = new Set(["return", "if", "else", "for", "while", "do", "switch", "break", "continue", "new", "delete",
  "sizeof", "true", "false", "nullptr", "this", "const", "using", "throw", "goto"]);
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
}}

Start
  = &{ return options.goal === "expression"; } _ @Expression (";" _)*
  / &{ return options.goal === "body"; } _ @Statement*
  / &{ return options.goal === "type"; } _ @Type
  / &{ return options.goal === "pieces"; } @(RawIsland / $(!"@ts<" .)+)*

// Statements

Statement
  = Block
  / ";" _ { return { kind: "block", body: [] }; }
  / "return" End value:Expression? ";" _ { return { kind: "return", value: value ?? undefined }; }
  / kind:("break" / "continue") End ";" _ { return { kind }; }
  / "if" End "(" _ test:(Declaration / !DeclarationStart @Expression) ")" _
    whenTrue:Statement whenFalse:("else" End @Statement)? {
      return { kind: "if", test, whenTrue, whenFalse: whenFalse ?? undefined };
    }
  / "for" End "(" _ type:Type name:Identifier ":" _ range:Expression ")" _ body:Statement {
      return { kind: "forEach", type, name, range, body };
    }
  / "for" End "(" _ start:Declarations ";" _ test:Expression ";" _ step:Expression ")" _ body:Statement {
      return { kind: "for", start, test, step, body };
    }
  / variables:Declarations ";" _ { return { kind: "declarations", variables }; }
  / !DeclarationStart value:Expression ";" _ { return { kind: "expression", value }; }

Block = "{" _ body:Statement* "}" _ { return { kind: "block", body }; }

DeclarationStart = Type Identifier ("=" !"=" / [({;,[])

Declarations
  = first:Declaration rest:("," _ @Declarator)* { return [first, ...rest.map((next) => ({ ...first, ...next }))]; }

Declaration = &DeclarationStart type:Type declarator:Declarator { return { kind: "variable", type, ...declarator }; }

Declarator
  = name:Identifier array:("[" _ Number? "]" _)? start:("=" _ @Expression / List / Arguments)? {
      const args = Array.isArray(start) ? start : undefined;
      return { name, isArray: array !== null, value: args ? undefined : (start ?? undefined), args };
    }

// Expressions

Expression
  = left:Binary tail:(
      "?" _ whenTrue:Expression ":" _ whenFalse:Expression { return { kind: "conditional", whenTrue, whenFalse }; }
      / operator:$[-+*/%|&^]? "=" _ value:Expression { return { kind: "assign", operator, value }; }
    )? {
      if (!tail) return left;
      return tail.kind === "assign" ? { ...tail, target: left } : { ...tail, test: left };
    }

Binary = first:Unary rest:(@Operator _ @Unary)* { return climb(first, rest); }

Operator "an operator"
  = "||" / "&&" / "==" / "!=" / "<=" / ">=" / "<<" / ">>" / [<>] / @[-+*/%|&^] !"="
  / "and" End { return "&&"; }
  / "or" End { return "||"; }

Unary
  = step:Step target:Unary { return { ...step, target }; }
  / operator:([-+!~*&] / "not" End { return "!"; }) _ operand:Unary { return { kind: "unary", operator, operand }; }
  / type:CastPrefix operand:Unary { return { kind: "cast", type, operand }; }
  / !CastPrefix first:Primary rest:Suffix* { return rest.reduce((target, suffix) => ({ ...suffix, target }), first); }

Step = sign:("++" / "--") _ { return { kind: "assign", operator: sign[0], value: { kind: "integer", digits: "1", suffix: "" } }; }

// `(a) - b` is a cast only if `a` is plainly a type.
CastPrefix
  = "(" _ &(Fundamental / "u"? "int" [0-9]+ "_t" / "size_t") @Type ")" _
  / "(" _ !"@" @Type ")" _ !(("and" / "or") End) &([a-zA-Z0-9_$("~@] / "::" / "!" !"=")

Suffix
  = args:Arguments { return { kind: "call", args }; }
  / "[" _ index:Expression "]" _ { return { kind: "index", index }; }
  / arrow:("." / "->") _ ("template" End)? part:ExpressionPart { return { kind: "member", arrow: arrow === "->", ...part }; }
  / Step

Arguments = "(" _ @Items ")" _
List = "{" _ items:Items ("," _)? "}" _ { return { kind: "list", items }; }
Items = Expression|.., "," _|

Primary
  = "(" _ @Expression ")" _
  / name:$("$" [a-zA-Z0-9_]+) _ { return { kind: "placeholder", name }; }
  / Number
  / parts:String+ { return { kind: "string", value: parts.join("") }; }
  / value:("true" / "false") End { return { kind: "boolean", value: value === "true" }; }
  / "nullptr" End { return { kind: "null" }; }
  / "this" End { return { kind: "this" }; }
  / List
  / Lambda
  / Island
  / name:(Fundamental / ExpressionName) list:List? { return list ? { kind: "braced", type: name, list } : name; }

Lambda
  = "[" [^\]]* "]" _ parameters:("(" _ @Parameter|.., "," _| ")" _)? ("mutable" End)? result:("->" _ @Type)? block:Block {
      return { kind: "lambda", parameters: parameters ?? [], result: result ?? undefined, body: block.body };
    }

Parameter = type:Type name:Identifier? { return { type, name: name ?? "unused" }; }

Number "a number"
  = digits:$(([0-9]+ "." [0-9]* / "." [0-9]+) Exponent? / [0-9]+ Exponent) suffix:[fFlL]? _ {
      return { kind: "float", value: Number(digits), isSingle: suffix === "f" || suffix === "F" };
    }
  / digits:$("0x"i [0-9a-fA-F']+ / "0b"i [01']+ / "0" [0-7']* / [1-9] [0-9']*) suffix:$[uUlL]* End {
      return { kind: "integer", digits: digits.replaceAll("'", "").replace(/^0(?=\d)/, "0o"), suffix: suffix.toLowerCase() };
    }

Exponent = "e"i [-+]? [0-9]+

String "a string" = '"' characters:([^"\\\n] / "\\" @Escape)* '"' _ { return characters.join(""); }

// Bytes past ASCII are left out: they are no characters.
Escape
  = "x" digits:$([0-7]? [0-9a-fA-F]) ![0-9a-fA-F] { return String.fromCharCode(parseInt(digits, 16)); }
  / digits:$[0-7]|1..3| &{ return parseInt(digits, 8) < 128; } { return String.fromCharCode(parseInt(digits, 8)); }
  / letter:[ntrabfv"'?\\] { return ESCAPES[letter] ?? letter; }

// Names and types

ExpressionName = global:("::" _)? parts:ExpressionPart|1.., "::" _| { return { kind: "name", global: global !== null, parts }; }
ExpressionPart = name:Identifier types:(@TemplateArguments &([({),] / "::"))? { return { name, types: types ?? undefined }; }

Type "a type"
  = Qualifier* type:(Island / Fundamental / TypeName) (Qualifier / [*&] _)* { return type; }

TypeName = global:("::" _)? parts:TypePart|1.., "::" _| { return { kind: "name", global: global !== null, parts }; }
TypePart = name:Identifier types:TemplateArguments? { return { name, types: types ?? undefined }; }
TemplateArguments = "<" _ @(Type / Number)|.., "," _| ">" _
Qualifier = ("constexpr" / "const" / "static" / "typename" / "inline" / "struct" / "enum") End

Fundamental
  = words:(@("unsigned" / "signed" / "long" / "short" / "int" / "char") End)+ { return simpleName(words.join(" ")); }

Identifier "a name" = name:$([a-zA-Z_] [a-zA-Z0-9_]*) !{ return KEYWORDS.has(name); } _ { return name; }

// TypeScript islands

Island = @RawIsland _

RawIsland
  = "@ts<" cppType:$(!">{" .)* ">{" parts:(!"}@" @ScriptPart)* "}@" { return { kind: "island", cppType, parts: parts.flat(Infinity) }; }

ScriptPart
  = "@cpp{" text:$(RawIsland / !"}@" !"@ts<" .)* "}@" { return { kind: "cpp", text }; }
  / text:$(ScriptString / "//" (!"}@" [^\n])* / "/*" (!"*/" .)* "*/") { return { kind: "literal", text }; }
  / open:Backtick parts:TemplatePart* close:Backtick { return [open, parts, close]; }
  / text:$([^@"'`/{}]+ / [^`]) { return { kind: "code", text }; }

ScriptString = '"' ([^"\\\n] / "\\" .)* '"' / "'" ([^'\\\n] / "\\" .)* "'"
Backtick = text:"`" { return { kind: "literal", text }; }

TemplatePart
  = "$" parts:ScriptBraces { return [{ kind: "literal", text: "$" }, parts]; }
  / text:$("\\" . / !"${" [^`])+ { return { kind: "literal", text }; }

ScriptBraces
  = "{" parts:(ScriptBraces / ![{}] @ScriptPart)* "}" { return [{ kind: "code", text: "{" }, parts, { kind: "code", text: "}" }]; }

End = ![a-zA-Z0-9_] _
_ "space" = ([ \t\r\n]+ / "//" [^\n]* / "/*" (!"*/" .)* "*/")*
