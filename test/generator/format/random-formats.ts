// Random definitions whose formats draw on few tokens, so that most are ambiguous, and random instances of them.

export class Dice {
  constructor(seed) {
    this.state = seed;
  }

  below(count) {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * count);
  }

  oneIn = (count) => this.below(count) === 0;
  pick = (items) => items[this.below(items.length)];
  times = (least, most, make) =>
    Array.from({ length: least + this.below(most - least + 1) }, (_, index) => make(index));

  shuffled(items) {
    return items
      .map((item) => [this.below(2 ** 20), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  }
}

const LITERALS = [",", ",", ",", ",", ":", ":", "x", "x", "k", "", "", "-", "=", "|"];
const RARE_LITERALS = ["->", "i8", "true", "red", "loc", "attributes", "end", "\\\\n", " ", "/", "...", ..."<>()[{}"];
const tick = (text) => `\`${text}\``;
const literal = (dice) => tick(dice.pick(dice.oneIn(6) ? RARE_LITERALS : LITERALS));
const opening = (dice) => tick(dice.pick([",", ",", ",", "x", "k", ":", "end", dice.pick([..."(<{"])]));
const literals = (dice, most) => dice.times(0, most, () => literal(dice));

/** What the random definitions hold. */
export const PARTS = `
  include "mlir/IR/OpAsmInterface.td"
  def Hue : I32Enum<"Hue", "", [I32EnumCase<"red", 0>, I32EnumCase<"k", 1>, I32EnumCase<"odd", 2, "o-d">]>;
  def HueAttr : EnumAttr<D, Hue, "hue">;
  def Bits : I32BitEnum<"Bits", "", [I32BitEnumCaseNone<"no">, I32BitEnumCaseBit<"x", 0>, I32BitEnumCaseBit<"y", 1>]> {
    let separator = ", ";
  }
  def BitsAttr : EnumAttr<D, Bits, "bits">;
  def Box : AttrDef<D, "Box"> { let mnemonic = "box"; let parameters = (ins "int":$n); let assemblyFormat = "\`<\` $n \`>\`"; }
  def Tail : AttrDef<D, "Tail"> {
    let mnemonic = "tail";
    let parameters = (ins OptionalParameter<"::mlir::Attribute">:$a, DefaultValuedParameter<"int", "0">:$b);
    let assemblyFormat = "(\`at\` $a^)? (\`,\` $b^)?";
  }
  def Wrap : AttrDef<D, "Wrap"> { let mnemonic = "wrap"; let parameters = (ins "::mlir::Attribute":$a); let assemblyFormat = "$a"; }
  def Cell : TypeDef<D, "Cell"> {
    let mnemonic = "cell";
    let parameters = (ins DefaultValuedParameter<"int", "0">:$n);
    let assemblyFormat = "(\`<\` $n^ \`>\`)?";
  }
  def EndOp : Op<D, "end"> { let assemblyFormat = "attr-dict"; }
  def ScopeOp : Op<D, "scope", [NoTerminator, OpAsmOpInterface]> {
    let regions = (region AnyRegion:$body);
    let assemblyFormat = "$body attr-dict";
    let extraClassDeclaration = [{ static ::llvm::StringRef getDefaultDialect() { return "d"; } }];
  }`;

const TYPES = ["i8", "!d.cell", "!d.cell<2>", "(i8) -> i8", "tuple<i8>", "token"];
const ANY = ["1 : i8", "true", '"s"', "@f", "@f::@g", "{k = 1}", "{}", "[1]", "unit", "i8", "#d.box<1>", "#u.v"];
const ALIASED = ["affine_map<(d0) -> (d0)>", 'loc("here")'];

/** For each kind of attribute: its constraint, its class, and some values. */
const ATTRIBUTES = [
  ["I32Attr", "::mlir::IntegerAttr", ["0 : i32", "-3 : i32"]],
  ["F32Attr", "::mlir::FloatAttr", ["1.5 : f32"]],
  ["BoolAttr", "::mlir::BoolAttr", ["true", "false"]],
  ["StrAttr", "::mlir::StringAttr", ['"s"', '"t" : i8']],
  ["SymbolRefAttr", "::mlir::SymbolRefAttr", ["@f", "@f::@g"]],
  ["TypeAttr", "::mlir::TypeAttr", TYPES],
  ["AnyAttr", "::mlir::Attribute", [...ANY, ...ALIASED]],
  ["DictionaryAttr", "::mlir::DictionaryAttr", ["{}", "{k}"]],
  ["DenseI32ArrayAttr", "::mlir::DenseI32ArrayAttr", ["array<i32>", "array<i32: 1, 2>"]],
  ["HueAttr", "HueAttr", ["#d<hue red>", "#d<hue k>", '#d<hue "o-d">']],
  ["BitsAttr", "BitsAttr", ["#d<bits no>", "#d<bits x>", "#d<bits x, y>"]],
  ["Box", "BoxAttr", ["#d.box<1>"]],
  ["Tail", "TailAttr", ["#d.tail", "#d<tail, 2>", '#d<tail at "s">', "#d<tail at @f, 2>"]],
  ["Wrap", "WrapAttr", ["#d<wrap #d.box<1>>", '#d<wrap "s">']],
];

/** Lays out pieces of syntax with literals between, some of the optional ones in groups. */
function layOut(dice, pieces) {
  const spell = ({ text }) => text;
  const parts = [];
  for (const rest = [...pieces]; rest.length > 0; ) {
    const piece = rest.shift();
    parts.push(...literals(dice, 1 + dice.below(2)));
    if (!piece.mayAnchor || dice.oneIn(4)) parts.push(piece.text);
    else {
      const others = rest[0]?.mayAnchor && dice.oneIn(4) ? [spell(rest.shift())] : [];
      const start = dice.oneIn(3) ? [] : [opening(dice), ...literals(dice, 1)];
      const body = [...start, `${piece.text}^`, ...literals(dice, 1), ...others].join(" ");
      if (dice.oneIn(8)) parts.push(`(${opening(dice)}) : (${body})?`);
      else parts.push(dice.oneIn(8) ? `(${body}) : (${literal(dice)})?` : `(${body})?`);
    }
  }
  return [...parts, ...literals(dice, 1)].join(" ");
}

function randomMember(dice, name) {
  const arity = dice.pick(["single", "Optional", "Optional", "Variadic"]);
  const wrap = (constraint) => (arity === "single" ? constraint : `${arity}<${constraint}>`);
  const count = () => (arity === "single" ? 1 : dice.below(arity === "Optional" ? 2 : 3));
  const piece = (text, mayAnchor = arity !== "single") => ({ text, mayAnchor });
  switch (dice.pick(["operands", "operands", "results", "attributes", "attributes", "attributes", "unit", "regions"])) {
    case "operands": {
      const isFixed = dice.oneIn(2);
      const pieces = [piece(`$${name}`), ...(isFixed ? [] : [piece(`type($${name})`)])];
      const draw = () => Array.from({ length: count() }, () => (isFixed ? 0 : dice.below(TYPES.length)));
      return { role: "operands", declared: `${wrap(isFixed ? "I8" : "AnyType")}:$${name}`, pieces, draw };
    }
    case "results": {
      const isCell = dice.oneIn(3);
      const draw = () => Array.from({ length: count() }, () => dice.pick(isCell ? TYPES.slice(1, 3) : TYPES));
      const declared = `${wrap(isCell ? "Cell" : "AnyType")}:$${name}`;
      return { role: "results", declared, pieces: [piece(`type($${name})`)], draw };
    }
    case "regions": {
      const draw = () => [dice.pick(["{}", "{^bb0:}", '{"d.end"() : () -> ()}'])];
      return { role: "regions", declared: `AnyRegion:$${name}`, pieces: [piece(`$${name}`, true)], draw };
    }
    case "unit": {
      const draw = () => (dice.oneIn(2) ? [name] : []);
      return { role: "attributes", declared: `UnitAttr:$${name}`, pieces: [piece(`$${name}`, true)], draw };
    }
    default: {
      const [constraint, , values] = dice.pick(ATTRIBUTES);
      const directive = /^(Hue|Bits)/.test(constraint) && dice.oneIn(2) ? "enum" : dice.oneIn(8) && "qualified";
      return {
        role: "attributes",
        declared: `${arity === "single" ? constraint : `OptionalAttr<${constraint}>`}:$${name}`,
        pieces: [piece(directive ? `${directive}($${name})` : `$${name}`)],
        draw: () => (arity === "single" || dice.oneIn(2) ? [`${name} = ${dice.pick(values)}`] : []),
      };
    }
  }
}

/** The definitions of the values that ops use, `%0` and on. */
export const OPERANDS = TYPES.map((type, index) => `%${index} = "u.make"() : () -> (${type})`).join("\n");

/** An op's definition, and a function that gives an instance in the generic form. */
export function randomOp(dice, index) {
  const members = dice.times(1, 4, (at) => randomMember(dice, `m${at}`));
  const of = (...roles) => members.filter(({ role }) => roles.includes(role));
  const list = (...roles) => of(...roles).map(({ declared }) => declared);
  const isSized = (role) => list(role).filter((each) => /^(Optional|Variadic)</.test(each)).length > 1;
  const sized = ["Operand", "Result"].filter((role) => isSized(`${role.toLowerCase()}s`));
  const pieces = dice.shuffled(members.flatMap((member) => member.pieces));
  const clauses = dice.oneIn(5) ? pieces.filter(({ mayAnchor }) => mayAnchor).slice(0, 3) : [];
  const keywords = dice.shuffled(["x", "k", "end", ":"]);
  const oilist = `oilist${dice.oneIn(3) ? "<`,`>" : ""}(${clauses.map(({ text }, at) => `${tick(keywords[at])} ${text}`).join(" | ")})`;
  const extras = [dice.pick(["attr-dict", "attr-dict", "attr-dict-with-keyword"]), ...(clauses.length ? [oilist] : [])];
  const all = [...pieces.filter((each) => !clauses.includes(each)), ...extras.map((text) => ({ text }))];
  const definition = `def R${index}Op : Op<D, "r${index}", [NoTerminator${sized.map((role) => `, AttrSized${role}Segments`).join("")}]> {
    let arguments = (ins ${list("operands", "attributes")}); let results = (outs ${list("results")});
    let regions = (region ${list("regions")}); let assemblyFormat = "${layOut(dice, dice.shuffled(all))}"; }`;
  const instance = (name) => {
    const draw = (role) => of(role).map((member) => member.draw());
    const drawn = { Operand: draw("operands"), Result: draw("results") };
    const sizes = sized.map(
      (role) => `${role.toLowerCase()}SegmentSizes = array<i32: ${drawn[role].map(({ length }) => length)}>`,
    );
    const [operands, results, regions] = [drawn.Operand.flat(), drawn.Result.flat(), draw("regions").flat()];
    return [
      results.length > 0 ? `%${name}:${results.length} =` : "",
      `"d.r${index}"(${operands.map((each) => `%${each}`)}) <{${[...draw("attributes").flat(), ...sizes]}}>`,
      regions.length > 0 ? `(${regions})` : "",
      dice.oneIn(4) ? "{u.extra}" : "",
      `: (${operands.map((each) => TYPES[each])}) -> (${results})`,
    ].join(" ");
  };
  return { definition: definition.replaceAll("\n", ""), instance };
}

function randomParameter(dice, name) {
  const [cppType, fallback, draw] = dice.pick([
    ["int", "0", () => dice.pick([0, 3, -1])],
    ["int", "0", () => dice.pick([0, 3, -1])],
    ["bool", "false", () => dice.oneIn(2)],
    ["double", "0.0", () => dice.pick([0, 1.5])],
    ["std::string", '\\"\\"', () => dice.pick(["", "s>"])],
    ["Hue", "Hue::red", () => dice.pick(["red", "k", "o-d"])],
    ["::llvm::ArrayRef<int>", dice.oneIn(3) ? "{1}" : "{}", () => dice.times(0, 3, () => dice.below(3))],
    ["::mlir::Type", undefined, (read) => read.type(dice.pick(TYPES))],
    ["CellType", undefined, (read) => read.type(dice.pick(TYPES.slice(1, 3)))],
    ...dice
      .times(4, 4, () => dice.pick(ATTRIBUTES))
      .map(([, cpp, values]) => [cpp, undefined, (read) => read.attribute(dice.pick(values))]),
  ]);
  const isOptional = dice.oneIn(2);
  const optional = fallback ? `DefaultValuedParameter<"${cppType}", "${fallback}">` : `OptionalParameter<"${cppType}">`;
  return {
    name,
    declared: `${isOptional ? optional : `"${cppType}"`}:$${name}`,
    text: `$${name}`,
    mayAnchor: isOptional,
    draw: (read) => (isOptional && dice.oneIn(2) ? undefined : draw(read)),
  };
}

/** The definition of an attribute or a type, and of an op that holds one stripped; and a function that gives its fields. */
export function randomValue(dice, index) {
  const parameters = dice.times(1, 4, (at) => randomParameter(dice, `p${at}`));
  const family = dice.pick(["Attr", "Type"]);
  const inStruct = dice.oneIn(5) ? parameters.slice(dice.below(parameters.length)) : [];
  const struct = inStruct.length > 0 ? [{ text: `struct(${inStruct.map(({ text }) => text)})` }] : [];
  const pieces = dice.oneIn(8)
    ? [{ text: "params" }]
    : [...parameters.filter((each) => !inStruct.includes(each)), ...struct];
  const body = layOut(dice, dice.shuffled(pieces));
  const held =
    family === "Attr"
      ? [`let arguments = (ins V${index}:$v);`, "$v"]
      : [`let results = (outs V${index}:$v);`, "type($v)"];
  const definition = `def V${index} : ${family}Def<D, "V${index}"> { let mnemonic = "v${index}";
    let parameters = (ins ${parameters.map(({ declared }) => declared)});
    let assemblyFormat = "${dice.oneIn(3) ? body : `\`<\` ${body} \`>\``}"; }
    def H${index}Op : Op<D, "h${index}"> { ${held[0]} let assemblyFormat = "attr-dict ${held[1]} ${literals(dice, 2).join(" ")}"; }`;
  const fields = (read) => Object.fromEntries(parameters.map(({ name, draw }) => [name, draw(read)]));
  return {
    definition: definition.replaceAll("\n", ""),
    className: `V${index}${family}`,
    holder: `H${index}Op`,
    fields,
  };
}
