// Cuts out of hooks files whatever does not type-check, and then whatever needed that, until the rest does.
import type { Project, ts } from "ts-morph";
import { tsMorph } from "../support/node/typescript.js";

/** Hooks that are kept or removed together, so that what is printed or written can be read back. */
const PAIRED = /^(?:parse|print|canPrint|read|write)(?=[A-Z]|$)/;

/** Changes `files` in the project. */
export function prune(project: Project, files: readonly string[]): void {
  project.compilerOptions.set({ noUnusedLocals: true });
  for (let changed = true; changed; ) {
    const program = project.getProgram().compilerObject;
    const edits = files.flatMap((name) => {
      const file = program.getSourceFile(name);
      const cuts = file ? misfitsIn(file, program) : [];
      return file && cuts.length > 0 ? [{ name, text: cut(file, cuts) }] : [];
    });
    for (const { name, text } of edits) project.createSourceFile(name, text, { overwrite: true });
    changed = edits.length > 0;
  }
}

function misfitsIn(file: ts.SourceFile, program: ts.Program): ts.Node[] {
  const checker = program.getTypeChecker();
  const faulty = program.getSemanticDiagnostics(file).map(({ start = 0 }) => unitAt(file, start, checker));
  return [...unknownMembers(file, checker), ...faulty].flatMap(withPartners);
}

/** The members of an object that a top-level constant holds, directly or through other such objects. */
function membersOf(node: ts.Node): readonly ts.ObjectLiteralElementLike[] {
  const { ts } = tsMorph();
  const { initializer } = ts.isVariableStatement(node)
    ? node.declarationList.declarations[0]
    : ts.isPropertyAssignment(node)
      ? node
      : { initializer: undefined };
  return initializer && ts.isObjectLiteralExpression(initializer) ? initializer.properties : [];
}

/** Whether the object's expected type needs a member, allows it, or does not know it. */
function memberRequirement(
  member: ts.ObjectLiteralElementLike,
  checker: ts.TypeChecker,
): "needed" | "optional" | "unknown" {
  const { ts } = tsMorph();
  const wanted = checker.getContextualType(member.parent as ts.ObjectLiteralExpression)?.getNonNullableType();
  if (!wanted || wanted.flags & ts.TypeFlags.Any) return "needed";
  const isOptional = ({ flags }: ts.Symbol): boolean => (flags & ts.SymbolFlags.Optional) !== 0;
  if (!member.name) return wanted.getProperties().every(isOptional) ? "optional" : "needed";
  const declared = wanted.getProperty(nameOf(member));
  if (declared) return isOptional(declared) ? "optional" : "needed";
  const anyKey = wanted.getStringIndexType();
  if (!anyKey) return "unknown";
  return anyKey === anyKey.getNonNullableType() ? "needed" : "optional";
}

/** The members that their object's type does not know. The compiler reports only the first in each object. */
function unknownMembers(file: ts.SourceFile, checker: ts.TypeChecker): ts.Node[] {
  const search = (node: ts.Node): ts.Node[] =>
    membersOf(node).flatMap((member) => (memberRequirement(member, checker) === "unknown" ? [member] : search(member)));
  return file.statements.flatMap(search);
}

/** The smallest removable unit around a position: an imported name, a hook, a group of hooks, or a statement. */
function unitAt(file: ts.SourceFile, position: number, checker: ts.TypeChecker): ts.Node {
  const { ts } = tsMorph();
  const holds = ({ pos, end }: ts.Node): boolean => pos <= position && position < end;
  const statement = file.statements.find(holds) ?? file;
  const bindings = ts.isImportDeclaration(statement) ? statement.importClause?.namedBindings : undefined;
  const names = bindings && ts.isNamedImports(bindings) ? bindings.elements : [];
  let unit: ts.Node = (names.length > 1 && names.find(holds)) || statement;
  for (let member = membersOf(statement).find(holds); member; member = membersOf(member).find(holds))
    if (memberRequirement(member, checker) !== "needed") unit = member;
  return unit;
}

function nameOf({ name }: ts.ObjectLiteralElementLike): string {
  return name && "text" in name ? name.text : "";
}

function withPartners(node: ts.Node): ts.Node[] {
  const { ts } = tsMorph();
  if (!ts.isObjectLiteralElementLike(node) || !ts.isObjectLiteralExpression(node.parent)) return [node];
  const subjectOf = (member: ts.ObjectLiteralElementLike): string => nameOf(member).replace(PAIRED, "*");
  return node.parent.properties.filter(
    (other) => other === node || (other.name && subjectOf(other) === subjectOf(node)),
  );
}

/** Removes each node with its comments and its comma. The file's first comment stays. */
function cut(file: ts.SourceFile, nodes: readonly ts.Node[]): string {
  const { text } = file;
  let kept = "";
  let from = 0;
  for (const node of nodes.toSorted((a, b) => a.pos - b.pos || b.end - a.end)) {
    const start = node.pos === 0 ? text.indexOf("\n") : node.pos;
    if (start < from) continue;
    kept += text.slice(from, start);
    from = node.end + Number(text[node.end] === ",");
  }
  return kept + text.slice(from);
}
