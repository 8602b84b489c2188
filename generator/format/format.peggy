// The assembly formats of ops, attributes and types. Which directives may stand where is checked afterwards.

Format = _ @Elements

Elements = (@Element _)*

Element = element:Unanchored anchor:(_ "^")? { return anchor ? { ...element, isAnchor: true } : element; }

Unanchored
  = Literal
  / "$" name:Name { return { kind: "variable", name, offset: offset() }; }
  / '"' text:$("\\" . / [^"\\])* '"' { return { kind: "string", text: text.replace(/\\(["\\])/g, "$1"), offset: offset() }; }
  / &[(a-z] @(Group / OIList / Custom / Directive)

Literal = "`" text:$[^`]* "`" { return { kind: "literal", text, offset: offset() }; }

Group = present:Branch _ absent:(":" _ @Branch _)? "?" {
  return { kind: "optional", present, absent: absent ?? [], offset: offset() };
}

Branch = "(" _ @Elements ")"

OIList = "oilist" _ separator:("<" _ @Literal _ ">" _)? "(" _ clauses:Elements|1.., "|" _| ")" {
  return { kind: "oilist", clauses, separator: separator ?? undefined, offset: offset() };
}

Custom = "custom" _ "<" _ name:$[A-Za-z0-9_:]+ _ ">" _ args:Arguments { return { kind: "custom", name, args, offset: offset() }; }

Directive
  = name:$("functional-type" / "type" / "qualified" / "ref" / "struct" / "enum") _ args:Arguments {
      return { kind: "directive", name, args, offset: offset() };
    }
  / name:$[a-z_-]+ { return { kind: "directive", name, args: [], offset: offset() }; }

Arguments = "(" _ @(@Element _)|.., "," _| ")"

Name = $([A-Za-z_] [A-Za-z0-9_]*)

_ "space" = [ \t\r\n]*
