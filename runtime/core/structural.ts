import { bytesOf, compareBytes } from "./bytes.js";
import { Interned } from "./interned.js";

/** Lets a class that is used as a parameter be compared by content. Other classes are compared by identity. */
export interface Hashable {
  hashCode(): number;
  equals(other: unknown): boolean;
}

const isHashable = (value: object): value is Hashable => "hashCode" in value;
const mix = (hash: number, next: number): number => Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) ^ next;

/** Hashes primitives, interned values, arrays, typed arrays, maps, plain objects and `Hashable`s. */
export function hashValue(value: unknown): number {
  switch (typeof value) {
    case "number":
      return value === (value | 0) ? value : mix(value / 2 ** 32, value * 2 ** 16);
    case "bigint":
      return value >= -0x80000000n && value <= 0x7fffffffn ? Number(value) : hashString(value.toString(32));
    case "string":
      return hashString(value);
    case "boolean":
      return value ? 1 : 2;
    case "object":
      return value === null ? 0 : hashObject(value);
    default:
      return 0;
  }
}

function hashString(text: string): number {
  let hash = text.length;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash;
}

function hashObject(value: object): number {
  if (Array.isArray(value)) {
    let hash = value.length;
    for (let i = 0; i < value.length; i++) hash = mix(hash + 1, hashValue(value[i]));
    return hash;
  }
  if (value instanceof Interned) return value.uid;
  if (ArrayBuffer.isView(value)) return hashBytes(bytesOf(value));
  if (value instanceof Map) return hashObject([...value]);
  if (isHashable(value)) return value.hashCode();
  // A sum, because the order of a plain object's keys means nothing.
  return value.constructor === Object ? Object.values(value).reduce((sum, item) => (sum + hashValue(item)) | 0, 0) : 0;
}

function hashBytes(bytes: Uint8Array): number {
  let hash = bytes.length;
  for (let i = 0; i < bytes.length; i++) hash = Math.imul(hash ^ bytes[i], 0x01000193);
  return hash;
}

/** Deep equality, for primitives, interned values, arrays, typed arrays, maps, plain objects and `Hashable`s. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) if (!sameValue(a[i], b[i])) return false;
    return true;
  }
  if (a instanceof Interned) return false;
  if (ArrayBuffer.isView(a)) return ArrayBuffer.isView(b) && compareBytes(bytesOf(a), bytesOf(b)) === 0;
  if (a instanceof Map) return b instanceof Map && sameValue([...a], [...b]);
  if (isHashable(a)) return a.equals(b);
  if (a.constructor !== Object || b.constructor !== Object) return false;
  return Object.keys({ ...a, ...b }).every((key) => sameValue(Reflect.get(a, key), Reflect.get(b, key)));
}
