import type { Chunk } from "./chunks.ts";

/** C keeps the tags of structs apart from other names. Types are kept apart too, since a name is never both. */
export type Namespace = "value" | "type" | "tag";

export interface Declared {
  readonly name: string;
  readonly namespace: Namespace;
  readonly kind: "definition" | "enumerator" | "prototype";
}

const AFTER_DECLARED_NAME = new Set(["=", ";", ",", "[", "("]);
const TAGS = new Set(["struct", "enum", "union"]);

/** The names that a chunk declares, told from its tokens alone. */
export function declaredNames({ tokens, functionName }: Chunk): Declared[] {
  if (functionName) return [{ name: functionName, namespace: "value", kind: "definition" }];
  const has = (keyword: string): boolean => tokens.slice(0, 4).some(({ text }) => text === keyword);
  const [isTypedef, isExtern, isEnum] = [has("typedef"), has("extern"), has("enum")];
  const found: Declared[] = [];
  let depth = 0;
  let inValue = false;
  tokens.forEach(({ kind, text: name }, at) => {
    const [before = "", after = ""] = [tokens[at - 1]?.text, tokens[at + 1]?.text];
    if ("([{".includes(name)) depth++;
    else if (")]}".includes(name)) depth--;
    else if (depth === 0 && (name === "=" || name === ",")) inValue = name === "=";
    if (kind !== "name" || inValue) return;

    const isFunctionPointer = depth === 1 && before === "*" && tokens[at - 2]?.text === "(";
    if (depth === 0 && TAGS.has(before) && after === "{") {
      found.push({ name, namespace: "tag", kind: "definition" });
    } else if (depth === 1 && isEnum && (before === "{" || before === ",")) {
      found.push({ name, namespace: "value", kind: "enumerator" });
    } else if (isFunctionPointer || (depth === 0 && at > 0 && AFTER_DECLARED_NAME.has(after))) {
      if (TAGS.has(before) || tokens[at + 2]?.text === "*") return;
      const isPrototype = !isTypedef && (isExtern || after === "(");
      found.push({
        name,
        namespace: isTypedef ? "type" : "value",
        kind: isPrototype ? "prototype" : "definition",
      });
    }
  });
  return found;
}
