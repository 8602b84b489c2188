import { typeRef, valueRef } from "../support/code.js";
import type { Def } from "../tablegen/index.js";
import { enumCppName } from "./catalog.js";
import { children, documentation, flag, integer, text } from "./fields.js";
import type { Enum } from "./model.js";
import type { DialectScope } from "./scope.js";

/** An enum, which is generated in the dialect that owns it, or else in each that uses it. */
export function enumOf(user: DialectScope, def: Def): Enum {
  const cppName = enumCppName(def);
  const declared = user.workspace.catalog.declared.get(cppName);
  const scope = declared?.owner ? user.workspace.scopeOf(declared.owner) : user;
  const model = scope.enums.get(cppName) ?? buildEnum(scope, def, cppName);
  scope.enums.set(cppName, model);
  return model;
}

function buildEnum(scope: DialectScope, def: Def, cppName: string): Enum {
  const name = scope.declare(text(def, "className"), "enums");
  const module = `${scope.name}/enums`;
  const width = Number(integer(def, "bitwidth"));
  const isBitEnum = def.isA("BitEnumBase");
  const cases: { symbol: string; spelling: string; value: bigint }[] = [];
  for (const each of children(def, "enumerants")) {
    const [symbol, spelling, value] = [
      text(each, "symbol"),
      text(each, "str"),
      BigInt.asUintN(width, integer(each, "value")),
    ];
    const twin = cases.find((other) => other.spelling === spelling);
    if (twin && twin.value !== value) {
      const message = `cases '${twin.symbol}' and '${symbol}' of ${name} are both spelt '${spelling}', so text could not tell them apart`;
      scope.problems.error(message, each.location, "give one of them another spelling");
    }
    cases.push({ symbol, spelling, value });
  }
  return {
    name,
    location: def.location,
    caseName: isBitEnum ? scope.declare(`${name}Case`, "enums") : name,
    summary: documentation(def).summary,
    description: "",
    info: { cppName, isBitEnum, width, type: typeRef(module, name), value: valueRef(module, name), cases },
    width,
    separator: text(def, "separator"),
    primaryGroups: flag(def, "printBitEnumPrimaryGroups"),
    quotesFlags: flag(def, "printBitEnumQuoted"),
  };
}
