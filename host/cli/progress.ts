const WIDTH = 30;
const CLEAR_LINE = "\r\x1b[K";

/** A bar that redraws itself on a terminal. A file or a pipe gets nothing. */
export class ProgressBar {
  readonly #stream: Pick<NodeJS.WriteStream, "isTTY" | "write">;
  #shown = "";

  constructor(stream: Pick<NodeJS.WriteStream, "isTTY" | "write">) {
    this.#stream = stream;
  }

  show(fraction: number, label: string): void {
    const bar = "#".repeat(Math.round(fraction * WIDTH)).padEnd(WIDTH, "-");
    this.#draw(`[${bar}] ${String(Math.round(fraction * 100)).padStart(3)}% ${label}`);
  }

  clear(): void {
    this.#draw("");
  }

  #draw(line: string): void {
    if (this.#stream.isTTY && line !== this.#shown) this.#stream.write(CLEAR_LINE + line);
    this.#shown = line;
  }
}
