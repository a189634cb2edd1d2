import { type ParseError, parse, printParseErrorCode, findNodeAtLocation, parseTree } from "jsonc-parser";
import { EztrError, type SourceLocation } from "../../sdk/errors.ts";
import { decodeFile } from "./decode.ts";

const MAX_JSON_MB = 4;
const MAX_DEPTH = 100;

/** A JSON file that a person edits: comments and trailing commas are fine, and each value knows its line. */
export class JsonFile {
  readonly value: unknown;
  readonly #file: string;
  readonly #text: string;

  constructor(file: string, bytes: Uint8Array) {
    this.#file = file;
    this.#text = decodeFile(bytes).text;
    if (bytes.length > MAX_JSON_MB * 2 ** 20 || new RegExp(`([[{]\\s*){${MAX_DEPTH}}`).test(this.#text)) {
      const cause = `The file is over ${MAX_JSON_MB} MB, or nested over ${MAX_DEPTH} deep.`;
      throw new EztrError("bad-json", cause, "Check that it is the right file.", { file });
    }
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

  #locationAt(offset: number): SourceLocation {
    const lines = this.#text.slice(0, offset).split(/\r\n|\r|\n/);
    return { file: this.#file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
  }
}
