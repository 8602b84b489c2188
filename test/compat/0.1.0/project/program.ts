// A user's program, written against the release's manual. It prints no message of odsgen's, since wording may change.
// With --store it also writes stored/, which it otherwise only reads.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { builtin, UnrealizedConversionCastOp } from "odsgen/builtin";
import { CallOp, FuncOp, func, ReturnOp } from "odsgen/func";
import { applyPatterns, cloneOp, IRMapping, pattern, Rewriter } from "odsgen/rewrite";
import {
  AffineMap,
  ArrayAttr,
  affineDim,
  BoolAttr,
  Builder,
  bytesToString,
  Context,
  cast,
  DenseElementsAttr,
  DiagnosticError,
  DYNAMIC,
  denseArray,
  dynCast,
  ElementsAttr,
  FlatSymbolRefAttr,
  FloatType,
  FunctionType,
  f16,
  f32,
  floatAttr,
  fuseLocations,
  IntegerType,
  i32,
  i64,
  index,
  integerAttr,
  isa,
  isBytecode,
  Location,
  MemRefType,
  ModuleOp,
  parse,
  parseAttribute,
  parseType,
  print,
  printTo,
  RankedTensorType,
  readBytecode,
  replaceSymbolUses,
  ShapedType,
  StringAttr,
  SymbolTables,
  stringToBytes,
  symbolUsers,
  type Value,
  verify,
  writeBytecode,
  writeBytecodeTo,
} from "odsgen/runtime";
import { AddOp, ConstOp, Costed, GridType, PackOp, PaintOp, ScaleOp, SpotAttr } from "./generated/flow/index.js";
import { patterns as flowPatterns } from "./generated/flow/patterns.js";
import { dialects } from "./generated/index.js";
import { BoxType, EnumsOp, OptionalsOp, PropertiesOp, RecordAttr, SegmentsOp } from "./generated/kit/index.js";
import { FadeOp } from "./generated/lights/index.js";
import { EnvelopeAttr, GainOp, MixOp, OscOp, PatchOp, PlayOp, SignalType } from "./generated/synth/index.js";
import { patterns as synthPatterns } from "./generated/synth/patterns.js";

const newContext = () => new Context({ dialects: [builtin, func, ...dialects] });
const read = (file: string) => readFileSync(file, "utf8");
const open = (filename: string) => parse(newContext(), read(filename), { filename });
const show = (label: string, ...values: unknown[]) => console.log(`${label}: ${values.map(String).join(" | ")}`);
const heading = (title: string) => console.log(`\n== ${title}`);

function placeOfError(action: () => unknown): string {
  try {
    action();
    return "accepted";
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    const { position } = error.diagnostics[0];
    return position ? `${position.line}:${position.column}` : "refused";
  }
}

function buildPatch(ctx: Context): ModuleOp {
  const module = ModuleOp.create(new Builder(ctx));
  const patch = PatchOp.create(Builder.atEnd(module.body), { symName: "organ" });
  const b = Builder.atEnd(patch.body.entryBlock);
  const signalType = SignalType.get(ctx, { channels: 2 });
  const location = fuseLocations(ctx, [cast(parseAttribute(ctx, 'loc("organ.ts":3:1)'), Location), patch.location]);
  const tone: Value<SignalType> = OscOp.create(b, { wave: "saw", hertz: 12_000, signalType, location }).signal;
  const same = GainOp.create(b, { input: tone, factor: 1 }).signal;
  const loud = MixOp.create(b, { lhs: same, rhs: tone }).signal;
  const envelope = EnvelopeAttr.get(ctx, { attack: 20 });
  PlayOp.create(b, { signal: GainOp.create(b, { input: loud, factor: 0.25, envelope }).signal });
  return module;
}

