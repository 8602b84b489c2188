import { utimesSync } from "node:fs";
import path from "node:path";
import { type Diagnostic, fail } from "../support/diagnostics.js";
import { isWithin } from "../support/node/folders.js";
import { attempt, replaceFile } from "../support/node/replace-file.js";
import { forMake, forNinja, isReadByBoth, needsNewNinja, type Role, type Spell } from "./depfile-names.js";
import { MANIFEST_FILE } from "./manifest.js";

export type BuildTool = "make" | "ninja";

const TOOLS = { make: { title: "Make", spell: forMake }, ninja: { title: "Ninja", spell: forNinja } } as const;

function nameOf(file: string): string {
  const short = isWithin(".", file) ? path.relative(".", file) : file;
  // Make takes a leading `~` for a home folder, even after `./`.
  return (short.startsWith("~") ? path.resolve(file) : short).replaceAll(path.sep, "/");
}

interface Rule {
  readonly target: string;
  readonly inputs: readonly string[];
}

function findName({ target, inputs }: Rule, test: (name: string, role: Role) => boolean): string | undefined {
  return test(target, "target") ? target : inputs.find((name) => test(name, "input"));
}

function write({ target, inputs }: Rule, spell: Spell, stubOf: (name: string) => string): string {
  const rule = [`${spell(target, "target")}:`, ...inputs.map((name) => spell(name, "input"))].join(" \\\n  ");
  // A rule of its own for each input keeps Make going when that file is deleted.
  return `${rule}\n\n${inputs.map(stubOf).join("")}`;
}

function stubForMake(name: string): string {
  const spelled = forMake(name, "stub");
  return spelled === undefined ? "" : `${spelled}:\n`;
}

/** The empty rule for an input, for both tools. Ninja rejects it unless the name is spelled as in the main rule. */
function stubForBoth(name: string): string {
  // Make reads a name with `%` as a pattern rule, which needs a recipe. Ninja ignores the `;`.
  if (name.includes("%") && !name.includes("=")) return `${forNinja(name, "stub")}: ;\n`;
  return /=|&$/.test(name) ? "" : `${forNinja(name, "stub")}:\n`;
}

/** The text for the tool that was asked for, or else for both, or else for the one that can read it. */
function render(rule: Rule, asked: BuildTool | undefined): { text: string; warning?: string } {
  // Before the first prerequisite, `=` would make the line an assignment.
  const disputed = rule.inputs[0]?.includes("=") ? rule.inputs[0] : findName(rule, (...use) => !isReadByBoth(...use));
  const modern = findName(rule, needsNewNinja);
  const oldNinja = modern && `Ninja reads the path ${JSON.stringify(modern)} in a depfile only from version 1.12`;
  if (!asked && disputed === undefined)
    return {
      text: write(rule, forNinja, stubForBoth),
      warning: oldNinja && `${oldNinja}; for Make, say --depfile-for make`,
    };
  const obstacleTo = (tool: BuildTool) => findName(rule, (...use) => TOOLS[tool].spell(...use) === undefined);
  const tool = asked ?? (obstacleTo("ninja") === undefined ? "ninja" : "make");
  const obstacle = obstacleTo(tool);
  if (obstacle !== undefined) {
    const limits = (asked ? [tool] : (["make", "ninja"] as const)).map(
      (each) => `${TOOLS[each].title} has no way to name ${JSON.stringify(obstacleTo(each))}`,
    );
    fail(`cannot write a depfile: ${limits.join(", and ")}`, undefined, [
      { message: "rename the file, or reach it through a link with a plainer name" },
    ]);
  }
  const text = tool === "make" ? write(rule, forMake, stubForMake) : write(rule, forNinja, () => "");
  if (asked) return { text, warning: tool === "ninja" ? oldNinja : undefined };
  const cause = `Make and Ninja cannot both read the path ${JSON.stringify(disputed)}`;
  return { text, warning: `${cause}, so the depfile is for ${TOOLS[tool].title}; choose with --depfile-for` };
}

/** Writes the rule that Make and Ninja read. Its target is the manifest, which stands for the whole output. */
export function writeDepfile(depfile: string, out: string, files: readonly string[], tool?: BuildTool): Diagnostic[] {
  const manifest = path.join(out, MANIFEST_FILE);
  const stamp = (time: Date): void => attempt("write", manifest, () => utimesSync(manifest, time, time));
  const inputs = [...new Set(files.map(nameOf))].sort().sort((a, b) => +a.includes("=") - +b.includes("="));
  try {
    const { text, warning } = render({ target: nameOf(manifest), inputs }, tool);
    replaceFile(depfile, text);
    // The manifest is touched even if no output changed. Otherwise the build tool would always find it out of date.
    stamp(new Date());
    return warning ? [{ severity: "warning", message: warning }] : [];
  } catch (error) {
    // The depfile was not written, so the manifest is backdated to make the build tool run this again.
    stamp(new Date(1000));
    throw error;
  }
}
