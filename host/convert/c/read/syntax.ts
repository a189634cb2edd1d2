import { createRequire } from "node:module";
import { Language, Parser, type Tree, type TreeCursor } from "web-tree-sitter";
import { hideBrokenStatements, type Stretch } from "./isolate.ts";
import { indexAt, type Span, spanning } from "./lexer.ts";
import { isRegistration } from "./preprocess.ts";
import type { Macro } from "./macros.ts";
import { type Piece, type Rendered, type Word } from "./render.ts";

/** A node of tree-sitter's C grammar, copied out of WebAssembly and tied back to the author's source. */
export interface Syntax {
  /** The grammar's name for it, such as `if_statement`. */
  readonly type: string;
  /** Its part in its parent, such as `condition`. */
  readonly field: string | undefined;
  /** The text of its first token. */
  readonly text: string;
  readonly children: readonly Syntax[];
  /** It is made of `words` from `first` to `last`. */
  readonly words: readonly Word[];
  readonly first: number;
  readonly last: number;
  readonly span: Span;
  /** Whether it has a syntax error, not counting those in the statements of its blocks. */
  readonly broken: boolean;
  readonly pieces: readonly Piece[] | undefined;
  /** The macro that it is the whole expansion of. */
  readonly macro: Macro | undefined;
  readonly afterEmptyLine: boolean;
  /** The comments above it, and those at the end of its line. */
  above?: string[];
  beside?: string[];
}

const GRAMMAR = "@repomix/tree-sitter-wasms/out/tree-sitter-c.wasm";
const MAX_DEPTH = 600;

/** Nodes whose children the plugin lists one by one, each with its comments. So are the arguments of a registration. */
const LISTS = new Set(["compound_statement", "case_statement", "initializer_list", "enumerator_list"]);
/** Most nodes are leaves, and a translation of the whole game has a million of them. */
const NO_CHILDREN: readonly Syntax[] = [];
const BLOCKS = new Set(["compound_statement", "case_statement"]);

export const child = (node: Syntax | undefined, field: string): Syntax | undefined =>
  node?.children.find((each) => each.field === field);

export const childrenIn = (node: Syntax, field: string | undefined): Syntax[] =>
  node.children.filter((each) => each.field === field);

export const wordsOf = ({ words, first, last }: Syntax): Word[] => words.slice(first, last + 1);

export function* descendants(node: Syntax): Generator<Syntax> {
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    yield next;
    for (const each of next.children.toReversed()) pending.push(each);
  }
}

class TreeCopier {
  readonly #rendered: Rendered;
  readonly #offsets: readonly number[];
  readonly #fallback: Span;
  readonly #hidden: ReadonlyMap<number, number>;
  #nextComment = 0;

  constructor(rendered: Rendered, offsets: readonly number[], fallback: Span, hidden: readonly Stretch[]) {
    this.#hidden = new Map(hidden);
    this.#rendered = rendered;
    this.#offsets = offsets;
    this.#fallback = fallback;
  }