function buildFunctions(ctx: Context): ModuleOp {
  const module = ModuleOp.create(new Builder(ctx));
  const top = Builder.atEnd(module.body);
  const functionType = FunctionType.get(ctx, { inputs: [i32(ctx)], results: [i32(ctx)] });
  FuncOp.create(top, { symName: "outside", functionType, symVisibility: "private" });
  const main = FuncOp.create(top, { symName: "main", functionType });
  const entry = new Rewriter(ctx).createBlock(main.body, functionType.inputs);
  const b = Builder.atEnd(entry);
  const { sum } = AddOp.create(b, { lhs: entry.arguments[0], rhs: ConstOp.create(b, { value: -5 }).result });
  const call = CallOp.create(b, { callee: "outside", operands: [sum], resultTypes: [i32(ctx)] });
  const { tuple } = PackOp.create(b, {
    items: [sum, call.results[0]],
    attributes: { "flow.hot": BoolAttr.get(ctx, true) },
  });
  b.create("builtin.unrealized_conversion_cast", { operands: [tuple], resultTypes: [index(ctx)] });
  PaintOp.create(b, {
    spot: SpotAttr.get(ctx, { centre: { x: -2, y: 1 } }),
    color: new Uint8Array([1, 2]),
    width: 16,
    parts: 4,
    tile: new BigInt64Array([3n]),
    gridType: GridType.get(ctx, { shape: [DYNAMIC, 2n] }),
  });
  ReturnOp.create(b, { operands: call.results });
  return module;
}

function attributesAndTypes(ctx: Context): void {
  const tensor = RankedTensorType.get(ctx, { shape: [2n], elementType: f32(ctx) });
  const dense = DenseElementsAttr.get(ctx, { type: tensor, values: [0.5, 2] });
  show("dense", dense, dense instanceof ElementsAttr, ...dense);
  show("interned", tensor === parseType(ctx, "tensor<2xf32>"), dense === parseAttribute(ctx, String(dense)));
  const memref = cast(parseType(ctx, "memref<?x4xi8, 3>"), MemRefType);
  show("memref", memref.shape[0] === DYNAMIC, memref.layout, memref.memorySpace, memref instanceof ShapedType);
  show("casts", dynCast(memref.elementType, IntegerType)?.width, isa(f16(ctx), IntegerType, FloatType));
  const value = [integerAttr(i64(ctx), 2n ** 62n), floatAttr(f16(ctx), 0.1), denseArray(i32(ctx), [1, -2])];
  show("numbers", ArrayAttr.get(ctx, { value }), FlatSymbolRefAttr.get(ctx, "a b"));
  const bytes = bytesToString(new Uint8Array([0x61, 0xff]));
  show("bytes", StringAttr.get(ctx, { value: bytes }), stringToBytes(bytes));
  show("affine", new AffineMap(2, 0, [affineDim(1), affineDim(0)]).isPermutation, AffineMap.identity(2));
  show("defaults", BoxType.get(ctx, { contents: i32(ctx) }).capacity, RecordAttr.get(ctx, { id: 3 }).color);
  show(
    "refused",
    placeOfError(() => BoxType.get(ctx, { contents: tensor })),
  );
}

function accessors(): void {
  const kit = open("kit/valid.mlir");
  kit.walk(OptionalsOp, (op) => show("optionals", op.first, op.name_, op.flag, op.count, op.ratio, op.color, op.steps));
  kit.walk(PropertiesOp, (op) => show("properties", op.big, op.text, op.list, op.words, op.maybe, op.shade, op.modes));
  kit.walk(EnumsOp, (op) => {
    const color: "red" | "sky blue" | "green" = op.color;
    show("enums", color, op.access, op.shade, op.modes);
    op.color = "green";
    op.access = ["write"];
    show("  changed", op.colorAttr, op.accessAttr);
  });
  kit.walk(SegmentsOp, (op) => {
    show("segments", op.maybe?.type, op.many.length, op.extra?.type, op.rest.length);
    op.many = op.many.slice(1);
    op.maybe = op.one;
    show("  changed", op.getAttribute("operandSegmentSizes"));
  });
  verify(kit);
  open("flow/valid.mlir").walk(
    (op) => {
      if (op instanceof Costed) show("cost", op.location, op.getCost(), op.isFree());
      if (op instanceof PaintOp) show("paint", op.area, op.color, op.grid.type.shape.length, op.parentOp?.name);
    },
    { order: "pre" },
  );
}

