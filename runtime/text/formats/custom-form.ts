import { holdsExcusedAttribute } from "../../ir/definition/constraints.js";
import type { OpClass } from "../../ir/definition/op-definition.js";
import type { OpInfo } from "../../ir/definition/op-info.js";
import type { Operation } from "../../ir/operation.js";
import { isBareIdentifier } from "../escapes.js";
import { isAttributeKeyword } from "../parse/attribute.js";
import { isTypeKeyword } from "../parse/type.js";
import type { OpPrinter } from "../print/op-printer.js";
import type { OpFormatChecks } from "./format-checks.js";

/** Decides whether an op can print in its custom form. There is one for each op name. */
export class CustomForm {
  /** The op's name inside a region whose default dialect is the op's own. */
  readonly shortName: string;
  private readonly exists: boolean;
  private readonly readsBack: OpFormatChecks["readsBack"];
  private readonly trailingKeywords: readonly string[] | undefined;

  constructor(private readonly info: OpInfo) {
    const { name, dialectName, behavior, hooks } = info;
    const checks: (OpClass & OpFormatChecks) | undefined = hooks.print ? undefined : info.opClass;
    const mnemonic = name.slice(dialectName.length + 1);
    this.shortName = isBareIdentifier(mnemonic) && !mnemonic.includes(".") && mnemonic !== "loc" ? mnemonic : name;
    this.exists = behavior.print !== undefined && isBareIdentifier(name);
    this.readsBack = checks?.readsBack;
    this.trailingKeywords = checks?.trailingKeywords?.();
  }

  canPrint(op: Operation, printer: OpPrinter): boolean {
    if (!this.exists || holdsExcusedAttribute(op) || this.info.behavior.canPrint?.(op) === false) return false;
    return this.readsBack?.(op, printer) ?? true;
  }

  /** Whether this op's parser could consume `word` from the start of the next line. */
  mayTake(word: string): boolean {
    const keywords = this.trailingKeywords;
    return keywords !== undefined && (keywords.includes(word) || isTypeKeyword(word) || isAttributeKeyword(word));
  }
}
