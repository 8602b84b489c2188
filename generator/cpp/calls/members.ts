// The members of an object: its fields, and calls of its functions.
import type { Code } from "../../support/code.js";
import { bindArguments, libraryObject, lookupOrder, ownMembers, scopeInside } from "../names/resolve.js";
import { parseExpression } from "../syntax/parse.js";
import { Refusal, refuse } from "../syntax/refusal.js";
import type { NamePart } from "../syntax/tree.js";
import { shortName } from "../types/classes.js";
import { describe } from "../types/spelling.js";
import type { ClassInfo, Generated, Getter } from "../types/types.js";
import * as T from "../types/value-types.js";
import type { Body } from "../values/body.js";
import { convert, presence } from "../values/conversions.js";
import { accessorOf, dereference, fieldOf, tupleItem } from "../values/places.js";
import { closed, type Term, unwrap } from "../values/terms.js";
import { dot, invoke, objectLiteral } from "../values/typescript.js";
import { isCastName, testTrait, translateCast } from "./casts.js";
import { overloadsOf } from "./functions.js";
import { callUnknown } from "./hooks.js";
import { type Arguments, callBest, choose, generatedOverload, type Overload } from "./overloads.js";
import { fillScript } from "./scripts.js";
import { fieldsOf } from "./structs.js";
import { classWithMembers } from "./tables.js";
import { conversionsOf, cursorItem, receiverFor, withRanges } from "./user-conversions.js";

function getterOverload({ type, read, inCpp }: Getter, owner: ClassInfo, self: Term, body: Body): Overload {
  if (!inCpp) return generatedOverload({ parameters: [], result: type, write: read }, self, body);
  const env = {
    scope: scopeInside(owner, body.env.scope.symbols),
    locals: new Map(),
    outer: (name: string) => (name === "$_self" ? self : undefined),
  };
  return ({ args }) =>
    args.length > 0
      ? undefined
      : { rank: 0, apply: () => body.within(env, () => body.evaluate(parseExpression(inCpp))) };
}

/** The overloads of `get` for a declared attribute or type, with and without a context. */
function plainGetOverloads(info: ClassInfo): Generated[] {
  const result = T.objectOf(info);
  const stored = info.enum;
  const fields = stored
    ? [{ name: "", type: { kind: "enum", enum: stored } as const, hasDefault: false }]
    : info.parameters?.();
  if (!fields) return [];
  const parameters = fields.map(({ type, hasDefault }) => ({
    type,
    isOptional: hasDefault || type.kind === "optional",
  }));
  const write = (context: Code, args: readonly Code[]): Code => {
    if (stored) return invoke(stored.value, "toAttr", context, args[0]);
    return invoke(
      info.value,
      "get",
      context,
      ...(fields.length > 0 ? [objectLiteral(args.map((arg, index) => [fields[index].name, arg]))] : []),
    );
  };
  return [
    {
      isStatic: true,
      result,
      parameters: [{ type: libraryObject("MLIRContext") }, ...parameters],
      write: (_, [context, ...args]) => write(context, args),
    },
    { isStatic: true, result, parameters, write: (_, args, context) => write(context(), args) },
  ];
}

/** The overloads of `name` that one class declares itself, not counting inherited ones. */
function overloadsIn(owner: ClassInfo, name: string, self: Term | undefined, body: Body): Overload[] {
  const getter = self && owner.getter?.(name);
  const settable = self && owner.settable?.(name);
  const setter: Generated[] = settable
    ? [
        {
          parameters: [{ type: settable.type }],
          result: T.VOID,
          write: (receiver, [value]) => `${settable.read(receiver)} = ${value}`,
        },
      ]
    : [];
  const generated = [...setter, ...(owner.generated?.(name) ?? [])];
  const written = overloadsOf(ownMembers(owner, name, body.env.scope.symbols), receiverFor(body, { self }), body);
  // The plain `get` ranks lower, since a builder in the definition may have the same parameters and then replaces it.
  const plain =
    name === "get"
      ? plainGetOverloads(owner).map((each, index) => demoted(generatedOverload(each, self, body), index + 0.1))
      : [];
  return [
    ...(getter ? [getterOverload(getter, owner, self, body)] : []),
    ...generated.map((each) => generatedOverload(each, self, body)),
    ...written,
    ...plain,
  ];
}

