import { describe, expect, it } from "vitest";
import { mistakes } from "../../support.js";

/** An op whose format stands on line 4. */
const op = (args, format, more = "", traits = "") =>
  `\ndef X : Op<D, "x", [${traits}]> {\nlet arguments = (ins ${args}); ${more}\nlet assemblyFormat = "${format}"; }`;
const attr = (parameters, format) =>
  `\ndef X : AttrDef<D, "X"> { let mnemonic = "x";\nlet parameters = (ins ${parameters});\nlet assemblyFormat = "${format}"; }`;

describe("a mistake is reported at its line, with a fix", () => {
  it.each([
    [op("I32:$input", "$inptu $input attr-dict"), "4: error: unknown variable '$inptu' | did you mean '$input'?"],
    [op("I32:$input", "attr-dict"), "4: error: the format leaves out operand 'input' | add '$input', or 'operands'"],
    [op("I32:$input", "$input"), "4: error: the format has no place for discardable attributes | add 'attr-dict'"],
    [op("I32:$input", "$input $input attr-dict"), "4: error: '$input' appears twice"],
    [
      op("I32:$input", "$input atr-dict attr-dict"),
      "4: error: unknown directive 'atr-dict' | did you mean 'attr-dict'?",
    ],
    [
      op("AnyType:$input", "$input attr-dict"),
      "4: error: the type of operand 'input' cannot be inferred | add 'type($input)'",
    ],
    [op("", "attr-dict", "let results = (outs AnyType:$r);"), "4: error: the type of result 'r' cannot be inferred"],
    [
      op("", "$r type($r) attr-dict", "let results = (outs AnyType:$r);"),
      "4: error: a result has no syntax but its type | write 'type($r)'",
    ],
    [op("I32:$input", "($input^)? $input attr-dict"), "4: error: this group's anchor is always present"],
    [op("Optional<I32>:$input", "(`x` $input)? attr-dict"), "4: error: this optional group has no anchor"],
    [
      op("Optional<I32>:$a, I32:$b", "($a^ $b)? attr-dict"),
      "4: error: '$b' is required, so it cannot stand in an optional group",
    ],
    [op("I32:$a", "custom<F>(ref($a)) attr-dict"), "4: error: '$a' is passed by 'ref' before it is parsed"],
    [op("", "`a b` attr-dict"), "4: error: `a b` is neither a keyword nor one punctuation token"],
    [op("", "(`a` attr-dict"), "4: error: cannot read this format: it ends too early"],
    [
      op("AnyAttr:$value, AnyType:$x", "$x $value `:` type($x) attr-dict"),
      "4: error: this format is ambiguous: the `:` after '$value'",
    ],
    [op("AnyAttr:$value, AnyType:$x", "$x $value attr-dict `:` type($x)"), "4: error: this format is ambiguous"],
    [
      op("", "attr-dict $body", "let regions = (region AnyRegion:$body);"),
      "4: error: this format is ambiguous: the '{' of the region",
    ],
    [op("I32Attr:$a", "enum($a) attr-dict"), "4: error: 'enum' takes an attribute that is an enum"],
    [
      op("Variadic<I32>:$a, Optional<I32>:$b", "operands attr-dict"),
      "3: error: nothing says where 'a' ends and 'b' begins",
    ],
    [op("I32:$a, I32Attr:$a", "$a attr-dict"), "3: error: 'X' uses the name 'a' twice"],
    [
      op('"int":$a', "attr-dict"),
      "3: error: 'a' in the arguments of 'X' is not a type constraint, an attribute or a property",
    ],
    [op('DefaultValuedAttr<AnyI32Attr, "1">:$a', "attr-dict"), "3: error: 'a' has a default, but"],
    [op('VariadicOfVariadic<I32, "sizes">:$a', "$a attr-dict"), "3: error: 'a' keeps its sizes in 'sizes'"],
    [op("I32:$left", "$left attr-dict", "", 'AllTypesMatch<["left", "lef"]>'), "2: error: a trait of 'X' names 'lef'"],
    [
      attr("I32Attr:$n", "$n"),
      "3: error: parameter 'n' of 'X' is I32Attr, a constraint on an op's attribute, which cannot be a parameter | use AttrOrTypeParameter<\"::mlir::IntegerAttr\"",
    ],
    [attr('"int":$n', "`<` `>`"), "4: error: the format leaves out parameter 'n'"],
    [attr('"int":$n', "(`<` $n^ `>`)?"), "4: error: '$n' is required, so it cannot stand in an optional group"],
    [
      attr('AttributeSelfTypeParameter<"">:$a, AttributeSelfTypeParameter<"b">:$b', "$b"),
      "3: error: parameter 'b' of 'X' is a second self type",
    ],
    ['\ndef A : Op<D, "x">;\ndef B : Op<D, "x">;', "3: error: 'd.x' is defined twice | 'A' has it too"],
    [
      '\ndef A : TypeDef<D, "A"> { let mnemonic = "t"; }\ndef B : TypeDef<D, "B"> { let mnemonic = "t"; }',
      "3: error: '!d.t' is defined twice",
    ],
    [
      '\ndef A : TypeDef<D, "A"> { let mnemonic = "t"; let parameters = (ins "int":$n); }',
      "2: error: 'A' has a mnemonic and parameters, but no syntax",
    ],
    [
      '\ndef E : I32EnumAttr<"E", "", [I32EnumAttrCase<"a", 0>,\nI32EnumAttrCase<"b", 1, "a">]>;',
      "3: error: cases 'a' and 'b' of E are both spelt 'a'",
    ],
    [
      '\ndef A : TypeDef<D, "A">;',
      "2: error: field 'typeName' of 'A' cannot be resolved: field 'mnemonic' is never given a value",
    ],
    ['\ndef Up : Dialect { let name = "../up"; }', "2: error: '../up' cannot be a dialect's name"],
  ])("%s", (definitions, expected) => {
    expect(mistakes(definitions).join("\n")).toContain(expected);
  });

  it("finds all of them in one run, inside formats that span lines", () => {
    const found = mistakes(`
      def A : Op<D, "a"> { let assemblyFormat = [{
        attr-dict
        $nothing
      }]; }
      def B : Op<D, "b"> { let assemblyFormat = "\`x\`"; }
      def C : AttrDef<D, "C"> { let attrName = "d.c"; let parameters = (ins StrAttr:$s); }`);
    expect(found.map((each) => each.split(":")[0])).toEqual(["4", "6", "7"]);
  });
});