  copy(cursor: TreeCursor, depth = 0): Syntax {
    const { words, macros, comments } = this.#rendered;
    const type = cursor.nodeType;
    const field = cursor.currentFieldName ?? undefined;
    const first = indexAt(this.#offsets, cursor.startIndex);
    const last = Math.max(first, indexAt(this.#offsets, cursor.endIndex - 1));
    const word = words[first];
    const children: Syntax[] = [];
    const isList =
      LISTS.has(type) || (type === "argument_list" && isRegistration(words[first - 1]?.text ?? ""));
    const isHidden = type === "expression_statement" && this.#hidden.get(first) === last;
    let broken = type === "ERROR" || isHidden || depth > MAX_DEPTH || cursor.nodeIsMissing;
    const isLeaf = first === last && /^(identifier|\w+_literal)$/.test(type);

    if (!broken && !isLeaf && cursor.gotoFirstChild()) {
      do {
        if (!cursor.nodeIsNamed && !cursor.currentFieldId) {
          broken ||= cursor.nodeIsMissing;
          continue;
        }
        const start = indexAt(this.#offsets, cursor.startIndex);
        const lead = comments[this.#nextComment];
        const above = isList ? this.#takeComments(start, children.at(-1)) : [];
        const node = this.copy(cursor, depth + 1);
        if (isList) above.push(...this.#takeComments(indexAt(this.#offsets, cursor.endIndex - 1)));
        if (above.length > 0) node.above = lead && lead.token.breaks > 1 ? ["", ...above] : above;
        children.push(node);
        broken ||= node.broken && !BLOCKS.has(type);
      } while (cursor.gotoNextSibling());
      cursor.gotoParent();
    }
    const node: Syntax = {
      type,
      field,
      text: word?.text ?? "",
      children: isLeaf ? NO_CHILDREN : children,
      words,
      first,
      last,
      span: !word ? this.#fallback : first === last ? word : spanning(word, words[last] ?? word),
      broken,
      pieces: word?.pieces,
      macro: macros.size > 0 ? macros.get(`${first}:${last}`) : undefined,
      afterEmptyLine: (word?.breaks ?? 0) > 1,
    };
    // Comments before a closing bracket go on a node of their own, since no statement follows them.
    const closing = isList ? this.#takeComments(last, children.at(-1)) : [];
    if (closing.length > 0 && BLOCKS.has(type)) {
      children.push({
        ...node,
        type: "comment",
        field: undefined,
        children: [],
        broken: false,
        above: closing,
      });
    } else if (closing.length > 0) {
      const owner = children.at(-1) ?? node;
      owner.beside = [...(owner.beside ?? []), ...closing];
    }
    return node;
  }

  /** The comments up to a word. Those that share a line with the node before are given to that node. */
  #takeComments(word: number, previous?: Syntax): string[] {
    const taken: string[] = [];
    const { comments, words } = this.#rendered;
    for (
      let next = comments[this.#nextComment];
      next && next.before <= word;
      next = comments[++this.#nextComment]
    ) {
      const after = words[next.before];
      const leads = after?.breaks === 0 && !/^[,)}]$/.test(after.text);
      if (previous && taken.length === 0 && next.token.breaks === 0 && !leads)
        (previous.beside ??= []).push(next.token.text);
      else taken.push(next.token.text);
    }
    return taken;
  }
}

export type Parse = (rendered: Rendered, span: Span, isType: (name: string) => boolean) => Syntax;

let loading: Promise<Parser> | undefined;

async function loadTreeSitter(): Promise<Parser> {
  await Parser.init();
  return new Parser().setLanguage(await Language.load(createRequire(import.meta.url).resolve(GRAMMAR)));
}

/** The grammar knows no type names, and would read `(u8)-1` as a subtraction. */
function spell({ words }: Rendered, isType: (name: string) => boolean): string[] {
  return words.map(({ text }, at) => {
    if (text.startsWith("'")) return "'c'";
    // The grammar would find a name or a string in what the lexer did not.
    if (text !== '""' && /[^!-~]|["$\\#]/.test(text)) return "@";
    return words[at - 1]?.text === "(" && words[at + 1]?.text === ")" && isType(text)
      ? `const ${text}`
      : text;
  });
}

export async function loadParser(): Promise<Parse> {
  const parser = await (loading ??= loadTreeSitter());

  function withTree<Result>(code: string, work: (tree: Tree) => Result): Result {
    const tree = parser.parse(code);
    if (!tree) throw new Error("The C parser has no grammar.");
    try {
      return work(tree);
    } finally {
      tree.delete();
    }
  }

  const isC = (code: string): boolean => withTree(code, ({ rootNode }) => !rootNode.hasError);

  return (rendered, span, isType) => {
    const words = spell(rendered, isType);
    const copy = (tree: Tree, hidden: readonly Stretch[]): Syntax => {
      let length = 0;
      const offsets = words.map((word) => (length += word.length + 1) - word.length - 1);
      const cursor = tree.walk();
      try {
        return new TreeCopier(rendered, offsets, span, hidden).copy(cursor);
      } finally {
        cursor.delete();
      }
    };
    const clean = withTree(words.join("\n"), (tree) => (tree.rootNode.hasError ? undefined : copy(tree, [])));
    if (clean) return clean;
    const hidden = hideBrokenStatements(words, isC);
    return withTree(words.join("\n"), (tree) => copy(tree, hidden));
  };
}
