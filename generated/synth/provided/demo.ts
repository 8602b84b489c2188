// Copied here by odsgen. Do not edit: the next run replaces it.
// Builds a program with the generated classes, prints it, and reads it back. `npm run demo` runs it.
import { Builder, Context, ModuleOp, parse, print } from "odsgen/runtime";
import {
  EnvelopeAttr,
  GainOp,
  MixOp,
  OscOp,
  PatchOp,
  PlayOp,
  SignalType,
  synth,
} from "../../../generated/synth/index.js";

const ctx = new Context({ dialects: [synth] });
const module = ModuleOp.create(new Builder(ctx));
const patch = PatchOp.create(Builder.atEnd(module.body), { symName: "organ" });

const b = Builder.atEnd(patch.body.entryBlock);
const signalType = SignalType.get(ctx, { channels: 2 });
const low = OscOp.create(b, { wave: "sine", hertz: 220, signalType }).signal;
const high = OscOp.create(b, { wave: "square", hertz: 440, signalType }).signal;
const envelope = EnvelopeAttr.get(ctx, { attack: 20, release: 300 });
const soft = GainOp.create(b, { input: high, factor: 0.25, envelope }).signal;
PlayOp.create(b, { signal: MixOp.create(b, { lhs: low, rhs: soft }).signal });

const text = print(module);
console.log(text);

parse(ctx, text).walk(OscOp, (osc) => {
  console.log(`read back: a ${osc.wave} wave of ${osc.hertz} Hz on ${osc.signal.type.channels} channels`);
});
