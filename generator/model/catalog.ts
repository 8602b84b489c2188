import type { Def, Records } from "../tablegen/index.js";
import { child, optionalText, qualify, text } from "./fields.js";
import type { Problems } from "./problems.js";

/** The records of one dialect, gathered from every entry file. */
export interface DialectRecords {
  readonly name: string;
  readonly def: Def;
  readonly ops: Def[];
  readonly attributes: Def[];
  readonly types: Def[];
  readonly enums: Def[];
  readonly interfaces: Def[];
  readonly imports: Def[];
}

export type Declared =
  | { readonly kind: "op" | "attribute" | "type"; readonly def: Def; readonly owner: DialectRecords }
  /** Without an `owner`, it is generated in each dialect that uses it. */
  | { readonly kind: "enum" | "enumAttribute" | "interface"; readonly def: Def; readonly owner?: DialectRecords };

/** As mlir-tblgen names it: the record's name without its prefix. */
export function opClassName(def: Def): string {
  const name = def.name.slice(def.name.indexOf("_") + 1) || def.name;
  return def.anonymous
    ? `${text(def, "opName").replace(/(?:^|[\W_]+)(\w)/g, (_, c: string) => c.toUpperCase())}Op`
    : name;
}

export const opCppName = (def: Def): string => qualify(text(def, "cppNamespace"), opClassName(def));
export const enumCppName = (def: Def): string => qualify(text(def, "cppNamespace"), text(def, "className"));
export const interfaceCppName = (def: Def): string => qualify(text(def, "cppNamespace"), text(def, "cppInterfaceName"));

export function fullOpName(def: Def): string {
  const dialect = child(def, "opDialect");
  return [dialect && text(dialect, "name"), text(def, "opName")].filter(Boolean).join(".");
}

/** Whether two records are copies of one definition. Each entry file has its own copy of what it includes. */
function isSameDefinition(a: Def, b: Def): boolean {
  return (
    (a.name === b.name || a.anonymous) &&
    a.location.offset === b.location.offset &&
    a.location.file.text === b.location.file.text
  );
}

/** Everything that the entry files declare, by dialect and by C++ name. */
export class Catalog {
  readonly dialects = new Map<string, DialectRecords>();
  readonly declared = new Map<string, Declared>();
  /** C++ types that stand for others, from `TypeMapping`. */
  readonly typeMappings = new Map<string, string>();
  readonly overrides: Def[] = [];
  readonly extraParameters: Def[] = [];
  /** The ops of entry files that do not include `InferTypeOpInterface`. */
  private readonly opsWithoutInference = new Set<string>();
  private readonly spellings = new Map<string, Def>();

  constructor(
    loads: readonly Records[],
    private readonly problems: Problems,
  ) {
    for (const records of loads) this.addClasses(records);
    for (const records of loads) this.addShared(records);
  }

  /** mlir-tblgen infers an op's result types only where the interface for that is defined. */
  seesTypeInference(op: Def): boolean {
    return !this.opsWithoutInference.has(fullOpName(op));
  }

  private addClasses(records: Records): void {
    for (const def of records.derivedFrom("Dialect")) this.dialectOf(def);
    for (const def of records.derivedFrom("Op")) {
      this.add("op", def, child(def, "opDialect"), opCppName(def), fullOpName(def));
      if (!records.defs.has("InferTypeOpInterface")) this.opsWithoutInference.add(fullOpName(def));
    }
    for (const def of records.derivedFrom("AttrOrTypeDef")) {
      const dialect = child(def, "dialect");
      const kind = def.isA("AttrDef") ? "attribute" : "type";
      const mnemonic = optionalText(def, "mnemonic");
      const spelling = dialect && mnemonic && `${kind === "type" ? "!" : "#"}${text(dialect, "name")}.${mnemonic}`;
      this.add(kind, def, dialect, qualify(text(dialect ?? def, "cppNamespace"), text(def, "cppClassName")), spelling);
    }
    for (const def of records.derivedFrom("TSImport")) this.dialectOf(child(def, "dialect"))?.imports.push(def);
    for (const def of records.derivedFrom("TypeMapping"))
      this.typeMappings.set(qualify("", text(def, "from")), text(def, "to"));
    this.overrides.push(...records.derivedFrom("ParameterOverride"));
    for (const def of records.derivedFrom("ExtraParameters"))
      if (!this.extraParameters.some((known) => isSameDefinition(known, def))) this.extraParameters.push(def);
  }

