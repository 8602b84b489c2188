// JSON with the place of each value. As in tsconfig.json, comments and trailing commas are allowed.

Document = _ @Any _

Value "a value"
  = value:String { return { type: "string", offset: offset(), value }; }
  / [-0-9] [-+.0-9eE]* { return { type: "number", value: Number(text()), offset: offset() }; }
  / ("true" / "false") { return { type: "boolean", offset: offset() }; }
  / "null" { return { type: "null", offset: offset() }; }

Any
  = "{" _ entries:Entry|.., _ "," _| _ ","? _ "}" { return { type: "object", offset: offset(), entries }; }
  / "[" _ items:Any|.., _ "," _| _ ","? _ "]" { return { type: "array", offset: offset(), items }; }
  / Value

Entry = key:Key _ ":" _ value:Any { return { key, offset: offset(), value }; }

Key "a name in double quotes" = String

String = '"' ([^"\\\n] / "\\" .)* '"' {
  try {
    return JSON.parse(text());
  } catch {
    error("this string has a character that JSON does not allow there: write a backslash as \\\\, or use / in a path");
  }
}

_ "space" = ([ \t\n\u00a0] / "//" [^\n]* / "/*" (!"*/" .)* "*/")*