const demoted =
  (overload: Overload, by: number): Overload =>
  (given) => {
    const match = overload(given);
    return match && { ...match, rank: match.rank + by };
  };

export function* memberGroups(
  info: ClassInfo,
  name: string,
  self: Term | undefined,
  body: Body,
): Generator<Overload[]> {
  // A class does not inherit the `get` of its base.
  const owners = name === "get" && !self && info.family !== "other" ? [info] : lookupOrder(info);
  for (const owner of owners) yield overloadsIn(owner, name, self, body);
}

/** Calls the plain `get` and ignores custom builders, as `Base::get` and `$_get` do. */
export function callPlainGet(info: ClassInfo, args: readonly Term[], body: Body): Term {
  const overloads = plainGetOverloads(info).map((each) => generatedOverload(each, undefined, body));
  return callBest("get", [overloads], { args }) ?? refuse(`'${shortName(info.cppName)}' has no 'get'`);
}

/** Undefined if the class has no function of that name. */
export function callInClass(
  info: ClassInfo,
  part: NamePart,
  self: Term | undefined,
  args: readonly Term[],
  body: Body,
): Term | undefined {
  const { name } = part;
  if (self && name === "hasTrait" && part.args) return testTrait(self, part, body);
  if (self && name === "getValue" && info.enum) return convert(self, { kind: "enum", enum: info.enum }, body);
  const given: Arguments = { args, explicit: bindArguments(part.args ?? [], body.env.scope) };
  const best = choose(memberGroups(info, name, self, body), given);
  const found =
    best instanceof Refusal
      ? callBest(name, memberGroups(info, name, self, body), { ...given, args: withRanges(name, args) })
      : best?.apply();
  const isEdge = self?.type.kind === "array" && found && cursorItem(found) && /^c?(begin|end)$/.test(name);
  return isEdge ? { ...found, edge: { list: self, isEnd: name.endsWith("end") } } : found;
}

/** The object on the left of `.` or `->`, dereferenced as needed. */
export function objectOf(given: Term, isArrow: boolean, body: Body): Term {
  const term = given.pointee ? given : closed(given);
  const { type } = term;
  if (type.kind === "optional" && (isArrow || (!type.wrapper && T.isNullable(type.value)))) {
    const value = dereference(term, body);
    return isArrow && type.wrapper ? unwrap(value) : value;
  }
  if (!isArrow) return term;
  if (type.kind === "pointer") return unwrap(dereference(term, body));
  const through =
    type.kind === "object" && type.class.family !== "op"
      ? callInClass(type.class, { name: "operator->" }, term, [], body)
      : undefined;
  // `op->x` is a member of `Operation`, even where the op's own class has one of that name.
  if (!through) return T.classOf(type)?.family === "op" ? { ...term, type: libraryObject("Operation") } : term;
  return through.type.kind === "pointer" || through.type.kind === "optional"
    ? unwrap(dereference(through, body))
    : through;
}

export function callMember(given: Term, part: NamePart, isArrow: boolean, args: readonly Term[], body: Body): Term {
  const { name } = part;
  if (given.members) return given.members(name, { types: bindArguments(part.args ?? [], body.env.scope), args });
  if (isCastName(name) && args.length === 0) return translateCast(part, given, body);
  // A value of unknown type is assumed to be a `Type` if the method is one that only types have.
  const isType = given.type.kind === "void" && given.open && /^(is[A-Z]|getIntOr)/.test(name);
  const whole = isType ? convert(given, libraryObject("Type"), body) : given;
  const isBare = !isArrow && (whole.type.kind !== "optional" || !whole.type.wrapper) && whole.type.kind !== "void";
  // The model does not say whether an accessor gives a `std::optional` or a handle that may be null.
  if (isBare && name === "has_value") return presence(whole);
  if (isBare && name === "value_or")
    return callMember(
      {
        ...whole,
        type:
          whole.type.kind === "optional"
            ? { ...whole.type, wrapper: "optional" }
            : { ...T.optional(whole.type, "optional"), isEngaged: true },
      },
      part,
      false,
      args,
      body,
    );
  const object = objectOf(whole, isArrow, body);
  const result = findMember(object, part, args, body);
  if (result) return result;
  if (name === "value" && isBare) return object;
  const info = T.classOf(object.type);
  if (info?.knownOnly && !part.args) return callUnknown(`${shortName(info.cppName)}_${name}`, [object, ...args], body);
  return refuse(`${describe(object.type)} has no known member '${name}'`);
}

