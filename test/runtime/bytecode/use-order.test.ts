import { parse, readBytecode, writeBytecode } from "odsgen/runtime";
import { expect, it } from "vitest";
import { newContext, producerOf, stored } from "../../fixtures/bytecode/files.js";

const bytes = stored("uses.mlirbc");
const parsed = () => parse(newContext(), stored("uses.mlir"), { filename: "uses.mlir" });
const usersOf = (module) =>
  module.body.firstOp.results.map(({ uses }) => uses.map(({ owner }) => owner.name.at(-1)).join(""));

it("reads the order of uses that MLIR stored, as moves and in full", () => {
  expect(usersOf(parsed())).toEqual(["4444441320", "132"]);
  expect(usersOf(readBytecode(newContext(), bytes))).toEqual(["4444441320", "132"]);
});

it("stores it as MLIR does", () => {
  expect(writeBytecode(parsed(), { producer: producerOf(bytes) })).toEqual(bytes);
});
