// What the values in some rows suggest that they are. The costs use this to choose between
// productions that match the same lines.
import { allEqual } from "../arrays.js";
import type { MatchedSpan } from "../grammar/match.js";
import { wordsOf } from "../lines.js";

const LINES_TO_CHECK = 50;

function rowsOf({ lines }: MatchedSpan): string[][] {
  return lines.slice(0, LINES_TO_CHECK).map(({ text }) => wordsOf(text));
}

/**
 * Tells whether lines look like the edges of a graph: two different vertices, and at most two more
 * words, such as a weight. `vertexCountVariable` is the variable that no vertex may exceed.
 */
export function looksLikeEdges(
  spans: readonly MatchedSpan[],
  vertexCountVariable: number,
): boolean {
  return spans.every(({ lines, values }) => {
    const isVertex = (word: string): boolean =>
      /^\d+$/.test(word) && Number(word) <= (values[vertexCountVariable] ?? -1);
    return lines.slice(0, LINES_TO_CHECK).every(({ text, wordCount }) => {
      if (wordCount < 2 || wordCount > 4) return false;
      const [u = "", v = ""] = wordsOf(text);
      return u !== v && isVertex(u) && isVertex(v);
    });
  });
}

function isTree(edges: readonly string[][]): boolean {
  const componentOf = new Map<string, string>();
  const find = (vertex: string): string => {
    const parent = componentOf.get(vertex);
    return parent === undefined ? vertex : find(parent);
  };
  const vertices = new Set(edges.flatMap((edge) => edge.slice(0, 2)));
  return (
    vertices.size === edges.length + 1 &&
    edges.every(([u = "", v = ""]) => find(u) !== find(v) && componentOf.set(find(u), find(v)))
  );
}

/** Tells whether the edges of each span make a tree. A few edges do so by chance, so one span must have three. */
export function looksLikeTrees(spans: readonly MatchedSpan[]): boolean {
  const whole = spans.filter(({ count }) => count > 0 && count <= LINES_TO_CHECK);
  return whole.some(({ count }) => count >= 3) && whole.map(rowsOf).every(isTree);
}

/** Tells whether square rows are symmetric, have a diagonal of zeros, or hold each number from 1 once, as tuples seldom do. */
export function looksLikeMatrix(spans: readonly MatchedSpan[]): boolean {
  return spans.map(rowsOf).every((rows) => {
    const isSymmetric = rows.every((row, i) => row.every((word, j) => word === rows[j]?.[i]));
    const words = new Set(rows.flat());
    const isPermutation = rows.flat().every((_, i) => words.has(String(i + 1)));
    const hasZeroDiagonal = rows.every((row, i) => row[i] === "0");
    return ((isSymmetric || hasZeroDiagonal) && rows.length > 2) || isPermutation;
  });
}

/** Tells whether every word of one list is longer than every word of the other. */
function differInLength(some: readonly string[], others: readonly string[]): boolean {
  const [a, b] = [some, others].map((words) => words.map((word) => word.replace("-", "").length));
  if (!a?.length || !b?.length) return false;
  return Math.min(...a) > Math.max(...b) || Math.min(...b) > Math.max(...a);
}

/** Tells whether the numbers of one column are all larger, in digits, than those of another. */
export function hasUnlikeColumns(spans: readonly MatchedSpan[]): boolean {
  const rows = spans.flatMap(rowsOf);
  if (rows.length < 3 || !allEqual(rows.map(({ length }) => length))) return false;
  const columns = (rows[0] ?? []).map((_, i) => rows.map((row) => row[i] ?? ""));
  return columns.some((column) => columns.some((other) => differInLength(column, other)));
}

/** Tells whether the first row of every span, or the last, is so unlike the others that it may be a list of its own. */
export function hasUnlikeEndRow(spans: readonly MatchedSpan[]): boolean {
  const matrices = spans.map(rowsOf).filter(({ length }) => length > 1);
  return [0, -1].some(
    (end) =>
      matrices.length > 0 &&
      matrices.every((rows) => {
        const row = rows.at(end) ?? [];
        return differInLength(row, rows.filter((other) => other !== row).flat());
      }),
  );
}