export function findMember(object: Term, part: NamePart, args: readonly Term[], body: Body): Term | undefined {
  const { type } = object;
  // `index()` and `value()` of an item of `enumerate`.
  if (type.kind === "tuple" && /^(index|value)$/.test(part.name))
    return tupleItem(object, part.name === "index" ? 0 : 1, body);
  const isTyped =
    type.kind === "array" && type.typedArray !== undefined && !/^(size|empty|front|back|operator\[\])$/.test(part.name);
  const self =
    type.kind === "array" && (isTyped || (type.typedArray && type.element.kind === "boolean"))
      ? convert(object, T.arrayOf(type.element), body)
      : object;
  const info = classWithMembers(self.type, body.env.scope);
  const own = info && callInClass(info, part, self, args, body);
  if (own) return own;
  const field = type.kind === "object" && !part.args ? findField(object, part.name, body) : undefined;
  if (field) return callValue(field, args, body);
  // A library class also has the members of what it converts to. For example, `ArrayAttr` has those of a list.
  for (const converted of info?.declared?.outline.file.path ? [] : conversionsOf(object, body)) {
    const other = classWithMembers(converted.type, body.env.scope);
    const hasName =
      other && lookupOrder(other).some((base) => ownMembers(base, part.name, body.env.scope.symbols).length > 0);
    if (hasName) return findMember(converted.apply(), part, args, body);
  }
  return undefined;
}

/** A call of a lambda, of a function's name, or of a value that holds a function. */
export function callValue(callee: Term, args: readonly Term[], body: Body): Term {
  if (callee.callable) return callee.callable.call(args);
  const value = unwrap(closed(callee));
  const { type } = value;
  if (type.kind !== "function")
    return (
      (type.kind === "object" && findMember(value, { name: "operator()" }, args, body)) ||
      refuse("what is called is not a function")
    );
  const overload = generatedOverload(
    { ...type, hasEffect: true, write: (self, codes) => `${self}(${codes.join(", ")})` },
    value,
    body,
  );
  return callBest("a callback", [[overload]], { args }) ?? refuse("a callback cannot be called");
}

export function findField(object: Term, name: string, body: Body): Term | undefined {
  const { type } = object;
  if (type.kind === "tuple" && (name === "first" || name === "second"))
    return tupleItem(object, name === "first" ? 0 : 1, body);
  const field =
    type.kind === "object"
      ? fieldsOf(type.class, body.env.scope.symbols).findLast((each) => each.name === name)
      : undefined;
  if (!field) return undefined;
  if (field.type instanceof Refusal) throw field.type;
  const { script } = field.node;
  if (script)
    return accessorOf(
      object,
      body.within({ scope: field.scope, locals: new Map(), self: object }, () => fillScript(script.text, body)),
      field.type,
      body,
    );
  if (T.natureOf(type) !== "value") return fieldOf(object, name, field.type, body);
  // Objects of a value class are immutable, so assigning to a field replaces the whole object.
  const { place } = object;
  const assign = ({ code }: Term): void => place?.assign({ code: `{ ...${object.code}, ${name}: ${code} }`, type });
  return {
    code: dot(object.code, name),
    type: field.type,
    place: place && { type: field.type, assign, reference: () => refuse(`a reference to '${name}' is not translated`) },
  };
}
