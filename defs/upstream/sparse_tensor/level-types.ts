// How one level is stored: `dense`, `compressed(nonunique)`, `structured[2, 4]`.
import { invalid, type Parser } from "odsgen/hooks";

const FORMATS = ["dense", "batch", "compressed", "loose_compressed", "singleton", "structured"] as const;
const PROPERTIES = ["nonunique", "nonordered", "soa"] as const;

export interface LevelType {
  readonly format: (typeof FORMATS)[number];
  /** In the order `nonunique`, `nonordered`, `soa`. */
  readonly properties: readonly (typeof PROPERTIES)[number][];
  /** For a `structured` level: `n` of each `m` elements are stored. */
  readonly ratio?: readonly [n: number, m: number];
}

const MAX_BLOCK = 255;

export const isCompressed = (level: LevelType | undefined): boolean =>
  level?.format === "compressed" || level?.format === "loose_compressed";

/** Whether the coordinates of a singleton level have an array of their own. */
export const isStructOfArrays = (level: LevelType): boolean => level.properties.includes("soa");

function parseRatio(parser: Parser): [number, number] {
  parser.expect("[");
  const n = parser.parseInteger();
  parser.expect(",");
  const m = parser.parseInteger();
  parser.expect("]");
  return [n, m];
}

export function parseLevelType(parser: Parser): LevelType {
  const format = parser.parseKeyword(FORMATS);
  const ratio = format === "structured" ? parseRatio(parser) : undefined;
  const given = parser.at("(") ? parser.parseList("(", () => parser.parseKeyword(PROPERTIES)) : [];
  return { format, properties: PROPERTIES.filter((each) => given.includes(each)), ...(ratio && { ratio }) };
}

export function levelTypeText({ format, properties, ratio }: LevelType): string {
  return `${format}${ratio ? `[${ratio.join(", ")}]` : ""}${properties.length > 0 ? `(${properties.join(", ")})` : ""}`;
}

function verifyLevelType(level: LevelType): void {
  const { format, properties, ratio } = level;
  if (properties.length > 0 && !isCompressed(level) && format !== "singleton")
    throw invalid(`a '${format}' level cannot be '${properties[0]}'`);
  if (isStructOfArrays(level) && format !== "singleton") throw invalid("only a 'singleton' level can be 'soa'");
  if (`${properties}` !== `${PROPERTIES.filter((each) => properties.includes(each))}`)
    throw invalid(`a level's properties must be in the order ${PROPERTIES.join(", ")}`);
  if ((format === "structured") !== (ratio !== undefined))
    throw invalid("a 'structured' level needs a ratio, and no other has one");
  if (ratio && !(0 <= ratio[0] && ratio[0] <= ratio[1] && ratio[1] <= MAX_BLOCK))
    throw invalid(`'structured[n, m]' needs 0 <= n <= m <= ${MAX_BLOCK}, but is '${levelTypeText(level)}'`);
}

/** Checks that a level may stand where it does among the other levels. */
function verifyPlace(level: LevelType, position: number, levels: readonly LevelType[]): void {
  const previous: LevelType | undefined = levels[position - 1];
  if (level.format === "batch" && previous && previous.format !== "batch")
    throw invalid("'batch' levels must come first");
  if (level.format === "singleton" && !isCompressed(previous)) {
    if (previous?.format !== "singleton") throw invalid("'singleton' levels must follow a compressed one");
    if (isStructOfArrays(previous) !== isStructOfArrays(level))
      throw invalid("of the 'singleton' levels in a row, all or none must be 'soa'");
  }
  if (level.format === "structured") {
    if (position < levels.length - 1) throw invalid("a 'structured' level must be the last");
    if (levels.slice(0, -1).some(({ format }) => format !== "dense"))
      throw invalid("the levels before a 'structured' one must be 'dense'");
  }
}

export function verifyLevelTypes(levels: readonly LevelType[]): void {
  if (levels.length === 0) throw invalid("an encoding needs a level");
  levels.forEach(verifyLevelType);
  levels.forEach(verifyPlace);
}