function edits(): void {
  const module = buildFunctions(newContext());
  const log: string[] = [];
  const rewriter = new Rewriter(module.context, {
    opInserted: (op) => log.push(`+${op.name}`),
    opErased: (op) => log.push(`-${op.name}`),
  });
  module.walk(CallOp, (call) => {
    const callee = cast(new SymbolTables().lookupFrom(call, call.callee), FuncOp);
    show("users", symbolUsers(callee, module).length, call.findParent(FuncOp)?.symName, call.previousOp?.name);
    replaceSymbolUses(callee, "elsewhere", module);
    rewriter.modifyOp(callee, (op) => {
      op.symName = "elsewhere";
    });
  });
  module.walk(UnrealizedConversionCastOp, (op) => rewriter.eraseOp(op));
  module.walk(AddOp, (add) => {
    const copy = rewriter.after(add).clone(add, new IRMapping([[add.rhs, add.lhs]]));
    rewriter.replaceOp(add, ScaleOp.create(rewriter.after(copy), { input: copy.sum, factor: 3 }));
    return "stop";
  });
  verify(module);
  show("heard", log);
  console.log(print(cloneOp(module)));
}

function rewrites(): void {
  const soften = pattern(
    OscOp,
    (op, rewriter) => {
      if (op.wave === "sine" || op.hertz < 10_000) return;
      rewriter.replaceOp(op, OscOp.create(rewriter, { wave: "sine", hertz: op.hertz, signalType: op.signal.type }));
    },
    { name: "Soften", benefit: 2 },
  );
  for (const module of [buildPatch(newContext()), open("flow/valid.mlir")]) {
    const { converged, applied } = applyPatterns(module, [...synthPatterns, ...flowPatterns, soften], {
      topDown: true,
    });
    verify(module);
    show("applied", converged, ...[...applied].filter(([name]) => /^\w+$/.test(name)).sort());
    console.log(print(module, { debugInfo: true, localScope: true }));
  }
}

const FADE = '%0 = lights.lamp "spot"\nlights.fade %0 to 500 over 0 color<red = 1, green = 2, blue = 3>';

function storage(modules: Record<string, ModuleOp>): void {
  const older = { dialectVersions: { lights: [1, 0] } };
  for (const [name, module] of Object.entries(modules)) {
    const pieces: Uint8Array[] = [];
    printTo(module, (piece) => pieces.push(piece.slice()), { debugInfo: true });
    const files = {
      [`${name}.mlir`]: Buffer.concat(pieces.splice(0)),
      [`${name}.mlirbc`]: writeBytecode(module),
      [`${name}.v4.mlirbc`]: writeBytecode(module, { formatVersion: 4, producer: "program", ...older }),
    };
    writeBytecodeTo(module, (piece) => pieces.push(piece.slice()));
    show(`${name}, in pieces`, Buffer.concat(pieces).equals(files[`${name}.mlirbc`]));
    for (const [file, bytes] of Object.entries(files)) {
      if (process.argv.includes("--store")) {
        mkdirSync("stored", { recursive: true });
        writeFileSync(`stored/${file}`, bytes);
      }
      const opened = [bytes, readFileSync(`stored/${file}`)].map((each) =>
        isBytecode(each) ? readBytecode(newContext(), each, { lazy: true }) : parse(newContext(), each),
      );
      // Some custom forms have no place for a location.
      const whole = (op: ModuleOp) => print(op, { generic: true, debugInfo: isBytecode(bytes) });
      show(`${file}, new and stored`, ...opened.map((each) => whole(each) === whole(module)));
    }
  }
  readBytecode(newContext(), readFileSync("stored/lights.v4.mlirbc")).walk(FadeOp, (op) =>
    show("upgraded", op.brightness, op.millis, op.color?.white),
  );
}

const modules = {
  kit: open("kit/valid.mlir"),
  flow: open("flow/valid.mlir"),
  lights: parse(newContext(), FADE),
  synth: buildPatch(newContext()),
  func: buildFunctions(newContext()),
};
for (const [name, module] of Object.entries(modules)) {
  heading(name);
  verify(module);
  console.log(print(module));
  console.log(print(module, { generic: true }));
}

heading("invalid IR");
for (const file of ["kit/invalid.mlir", "flow/invalid.mlir"]) {
  const parts = read(file).split("// -----\n");
  show(file, ...parts.map((part) => placeOfError(() => parse(newContext(), part))));
}

heading("attributes and types");
attributesAndTypes(newContext());
heading("accessors");
accessors();
heading("edits");
edits();
heading("rewrites");
rewrites();
heading("storage");
storage(modules);
