// Formats and definitions that are easy to get wrong.
import { readFileSync } from "node:fs";
import path from "node:path";
import { Builder, i8, parse, parseAttribute, print, verify } from "odsgen/runtime";
import { beforeAll, describe, expect, it } from "vitest";
import { dialect, refusal, typeErrors } from "../../support.js";

const AWKWARD = `a "quote" */ a \`tick\` \${x} {{y}} back\\slash \u0001v\u0002x\u0003\nand a line`;

let d;
beforeAll(async () => {
  d = await dialect(`
    def Odd : Type<AnyInteger.predicate, [{${AWKWARD}}]>;
    def TextOp : Op<D, "text"> {
      let summary = [{${AWKWARD}}];
      let description = summary;
      let arguments = (ins Optional<Odd>:$x, DefaultValuedStrAttr<StrAttr, [{*/ \` \${x} {{y}} \\"q\\" \\n}]>:$label);
    }
    def MaybeOp : Op<D, "maybe"> {
      let arguments = (ins OptionalAttr<I32Attr>:$count, OptionalAttr<StrAttr>:$text);
      let assemblyFormat = "$count $text \`end\` attr-dict";
    }
    def Leaf : AttrDef<D, "Leaf"> { let mnemonic = "leaf"; let parameters = (ins "int":$n); let assemblyFormat = "\`<\` $n \`>\`"; }
    def Tree : AttrDef<D, "Tree"> {
      let mnemonic = "tree";
      let parameters = (ins "int":$kind, OptionalParameter<"LeafAttr">:$child);
      let assemblyFormat = "\`<\` $kind ($child^)? \`:\` \`>\`";
    }
    def ClosedOp : Op<D, "closed"> {
      let arguments = (ins OptionalAttr<AnyAttr>:$value, TypeAttr:$type);
      let assemblyFormat = [{
        (\`(\` $value^ \`)\`)?
        \`:\` $type
        attr-dict
      }];
    }
    def Middle : AttrDef<D, "Middle"> {
      let mnemonic = "middle";
      let parameters = (ins "int":$a, ArrayRefParameter<"int">:$list, "int":$z);
      let assemblyFormat = "\`<\` struct(params) \`>\`";
    }
    def SizesOp : Op<D, "sizes", [AttrSizedResultSegments]> {
      let results = (outs Variadic<AnyType>:$a, Variadic<AnyType>:$b);
      let assemblyFormat = "prop-dict attr-dict \`:\` type(results)";
    }
    def Sized : AttrDef<D, "Sized", [TypedAttrInterface]> {
      let mnemonic = "sized";
      let parameters = (ins "int":$n, AttributeSelfTypeParameter<"">:$type);
      let assemblyFormat = "\`<\` $n \`>\`";
    }
    def Outer : AttrDef<D, "Outer"> { let mnemonic = "outer"; let parameters = (ins "SizedAttr":$inner); let assemblyFormat = "\`<\` $inner \`>\`"; }
    def WeightsOp : Op<D, "weights"> {
      let arguments = (ins OptionalAttr<DenseF32ArrayAttr>:$weights, UnitAttr:$fast);
      let assemblyFormat = "oilist(\`weights\` $weights | \`fast\` $fast) attr-dict";
    }
    def LossyOp : Op<D, "lossy"> {
      let arguments = (ins OptionalAttr<I32Attr>:$a, OptionalAttr<I32Attr>:$b);
      let assemblyFormat = "(\`with\` $a^ \`and\` $b)? attr-dict";
    }
    def TailOp : Op<D, "tail"> {
      let arguments = (ins Variadic<I8>:$values);
      let results = (outs I8:$result);
      let assemblyFormat = "$values attr-dict";
    }
    def Map : AttrDef<D, "Names"> {
      let mnemonic = "names";
      let cppClassName = "Map";
      let parameters = (ins "int":$constructor, "int":$context, "int":$class, "int":$parser, "int":$__proto__);
      let assemblyFormat = "\`<\` params \`>\`";
    }
    def D_Operation : Op<D, "names"> {
      let arguments = (ins I8:$name, I8:$class, I32Attr:$constructor, I32Attr:$__proto__, StrAttr:$location, I8:$state, I8:$cast);
      let results = (outs I8:$results);
      let assemblyFormat = "$name $class $state $cast $constructor $__proto__ $location attr-dict";
    }`);
});

const roundTrips = (text) => expect(d.reprint(text)).toBe(text);

describe("generated code", () => {
  it("compiles, whatever the definitions' texts and names hold", () => {
    expect(typeErrors(path.join(d.folder, "out"))).toEqual([]);
  });

  it("keeps awkward text as text", () => {
    expect(d.TextOp.create(new Builder(d.ctx)).label).toBe('*/ ` ${x} {{y}} "q" \n');
    expect(refusal(() => d.reprint('%0 = "t.f"() : () -> f32\n"d.text"(%0) : (f32) -> ()'))).toContain(AWKWARD);
    expect(readFileSync(path.join(d.folder, "out/d/ops.ts"), "utf8")).toContain('a "quote" *\\/ a `tick` ${x} {{y}}');
  });

  it("gives way to the runtime's members by one rule", () => {
    const module = parse(d.ctx, '%0 = d.tail\n%1 = d.names %0 %0 %0 %0 1 2 "here"');
    const op = module.body.lastOp;
    expect([op.name, op.name_.type, op.constructor_, op._Proto__, op.location_]).toEqual([
      "d.names",
      i8(d.ctx),
      1,
      2,
      "here",
    ]);
    expect(op).toBeInstanceOf(d.Operation);
    expect(parseAttribute(d.ctx, "#d.names<1, 2, 3, 4, 5>")).toBe(
      d.Map_.get(d.ctx, { constructor_: 1, context_: 2, class: 3, parser: 4, _Proto__: 5 }),
    );
  });
});

describe("a format reads back what it prints", () => {
  it.each([
    ["an optional attribute outside a group", 'd.maybe end\nd.maybe 1 end\nd.maybe "t" end\nd.maybe 1 "t" end'],
    ["an optional parameter that starts a group", '"t.a"() {a = #d.tree<1 :>, b = #d.tree<1 <2> :>} : () -> ()'],
    ["an untyped attribute that a parenthesis closes", "d.closed : i1\nd.closed(1 : i8) : i1"],
    [
      "an array in the middle of a struct",
      '"t.a"() {a = #d.middle<a = 1, list = 2, 3, z = 4>, b = #d.middle<a = 1, list = , z = 4>} : () -> ()',
    ],
    ["segment sizes in prop-dict", "%a, %b:2 = d.sizes <{resultSegmentSizes = array<i32: 1, 2>}> : i1, i2, i3"],
    ["a self type inside another attribute", '"t.a"() {a = #d.outer<#d.sized<5> : i8>, b = #d.outer<<5>>} : () -> ()'],
    ["a dense array in an oilist", "d.weights weights [5.000000e-01] fast"],
    ["data that its group would hide", '"d.lossy"() <{b = 2 : i32}> : () -> ()\nd.lossy with 1 and 2'],
    ["operands that end an op before another's results", "%0 = d.tail \n%1 = d.tail \n%2 = d.tail %0, %1"],
  ])("%s", (_, text) => roundTrips(text));

  it("prints invalid IR in the generic form", () => {
    const module = parse(d.ctx, '"d.closed"() : () -> ()', { verify: false });
    expect(() => verify(module)).toThrow("lacks the required attribute 'type'");
    expect(print(module)).toContain('"d.closed"() : () -> ()');
  });
});
