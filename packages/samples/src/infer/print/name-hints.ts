// The names that a contest's statement would give to members. A string of hints lists several
// names, the best first, separated by spaces. A variable is a field that a later length may name.
import { isBareVariable } from "../grammar/formulas.js";
import { isFormula, type Length } from "../grammar/productions.js";
import type { ParseNode } from "../search/parse.js";
import type { TextType } from "../texts/text-type.js";

/** Returns the variable that a length consists of, if it is one alone. */
export function bareVariableOf(length: Length | undefined): number | undefined {
  return length && isFormula(length) && isBareVariable(length) ? length.variables[0] : undefined;
}

/** Queries have tags, or else are the last list of the input and follow its other data. */
function looksLikeQueries(
  { type, isEdgeList }: ParseNode,
  nodes: readonly ParseNode[],
  index: number,
): boolean {
  if (type.nameHint === "query") return true;
  if (index < 2 || index !== nodes.length - 1) return false;
  const previous = nodes[index - 1];
  const followsLoneField =
    previous?.production.kind === "fields" && previous.type.extent === "word";
  return followsLoneField || (!isEdgeList && type.memberTypes !== undefined);
}

/** Names variables after what they count: `t` for test cases, `q` for queries, and `h` and `w` for a grid or a matrix. */
export function hintsForCounts(
  nodes: readonly ParseNode[],
  firstLocalVariable: number,
): Map<number, string> {
  const hints = new Map<number, string>();
  nodes.forEach((node, i) => {
    const { production, type, wordLengthVariable } = node;
    if (production.kind !== "rows" && production.kind !== "cases") return;
    const count = bareVariableOf(production.length);
    if (count === undefined) return;
    if (production.kind === "cases") {
      hints.set(count, i === 1 ? "t" : "q");
      return;
    }
    const width =
      bareVariableOf(production.width) ??
      (type.nameHint === "grid" ? wordLengthVariable : undefined);
    if (width === count + 1) hints.set(count, "h").set(width, "w");
    else if (count !== firstLocalVariable && looksLikeQueries(node, nodes, i)) {
      hints.set(count, "q");
    }
  });
  return hints;
}

/** `isOperand` tells that the scalar is one of several in an input that has no list for it to count. */
export function hintsForScalar(code: string, isOperand: boolean): string {
  if (/^(int|bigint|number|f64)$/.test(code)) return isOperand ? "a b c d e f g" : "n m k x y z";
  return code === "char" ? "c d" : "s t u";
}

export function hintsForArray(item: TextType): string {
  return item.code === "string" ? "words s t" : "a b c d e";
}

export function hintsForMatrix(item: TextType): string {
  return item.code === "char" ? "grid" : "a b c";
}

export function hintsForLine({ code, memberNames, nameHint }: TextType): string {
  if (nameHint !== undefined) return nameHint;
  const isList = /\[\]|Counted|Until/.test(code) && !memberNames;
  if (!isList) return "line";
  return /^\w*<?(int|number|bigint)/.test(code) ? "a b c d" : "items";
}

export function hintsForCases(length: Length, body: readonly ParseNode[]): string {
  const hasBlock = body.some(
    ({ production }) => "length" in production && production.length === "block",
  );
  return length === "rest" && hasBlock ? "blocks" : "cases";
}

/** Names one item of the list that is called `listName`. */
export function hintsForItem(listName: string): string {
  if (!listName.endsWith("s")) return "x";
  return `${listName.replace(/ies$/, "ys").slice(0, -1)} item`;
}

/** A grid is all of its rows, so that word stays singular. */
function plural(word: string): string {
  if (word.endsWith("s") || word === "grid") return word;
  return `${word.replace(/(?<=[^aeiou])y$/, "ie")}s`;
}

/** `role` is what the rows are known to be, from their count or their values. */
export function hintsForRows(
  { code, extent, nameHint }: TextType,
  role: "queries" | "edges" | undefined,
): string {
  if (nameHint) return plural(nameHint);
  if (role) return role;
  if (extent !== "word") return "rows";
  return /^(string|char|Chars)$/.test(code) ? "words" : "a b c d";
}
