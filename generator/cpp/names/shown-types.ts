// The types that generated signatures use. They are fewer and looser than those inside translated code.
import { isInstanceType } from "../types/classes.js";
import type { ValueType } from "../types/types.js";
import * as T from "../types/value-types.js";
import { libraryObject } from "./resolve.js";

const OTHER_CLASSES =
  /^mlir::(Value|OpResult|BlockArgument|TypedValue<.*|Region|Block|AffineMap|IntegerSet|MLIRContext|APFloat|Builder)$/;

/** Undefined for a type that a definition alone cannot put in a signature. */
export function shownType(type: ValueType): ValueType | undefined {
  switch (type.kind) {
    case "status":
      return type.isParseResult ? undefined : T.BOOL;
    case "integer":
      return type.enumeration ? undefined : T.declarable(type);
    case "array": {
      const element = shownType(type.element);
      return element && { ...T.arrayOf(element), typedArray: type.typedArray };
    }
    case "optional": {
      const value = shownType(type.value);
      return value && T.optional(value, type.wrapper);
    }
    case "pointer":
      return shownType(type.target);
    case "object":
      if (isInstanceType(type, "APInt")) return T.WIDTHLESS;
      if (type.class.cppName === "mlir::TypedValue<mlir::Type>") return libraryObject("Value");
      if (isInstanceType(type, "OpBuilder")) return libraryObject("Builder");
      if (type.class.family === "other") return OTHER_CLASSES.test(type.class.cppName) ? type : undefined;
      return type.class.declared?.outline.file.path ? undefined : type;
    case "tuple":
    case "function":
      return undefined;
    default:
      return type;
  }
}
