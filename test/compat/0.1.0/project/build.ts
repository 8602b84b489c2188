// A user's build script, which calls the generator as a library.
import {
  addHookStubs,
  DefinitionError,
  describeLocation,
  document,
  dumpRecords,
  findConfig,
  generate,
  readConfig,
} from "odsgen";
import { odsgen } from "odsgen/plugin";

const config = readConfig(findConfig(".") ?? "");
console.log(config.files, config.out);

const files = ["synth/Synth.td"];
const { dialects, gaps, changed } = generate({ files, out: "library" });
console.log(dialects.map(({ name, ops }) => `${name} has ${ops} ops`).join(), changed.length > 0);
for (const { hook, kind, location } of gaps) console.log(hook, kind, describeLocation(location));
console.log(generate({ files, out: "library", check: true }).changed);
console.log(addHookStubs({ files, out: "library" }).files.flatMap(({ added }) => added));
console.log([...document({ files }).keys()], JSON.parse(dumpRecords(files[0])).Synth_OscOp.opName);
console.log([odsgen.vite({ files, out: "library" })].flat()[0].name);

try {
  generate({ files: ["flow/valid.mlir"], out: "library" });
} catch (error) {
  if (!(error instanceof DefinitionError)) throw error;
  console.log(error.diagnostics.map(({ severity, location }) => `${severity} ${location?.file.path}`));
}
