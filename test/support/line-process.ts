import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { createInterface } from "node:readline";

/** A child process that answers each line on its input with one line. */
export class LineProcess {
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #lines: AsyncIterator<string>;
  readonly #ended: Promise<string>;

  /** `needs` names what must be installed, for the error. */
  constructor(command: string, args: string[], needs: string, options: { cwd?: string } = {}) {
    this.#child = spawn(command, args, options);
    this.#lines = createInterface(this.#child.stdout)[Symbol.asyncIterator]();
    let errors = "";
    this.#child.stderr.on("data", (chunk: Buffer) => (errors += chunk.toString()));
    this.#child.stdin.on("error", () => undefined);
    this.#child.on("error", (error) => (errors += error.message));
    this.#ended = new Promise((resolve) => {
      this.#child.on("close", (code, signal) =>
        resolve(`${command} ended with ${code ?? signal}. It needs ${needs}.\n${errors}`),
      );
    });
  }

  async ask(line: string): Promise<string> {
    this.#child.stdin.write(`${line}\n`);
    const answer = await this.#lines.next();
    if (answer.done) throw new Error(await this.#ended);
    return answer.value;
  }

  async close(): Promise<void> {
    this.#child.stdin.end();
    await this.#ended;
  }
}
