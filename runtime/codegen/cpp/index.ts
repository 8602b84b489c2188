// What translated C++ calls.
export { compareStrings } from "../../core/bytes.js";
export { type OpInfo, opInfoNamed } from "../../ir/definition/op-info.js";
export { allAttributes } from "../../text/print/op-printer.js";
export * from "./ap-int.js";
export * from "./builtin.js";
export * from "./errors.js";
export * from "./integers.js";
export * from "./ir.js";
export * from "./lists.js";
export * from "./strings.js";
export * from "./tables.js";
export * from "./values.js";
