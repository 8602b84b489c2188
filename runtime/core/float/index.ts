export { type FloatFormat, type FloatFormatName, floatFormats } from "./formats.js";
export { decodeFloat, encodeFloat } from "./narrow.js";
export { printDouble, printFloatBits } from "./print.js";
export { FloatValue } from "./value.js";
