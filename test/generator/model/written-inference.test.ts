import { parse, verify } from "odsgen/runtime";
import { expect, it } from "vitest";
import { dialect, refusal, typeErrors } from "../../support.js";

const op = (name, body) => `
  def D_${name}Op : Op<D, "${name.toLowerCase()}", [InferTypeOpInterface]> {
    let arguments = (ins Variadic<I32>:$inputs); let results = (outs Variadic<AnyType>:$outputs);
    let assemblyFormat = "$inputs attr-dict";
    let extraClassDeclaration = [{
      static LogicalResult inferReturnTypes(MLIRContext *ctx, std::optional<Location>, ValueRange given,
          DictionaryAttr attrs, OpaqueProperties, RegionRange, SmallVectorImpl<Type> &found) { ${body} }
    }];
  }`;

it("infers result types by a body that stands in the definition", async () => {
  const { newContext, reprint, folder, result } = await dialect(
    op("Flag", "found.assign({IntegerType::get(ctx, 1), IndexType::get(ctx)}); return success();") +
      op("Echo", "TypeRange all = given.getTypes(); found.assign(all.begin(), all.end()); return mlir::success();") +
      op("Head", "found.push_back(given[0].getType()); return ::mlir::success();") +
      op("Picky", "if (given.empty()) return failure(); found.push_back(given[0].getType()); return success();"),
  );
  expect(result.gaps.map(({ hook }) => hook)).toEqual(["PickyOp.inferResultTypes"]);
  const text = '%x = "t.x"() : () -> i32\n%a:2 = d.flag\n%b:2 = d.echo %x, %x\n%c = d.head %x, %x';
  const uses = '\n"t.use"(%a#0, %a#1, %b#1, %c) : (i1, index, i32, i32) -> ()';
  expect(reprint(text + uses)).toContain("(i1, index, i32, i32)");
  const verdict = (source) => refusal(() => verify(parse(newContext(), source)));
  expect(verdict(text + uses)).toBe("accepted");
  expect(verdict('%a = "d.flag"() : () -> i1')).toContain("its result types are those that it infers");
  expect(verdict("%c = d.head")).not.toBe("accepted");
  expect(typeErrors(folder)).toEqual([]);
}, 60_000);
