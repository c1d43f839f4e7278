import type { MatchedSpan } from "../grammar/match.js";
import { wordsOf } from "../lines.js";

const LINES_TO_CHECK = 50;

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
