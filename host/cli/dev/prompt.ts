import { clearLine, createInterface, cursorTo, type Interface } from "node:readline";

/** The line that the user types on, kept below the log as that grows. */
export class Prompt {
  #lines: Interface | undefined;

  /** Writes above the prompt. */
  write(text: string): void {
    const isShown = this.#lines?.terminal ?? false;
    if (isShown) {
      clearLine(process.stdout, 0);
      cursorTo(process.stdout, 0);
    }
    process.stdout.write(text);
    if (isShown) this.#lines?.prompt(true);
  }

  /** Hands over each line, one after the other. */
  start(onLine: (line: string) => Promise<void>): void {
    const terminal = process.stdin.isTTY && process.stdout.isTTY;
    const lines = createInterface({
      input: process.stdin,
      output: terminal ? process.stdout : undefined,
      terminal,
    });
    let handled = Promise.resolve();
    this.#lines = lines
      .on("line", (line) => {
        handled = handled.then(() => onLine(line)).then(() => this.write(""));
      })
      // In a terminal readline takes Ctrl-C for itself.
      .on("SIGINT", () => process.emit("SIGINT", "SIGINT"))
      .on("close", () => (this.#lines = undefined));
    this.write("");
  }

  close(): void {
    this.#lines?.close();
  }
}
