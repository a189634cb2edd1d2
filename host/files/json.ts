import {
  type ParseError,
  parse,
  printParseErrorCode,
  findNodeAtLocation,
  parseTree,
  visit,
} from "jsonc-parser";
import { EztrError, type SourceLocation } from "../../sdk/errors.ts";
import { decodeFile } from "./decode.ts";

const MAX_JSON_MB = 4;
const MAX_DEPTH = 100;
const WRONG_FILE = "Check that it is the right file.";

/** A JSON file that a person edits: comments and trailing commas are fine, and each value knows its line. */
export class JsonFile {
  readonly value: unknown;
  readonly #file: string;
  readonly #text: string;

  constructor(file: string, bytes: Uint8Array) {
    this.#file = file;
    if (bytes.length > MAX_JSON_MB * 2 ** 20) {
      throw new EztrError("bad-json", `The file is over ${MAX_JSON_MB} MB.`, WRONG_FILE, { file });
    }
    this.#text = decodeFile(bytes).text;
    this.#checkDepth();
    const errors: ParseError[] = [];
    this.value = parse(this.#text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    const [error] = errors;
    if (!error) return;
    const cause = printParseErrorCode(error.error).replace(
      /\B[A-Z]/g,
      (letter) => ` ${letter.toLowerCase()}`,
    );
    const remedy = "Check the quotes, commas and brackets here.";
    throw new EztrError("bad-json", `This is not JSON: ${cause}.`, remedy, this.#locationAt(error.offset));
  }

  /** Where the value at `path` stands, or the nearest one around it. */
  locate(path: readonly PropertyKey[]): SourceLocation {
    const tree = parseTree(this.#text);
    const node =
      tree &&
      findNodeAtLocation(
        tree,
        path.filter((part) => typeof part !== "symbol"),
      );
    return node || path.length === 0 ? this.#locationAt(node?.offset ?? 0) : this.locate(path.slice(0, -1));
  }

  /** The parser recurses, so it must be stopped before the stack runs out. */
  #checkDepth(): void {
    let depth = 0;
    const enter = (offset: number): void => {
      if (++depth <= MAX_DEPTH) return;
      throw new EztrError(
        "bad-json",
        `The file is nested over ${MAX_DEPTH} deep.`,
        WRONG_FILE,
        this.#locationAt(offset),
      );
    };
    const leave = (): void => {
      depth--;
    };
    visit(this.#text, { onObjectBegin: enter, onArrayBegin: enter, onObjectEnd: leave, onArrayEnd: leave });
  }

  #locationAt(offset: number): SourceLocation {
    const lines = this.#text.slice(0, offset).split(/\r\n|\r|\n/);
    return { file: this.#file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
  }
}
