import type { WriteStream } from "node:tty";

const QUIET_MS = 500;
const REDRAW_MS = 80;
const CLEAR_LINE = "\r\x1b[K";

/** One line that says what a long run is doing. It shows only on a terminal, and leaves nothing behind. */
export class Progress {
  private nextDraw: number | undefined;
  private isShown = false;

  constructor(private readonly stream: Pick<WriteStream, "isTTY" | "columns" | "write"> = process.stderr) {}

  readonly show = (step: string): void => {
    const { stream } = this;
    if (!stream.isTTY || process.env.TERM === "dumb") return;
    const now = performance.now();
    this.nextDraw ??= now + QUIET_MS;
    // Only counted steps, which end in `)`, are throttled once the line shows. Any other step may be the slow one.
    if (now < this.nextDraw && (!this.isShown || step.endsWith(")"))) return;
    this.nextDraw = now + REDRAW_MS;
    this.isShown = true;
    stream.write(CLEAR_LINE + step.slice(0, (stream.columns || 80) - 1));
  };

  clear(): void {
    if (this.isShown) this.stream.write(CLEAR_LINE);
    this.isShown = false;
    this.nextDraw = undefined;
  }
}

export function withProgress<T>(action: (onProgress: (step: string) => void) => T): T {
  const progress = new Progress();
  try {
    return action(progress.show);
  } finally {
    progress.clear();
  }
}
