import type { OpParser, UnresolvedOperand } from "odsgen/hooks";
import { type Attribute, IndexType, index, StringAttr, type Type } from "odsgen/runtime";
import {
  AllReduceOperation,
  AllReduceOperationAttr,
  AsyncTokenType,
  CompilationTarget,
  type Hooks,
  SelectObjectAttr,
} from "../index.js";

/** `async [%a, %b]`. Either part may be left out. */
export function parseAsync(parser: OpParser): [token: Type | undefined, dependencies: UnresolvedOperand[]] {
  const isAsync = parser.consumeKeyword("async");
  if (isAsync && parser.resultCount === 0)
    throw parser.error("an op that is 'async' needs a name for its token", parser.nameOffset);
  const dependencies = parser.at("[") ? parser.parseList("[", () => parser.parseOperand()) : [];
  return [isAsync ? AsyncTokenType.get(parser.context) : undefined, dependencies];
}

const isDefaultHandler = (handler: Attribute): boolean => handler instanceof SelectObjectAttr && !handler.target;

export const directives: NonNullable<Hooks["custom"]> = {
  AsyncDependencies: {
    parse: parseAsync,
    print(printer, _op, token, dependencies) {
      if (token) printer.write("async");
      if (dependencies.length === 0) return;
      printer.write(token ? " [" : "[");
      printer.printOperands(dependencies);
      printer.write("]");
    },
  },

  // `: i32`, for all the sizes of a launch. Left out, it is `index`.
  LaunchDimType: {
    parse(parser, clusterSize) {
      const type = parser.consume(":") ? parser.parseType() : index(parser.context);
      const clusterType = clusterSize && type;
      return [type, clusterType, clusterType, clusterType];
    },
    print(printer, _op, type) {
      if (type instanceof IndexType) return;
      printer.write(": ");
      printer.printType(type);
    },
  },

  // `args(%a : i32, %b : f32)`
  LaunchFuncOperands: {
    parse(parser) {
      const types: Type[] = [];
      const parseOperand = (): UnresolvedOperand => {
        const operand = parser.parseOperand();
        parser.expect(":");
        types.push(parser.parseType());
        return operand;
      };
      return [parser.consumeKeyword("args") ? parser.parseList("(", parseOperand) : [], types];
    },
    print(printer, _op, operands) {
      if (operands.length === 0) return;
      printer.write("args(");
      printer.printList(operands, (operand) => {
        printer.write(`${printer.nameOf(operand)} : `);
        printer.printType(operand.type);
      });
      printer.write(")");
    },
  },

  AllReduceOperation: {
    parse: (parser) => [
      parser.at("identifier")
        ? AllReduceOperationAttr.get(parser.context, { value: AllReduceOperation.parse(parser) })
        : undefined,
    ],
    print: (printer, _op, operation) => operation && printer.printStripped(operation),
  },

  // `<#gpu.select_object<1>>`. Left out, it selects the first object.
  OffloadingHandler: {
    parse(parser) {
      if (!parser.consume("<")) return [SelectObjectAttr.get(parser.context)];
      const handler = parser.parseAttribute();
      parser.expect(">");
      return [handler];
    },
    print(printer, _op, handler) {
      if (!handler || isDefaultHandler(handler)) return;
      printer.write("<");
      printer.printAttribute(handler);
      printer.write(">");
    },
  },

  // `assembly = "..."`, or the string alone for a fat binary.
  Object: {
    parse(parser) {
      const hasFormat = parser.at("identifier");
      const format = hasFormat ? CompilationTarget.parse(parser) : "fatbin";
      if (hasFormat) parser.expect("=");
      return [format, parser.parseAttributeOf(StringAttr)];
    },
    print(printer, format, object) {
      if (format !== "fatbin") printer.write(`${format} = `);
      printer.printAttribute(object);
    },
  },
};
