import fc from "fast-check";
import { predicates, values } from "./cases.js";

const sources = [...predicates, ...values].map(([source]) => source).filter((source) => !source.includes("@ts"));
const tokenLists = sources.map((source) => source.match(/\w+|[=!<>]=|&&|\|\||::|\W/g));

/** A case with a few tokens changed. */
export const damaged = fc
  .tuple(fc.constantFrom(...tokenLists), fc.nat(), fc.nat(3), fc.constantFrom("", ...tokenLists.flat()))
  .map(([tokens, at, length, other]) => tokens.toSpliced(at % tokens.length, length, other).join(""));

const ATOMS = `type attr count size edge flags mask text shape 0 1 2u -1 1.5 true "a" nullptr Edge::Both Flags::A
  isa<VectorType>(type) isa<IndexType>(type) isa<BoolAttr>(attr) isa<IntegerAttr>(attr) cast<VectorType>(type).getRank()
  dyn_cast<TensorType>(type) mask.getType() $_builder.getF32Type() cast<BoolAttr>(attr).getValue() shape[0]
  cast<IntegerAttr>(attr).getInt() count==1 count==2 edge==Edge::Rising edge==Edge::Falling size!=0`.split(/\s+/);

/** Operators over values of every kind, which meet each other and TypeScript's narrowing. */
export const { mixed } = fc.letrec((tie) => ({
  mixed: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...ATOMS),
    fc
      .tuple(tie("mixed"), fc.constantFrom(..."&& && && || || || == != < + - / & >>".split(" ")), tie("mixed"))
      .map((parts) => `(${parts.join(" ")})`),
    tie("mixed").map((operand) => `!(${operand})`),
    fc.tuple(tie("mixed"), tie("mixed"), tie("mixed")).map(([test, yes, no]) => `(${test} ? ${yes} : ${no})`),
  ),
}));
