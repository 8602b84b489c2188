// Lists the names that users can write, one a line, so that a later list can be searched for each of an earlier one.
import { readdirSync } from "node:fs";
import { entryPointsOf, isPrivate, readExports } from "../api/declarations.mjs";

/**
 * What the package's entry points and the project's generated dialects export, as `MODULE NAME value|type`. A member is
 * `MODULE NAME.static` or `MODULE NAME#member`.
 */
export function exportedNames(project) {
  const generated = readdirSync(project.at("generated"), { recursive: true })
    .map((file) => `generated/${file.replaceAll("\\", "/")}`)
    .filter((file) => /\/(index|patterns)\.ts$/.test(file) && !file.includes("/provided/"))
    .sort();
  const files = new Map([...entryPointsOf(project.installed), ...generated.map((file) => [file, project.at(file)])]);
  const { checker, modules } = readExports(files);

  const membersOf = (type) =>
    // Of a string or an array, the members are JavaScript's.
    checker.getPropertiesOfType(type).flatMap(({ name, declarations = [] }) => {
      const isOurs = declarations.some((node) => !node.getSourceFile().fileName.includes("/node_modules/"));
      return isOurs && !declarations.some(isPrivate) && !name.startsWith("__@") ? [name] : [];
    });
  return [...modules].flatMap(([module, exports]) =>
    exports.flatMap(({ name, symbol, isValue, isType }) =>
      [
        ...(isValue ? [" value", ...membersOf(checker.getTypeOfSymbol(symbol)).map((each) => `.${each}`)] : []),
        ...(isType ? [" type", ...membersOf(checker.getDeclaredTypeOfSymbol(symbol)).map((each) => `#${each}`)] : []),
      ].map((ending) => `${module} ${name}${ending}`),
    ),
  );
}

/** Each command's flags, as `odsgen COMMAND FLAG`. */
export function commandFlags(project) {
  const commands = project.odsgen("--help").split("Commands:")[1].split("\n\n")[0];
  return Array.from(commands.matchAll(/^ {2}(?!help)([\w-]+)/gm), ([, command]) => command).flatMap((command) =>
    Array.from(project.odsgen(command, "--help").matchAll(/^ {2}(-[\w-]+)(?:, (-[\w-]+))?/gm))
      .flatMap(([, ...flags]) => flags.filter(Boolean))
      .map((flag) => `odsgen ${command} ${flag}`),
  );
}
