// What a class has beyond its accessors: interface methods, extra C++ members, builders and derived attributes.
// Each is translated if it can be, and is otherwise a call to a hook.

import {
  type CppMember,
  convert,
  cppMembersOf,
  cppNonMethodsOf,
  findRuntimeClass,
  type Typed,
} from "../../cpp/index.js";
import { type Code, runtimeType } from "../../support/code.js";
import { type Namer, nameFromWords } from "../../support/names.js";
import type { SourceLocation } from "../../support/source.js";
import type { Def } from "../../tablegen/index.js";
import { parametersOf } from "../attr-or-type/parameters.js";
import { requiredMembers } from "../attr-or-type/required-members.js";
import { classOf } from "../classes.js";
import { children, cpp, dedent, locateField } from "../fields.js";
import type { ClassDefinition, Implemented, Method, MethodSignature } from "../model.js";
import { partsOf } from "../op/parts.js";
import type { DialectScope } from "../scope.js";
import { traitsOf } from "../traits.js";
import { objectOf } from "../value-types.js";
import { type InterfaceMethod, interfaceOf, methodsOf } from "./index.js";
import { bodyOf, hookTypeOf, prototypeOf, type Signature, signatureOf } from "./signatures.js";

/** The names of the hooks that every class may have, which a C++ member must not take. */
const STANDARD_HOOKS =
  /^(parse|print|canPrint|verify|verifyRegions|verifySymbolUses|fold|alias|identity|valueName|signature|successorOperands|isGraphRegion|inferResultTypes)$/;

/** The static members that the model reads itself, or for which it asks for a hook of another name. */
const STANDARD_STATICS = /^(inferReturnTypes|refineReturnTypes|isCompatibleReturnTypes|getDefaultDialect)$/;

export function membersOf(
  scope: DialectScope,
  def: Def,
  names: Namer,
): Pick<ClassDefinition, "methods" | "interfaces" | "members"> {
  const builder = new MemberBuilder(scope, def, names);
  const snippets = traitsOf(scope, def).members;
  if (def.isA("Op")) builder.addDerivedAttributes();
  else builder.addRequired(snippets.join("\n"));
  const interfaces = builder.addInterfaces();
  builder.addCppMembers();
  if (!def.isA("Op")) builder.addBuilders();
  return {
    methods: builder.methods,
    interfaces,
    members: snippets.map((snippet) => scope.linkSnippet(dedent(`\n${snippet}`))),
  };
}

class MemberBuilder {
  readonly methods: Method[] = [];
  private readonly className: string;
  private readonly self: Typed;
  private readonly namespace: string;
  private readonly cppMembers: readonly CppMember[];

  constructor(
    private readonly scope: DialectScope,
    private readonly def: Def,
    private readonly names: Namer,
  ) {
    const info = classOf(scope, def);
    this.className = scope.classNameOf(def);
    this.self = { code: "this", type: objectOf(info) };
    this.namespace = info.cppName;
    this.cppMembers = cppMembersOf(info, scope).filter(({ isStatic }) => !isStatic);
  }

  addDerivedAttributes(): void {
    for (const { def, member } of partsOf(this.scope, this.def).derived) {
      const unknown = { name: member, description: "", parameters: [], result: "unknown" };
      const signature = signatureOf(
        this.scope,
        { name: member, returnType: cpp(def, "returnType"), parameters: [] },
        this.namespace,
      );
      this.add(signature ?? unknown, "getter", signature && this.translate(cpp(def, "body"), signature), def.location);
    }
  }

