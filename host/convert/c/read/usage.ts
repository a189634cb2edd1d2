/** How some code uses its variables. It is told from tokens, so it is known for code that cannot be parsed. */
export interface Usage {
  /** Given a new value. */
  readonly assigned: Set<string>;
  /** Written through: `name[0] = 1`, `name->count++`, `strcpy(name, ...)`. */
  readonly filled: Set<string>;
  /** Handed whole to a function or a pointer, which might write through it. */
  readonly shared: Set<string>;
  readonly indexed: Set<string>;
}

type Words = readonly { readonly text: string }[];

const ASSIGNMENT = /^([-+*/%&|^]|<<|>>)?=$/;
const STEP = /^(\+\+|--)$/;
const FILLS_FIRST_ARGUMENT = /[sS]n?printf$|SContent_N?(Copy|Cat|SetEmpty)$|cpy$|cat$|^(memset|bzero)$/i;
const READS_ARGUMENTS = /^(EZTR_|recomp_printf$|strn?(len|cmp)$|sizeof$)/;
/** Enough for any real `a[i].b->c`, and it keeps the search linear. */
const LONGEST_TARGET = 60;

const isName = (text = ""): boolean => /^[A-Za-z_]/.test(text) && !/^(else|do|return)$/.test(text);
export const isMember = (words: Words, at: number): boolean => /^(\.|->)$/.test(words[at - 1]?.text ?? "");

/** The index of the variable at the root of the expression that ends at `end`. */
function rootBefore(words: Words, end: number): number {
  let depth = 0;
  for (let at = end; at >= Math.max(end - LONGEST_TARGET, 0); at--) {
    const text = words[at]?.text;
    depth += Number(text === "]") - Number(text === "[");
    if (depth === 0 && /^[{,;]$/.test(text ?? "")) break;
    if (depth === 0 && isName(text) && !isMember(words, at)) return at;
  }
  return -1;
}

export function usageOf(words: Words, usage?: Usage): Usage {
  usage ??= { assigned: new Set(), filled: new Set(), shared: new Set(), indexed: new Set() };
  const { assigned, filled, shared, indexed } = usage;
  const text = (at: number): string => words[at]?.text ?? "";
  const callees: string[] = [];

  /** The variable before an assignment or a `++`. An initial value is no write. */
  function noteTarget(operator: number): void {
    const root = rootBefore(words, operator - 1);
    const stars = [1, 2].filter((back) => text(root - back) === "*").length;
    if (root < 0 || isName(text(root - stars - 1))) return;
    const isThrough = root < operator - 1 || (stars > 0 && !STEP.test(text(operator)));
    (isThrough ? filled : assigned).add(text(root));
  }

  function noteName(at: number): void {
    const [outer, before, name, after] = [text(at - 2), text(at - 1), text(at), text(at + 1)];
    if (after === "[") indexed.add(name);
    if (STEP.test(before)) (/^(\[|\.|->)$/.test(after) ? filled : assigned).add(name);
    if (before === "&" && /^[(,=]$/.test(outer)) for (const set of [assigned, shared]) set.add(name);
    if (before === "(" && FILLS_FIRST_ARGUMENT.test(outer)) filled.add(name);
    const isPassed = /^[(,]$/.test(before) && !READS_ARGUMENTS.test(callees.at(-1) ?? "");
    if ((isPassed || before === "=") && /^[,);+]$/.test(after)) shared.add(name);
  }

  words.forEach(({ text: word }, at) => {
    if (word === "(") callees.push(text(at - 1));
    else if (word === ")") callees.pop();
    else if (ASSIGNMENT.test(word) || (STEP.test(word) && !isName(text(at + 1)))) noteTarget(at);
    else if (isName(word) && !isMember(words, at)) noteName(at);
  });
  return usage;
}