  private dialectOf(def: Def | undefined): DialectRecords | undefined {
    if (!def) return undefined;
    const name = text(def, "name");
    if (!/^[A-Za-z_][\w$]*$/.test(name)) {
      this.problems.error(
        `'${name}' cannot be a dialect's name`,
        def.location,
        "set 'name' to letters, digits and '_', with no '.'",
      );
      return undefined;
    }
    const dialect = this.dialects.get(name) ?? {
      name,
      def,
      ops: [],
      attributes: [],
      types: [],
      enums: [],
      interfaces: [],
      imports: [],
    };
    this.dialects.set(name, dialect);
    return dialect;
  }

  private add(
    kind: "op" | "attribute" | "type",
    def: Def,
    dialect: Def | undefined,
    cppName: string,
    spelling: string | undefined,
  ): void {
    const owner = this.dialectOf(dialect);
    if (!owner) return;
    const twin = spelling ? this.spellings.get(spelling) : this.declared.get(cppName)?.def;
    if (twin && isSameDefinition(twin, def)) return;
    if (twin && spelling) {
      const first = { message: `'${twin.name}' has it too`, location: twin.location };
      this.problems.error(`'${spelling}' is defined twice`, def.location, "give one of them another mnemonic", first);
      return;
    }
    if (spelling) this.spellings.set(spelling, def);
    if (!this.declared.has(cppName)) this.declared.set(cppName, { kind, def, owner });
    // An `EnumAttr` lives in its enum's namespace, and is also named through its dialect's.
    const alias = kind === "attribute" ? qualify(text(def, "cppNamespace"), text(def, "cppClassName")) : cppName;
    if (!this.declared.has(alias)) this.declared.set(alias, { kind, def, owner });
    (kind === "op" ? owner.ops : kind === "type" ? owner.types : owner.attributes).push(def);
  }

  private addShared(records: Records): void {
    for (const def of records.derivedFrom("EnumInfo")) {
      const cppName = enumCppName(def);
      const known = this.declared.get(cppName);
      if (known && known.kind !== "enum") continue;
      const owner = known ? known.owner : this.ownerOf(def, records);
      if (!known) {
        this.declared.set(cppName, { kind: "enum", def, owner });
        owner?.enums.push(def);
      }
      const view = qualify(text(def, "cppNamespace"), text(def, "specializedAttrClassName"));
      if (def.isA("EnumAttrInfo") && !this.declared.has(view))
        this.declared.set(view, { kind: "enumAttribute", def, owner });
    }
    for (const def of records.derivedFrom("Interface")) {
      const cppName = interfaceCppName(def);
      if (def.isA("DeclareInterfaceMethods") || def.isA("DialectInterface") || this.declared.has(cppName)) continue;
      this.declared.set(cppName, { kind: "interface", def });
      this.ownerOf(def, records)?.interfaces.push(def);
    }
  }

  /** The dialect whose namespace an enum or an interface is in, or else the one that its file defines. */
  private ownerOf(def: Def, records: Records): DialectRecords | undefined {
    const namespace = `${qualify("", text(def, "cppNamespace"))}::`;
    const candidates = records.derivedFrom("Dialect").filter((dialect) => text(dialect, "name") !== "builtin");
    const encloses = (dialect: Def): boolean => {
      const own = qualify("", text(dialect, "cppNamespace"));
      return own !== "" && own !== "mlir" && namespace.startsWith(`${own}::`);
    };
    const isBeside = (dialect: Def): boolean => dialect.location.file.path === def.location.file.path;
    const isInEntryFile = def.location.file.includedFrom === undefined;
    const owner =
      candidates.findLast(encloses) ?? candidates.findLast(isBeside) ?? (isInEntryFile ? candidates.at(-1) : undefined);
    return this.dialectOf(owner);
  }
}