  addRequired(snippets: string): void {
    const parameters = parametersOf(this.scope, this.def);
    for (const required of requiredMembers(this.scope, this.def)) {
      const { name, form, cpp: source } = required;
      if (parameters.some(({ member }) => member === name) || new RegExp(`\\b${name}\\s*[(:=]`).test(snippets))
        continue;
      const selfType = name === "type" ? parameters.find(({ isSelfType }) => isSelfType) : undefined;
      const call =
        source &&
        this.scope.translatePlain(`${source.name}()`, source.type, { receiver: this.self, namespace: this.namespace });
      const value = selfType ? `this.${selfType.member}` : call?.code;
      this.names.claim(name);
      // A translation that just reads this same member would recurse, so the member is left to a hook.
      this.add(
        required,
        form,
        value && !value.startsWith(`this.${name}`) ? [`return ${value};`] : undefined,
        this.def.location,
      );
    }
  }

  addInterfaces(): Implemented[] {
    // The builtin classes belong to the runtime, which installs an interface's methods when a value is first tested for
    // it.
    if (this.scope.name === "builtin") return [];
    const listed = traitsOf(this.scope, this.def).interfaces.filter(({ cppName }) => !findRuntimeClass(cppName));
    return listed.map(({ def, overridden }) => {
      const omitted: string[] = [];
      for (const method of methodsOf(this.scope, def)) {
        const isFree = !this.names.has(method.name);
        if (isFree) this.names.claim(method.name);
        if (!isFree || this.implement(def, method, overridden.includes(method.cppName))) omitted.push(method.name);
      }
      return { interface: interfaceOf(this.scope, def), omitted };
    });
  }

  addCppMembers(): void {
    const added = new Set<string>();
    const location = locateField(this.def, "extraClassDeclaration");
    for (const { name, reason } of cppNonMethodsOf(classOf(this.scope, this.def), this.scope)) {
      if (!STANDARD_HOOKS.test(name) && !STANDARD_STATICS.test(name))
        this.scope.omissions.push({ name: `${this.className}.${name}`, reason, location });
    }
    for (const member of this.cppMembers) {
      if (added.has(member.name)) {
        const reason = "only the first overload of a member becomes a method";
        this.scope.omissions.push({ name: `${this.className}.${member.name}`, reason, location });
      }
      if (this.names.has(member.name) || STANDARD_HOOKS.test(member.name)) continue;
      const signature = signatureOf(this.scope, member, this.namespace, { name: this.className, location });
      if (!signature) continue;
      added.add(this.names.claim(member.name));
      this.add(signature, "method", this.translate(member.body, signature), location);
    }
  }

  /** Adds a static method for each builder of an attribute or a type, named `from` plus its parameters' names. */
  addBuilders(): void {
    for (const builder of children(this.def, "builders")) {
      const prototype = prototypeOf(builder, "dagParams");
      const name = `from${prototype.parameters.map((parameter) => nameFromWords(parameter.name)).join("") || "Defaults"}`;
      const returnType = `::${classOf(this.scope, this.def).cppName}`;
      const signature = prototype.returnType
        ? undefined
        : signatureOf(this.scope, { ...prototype, name, returnType }, this.namespace, {
            name: this.className,
            location: builder.location,
          });
      if (!signature || this.methods.some((method) => method.name === name)) continue;
      const parameters = [{ name: "context", type: runtimeType("Context") }, ...signature.parameters];
      const isWritten = this.scope.isWritten(`${this.className}.${name}`);
      const body = isWritten ? undefined : bodyOf(this.scope, cpp(builder, "body"), signature, this.namespace);
      this.add({ ...signature, parameters }, "static", body, builder.location);
    }
  }

  /** Whether the class got a method of its own. If not, the runtime takes it from the hooks or the interface. */
  private implement(owner: Def, method: InterfaceMethod, isOverridden: boolean): boolean {
    const isFixed = cpp(method.def, "body") !== "";
    const own = this.cppMembers.find(
      ({ name, parameters }) => name === method.cppName && parameters.length === method.parameters.length,
    );
    const body = isFixed
      ? this.translate(cpp(method.def, "body"), method)
      : (this.bridge(method) ?? (own || isOverridden ? this.translateAs(own, method) : this.ownDefault(owner, method)));
    if (body) this.methods.push({ ...method, description: "", form: "method", body });
    else if (!isFixed && (own || isOverridden || !cpp(method.def, "defaultBody"))) {
      const reason = "this interface method is written in C++";
      this.scope.hooks.request({
        group: this.className,
        name: method.name,
        kind: "method",
        reason,
        location: this.def.location,
      });
    }
    return body !== undefined;
  }

