// Records what a release does with the project in test/compat/VERSION/project. It needs git's history and GNU tar.
// usage: node test/compat/record.mjs VERSION
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { commandFlags, exportedNames } from "./names.mjs";
import { releases, root, TARGETS, UserProject } from "./project.mjs";
import { buildRelease } from "./release.mjs";

const release = releases().find(({ version }) => version === process.argv[2]);
if (!release) {
  console.error("usage: node test/compat/record.mjs VERSION, where test/compat/VERSION/release.json names the commit");
  process.exit(2);
}
const odsgen = buildRelease(release.commit);
const work = mkdtempSync(path.join(root, ".scratch/record-"));
const recorded = path.join(work, "recorded");
mkdirSync(recorded);

const projects = TARGETS.map((target) => {
  const project = new UserProject(path.join(work, target), odsgen);
  cpSync(path.join(release.folder, "project"), project.folder, { recursive: true });
  for (const [name, source] of Object.entries(release.borrows))
    cpSync(path.join(odsgen, source), project.at(name), { recursive: true });
  project.odsgen("generate", "--target", target);
  const output = project.runProgram(target, "--store");
  for (const name of [...Object.keys(release.borrows), "generated", "stored"])
    cpSync(project.at(name), path.join(recorded, target, name), { recursive: true });
  return { project, output };
});
const [{ project, output }] = projects;
if (projects.some((each) => each.output !== output)) throw new Error(`The targets print different things; see ${work}`);

writeFileSync(path.join(recorded, "names.txt"), `${exportedNames(project).join("\n")}\n`);
writeFileSync(path.join(recorded, "flags.txt"), `${commandFlags(project).join("\n")}\n`);
writeFileSync(path.join(recorded, "program.txt"), output);
writeFileSync(path.join(recorded, "build.txt"), project.runBuildScript());

const reproducible = ["--sort=name", "--mtime=@0", "--owner=0", "--group=0", "--numeric-owner", "--mode=u=rwX,go=rX"];
const archive = execFileSync("tar", [...reproducible, "-cf", "-", "."], { cwd: recorded, maxBuffer: 2 ** 28 });
writeFileSync(path.join(release.folder, "recorded.tar.gz"), gzipSync(archive, { level: 9 }));
rmSync(work, { recursive: true });
