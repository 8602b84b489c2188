/** A text that diagnostics can point into. */
export interface SourceFile {
  /** The path as it was typed, or as the include search composed it. */
  readonly path: string;
  readonly text: string;
  readonly includedFrom?: SourceLocation;
}

export interface SourceLocation {
  readonly file: SourceFile;
  /** An index into the file's text. */
  readonly offset: number;
}

export interface LineAndColumn {
  readonly line: number;
  readonly column: number;
  readonly lineText: string;
}

/** Lines and columns count from 1. */
export function lineAndColumn({ file: { text }, offset }: SourceLocation): LineAndColumn {
  let line = 1;
  let start = 0;
  for (let end = text.indexOf("\n"); end !== -1 && end < offset; end = text.indexOf("\n", start)) {
    line++;
    start = end + 1;
  }
  const end = text.indexOf("\n", start);
  const lineText = text.slice(start, end === -1 ? undefined : end);
  return { line, column: [...text.slice(start, offset)].length + 1, lineText };
}

/** `file:line:col` */
export function describeLocation(location: SourceLocation): string {
  const { line, column } = lineAndColumn(location);
  return `${location.file.path}:${line}:${column}`;
}