  /**
   * Translates a default body for this class, if it did not translate for the interface. C++ compiles a default once
   * for each class, so it may use members that the interface lacks.
   */
  private ownDefault(owner: Def, method: InterfaceMethod): Code[] | undefined {
    const { name, methods } = interfaceOf(this.scope, owner);
    const isShared = methods.some((each) => each.name === method.name && each.body);
    // A class's own method would hide the interface's hook.
    return isShared || this.scope.stateOfHook(`${name}.${method.name}`) === "written"
      ? undefined
      : bodyOf(this.scope, cpp(method.def, "defaultBody"), method, method.namespace, this.self);
  }

  /** An interface's `getFoo()`, `setFooAttr()` or `removeFooAttr()` is often just the accessor of `$foo`. */
  private bridge(method: Signature): Code[] | undefined {
    if (/^remove\w+Attr$/.test(method.name) && method.parameters.length === 0) return this.removal(method);
    if (classOf(this.scope, this.def).settable?.(method.name))
      return this.translate(`${method.name}(${[...method.variables.keys()].join(", ")});`, method);
    const getter = method.parameters.length === 0 ? classOf(this.scope, this.def).getter?.(method.name) : undefined;
    const value =
      getter && convert({ code: getter.read("this"), type: getter.type }, method.resultType, this.scope.at());
    return value ? [`return ${value};`] : undefined;
  }

  private removal({ name, resultType }: Signature): Code[] | undefined {
    const accessor = classOf(this.scope, this.def).settable?.(name.replace("remove", "set"));
    if (accessor?.type.kind !== "optional") return undefined;
    const place = accessor.read("this");
    if (resultType.kind === "void") return [`${place} = undefined;`];
    const result = convert({ code: "removed", type: accessor.type }, resultType, this.scope.at());
    return result ? [`const removed = ${place};`, `${place} = undefined;`, `return ${result};`] : undefined;
  }

  private translateAs(member: CppMember | undefined, method: Signature): Code[] | undefined {
    const values = [...method.variables.values()];
    const variables = new Map(member?.parameters.map(({ name }, index) => [name, values[index]]));
    return this.translate(member?.body, { ...method, variables });
  }

  private translate(source: string | undefined, signature: Signature): Code[] | undefined {
    if (this.scope.isWritten(`${this.className}.${signature.name}`)) return undefined;
    if (source === "" && signature.resultType.kind === "void") return [];
    return bodyOf(this.scope, source, signature, this.namespace, this.self);
  }

  private add(
    signature: MethodSignature,
    form: Method["form"],
    body: Code[] | undefined,
    location: SourceLocation,
  ): void {
    this.methods.push({ ...signature, form, body: body ?? [this.callHook(signature, form, location)] });
  }

  private callHook(signature: MethodSignature, form: Method["form"], location: SourceLocation): Code {
    const { name, parameters, result } = signature;
    const receiver = `self: ${classOf(this.scope, this.def).type}`;
    const type =
      form === "static"
        ? hookTypeOf({ ...signature, parameters: parameters.slice(1) }, `context: ${runtimeType("Context")}`)
        : hookTypeOf(signature, receiver);
    const path = this.scope.hooks.request({
      group: this.className,
      name,
      kind: "method",
      reason: "this member is written in C++",
      location,
      type,
    });
    const args = [...(form === "static" ? [] : ["this"]), ...parameters.map((parameter) => parameter.name)];
    return `${result === "void" ? "" : "return "}${this.scope.hooks.required(path)}(${args.join(", ")});`;
  }
}
