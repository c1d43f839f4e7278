// A sample as the search sees it. Productions are matched against all its lines, but types are found
// from only a few lines and words, so that a large sample takes little longer than a small one.
import { signatureOf, wordsOf, type Line } from "./lines.js";
import { representatives } from "./representatives.js";

export interface Sample {
  readonly lines: readonly Line[];
  /** The indexes of the first and the last line of each signature. These lines are never skipped. */
  readonly representativeIndexes: ReadonlySet<number>;
  readonly hasBlankLines: boolean;
}

const MAX_SIGNATURES = 300;
/** A line with more words is abridged. */
const MAX_WORDS = 400;
/** This many lines at the start of a span are typed, whatever their signatures. */
const LEADING_LINES = 100;
/** Only so many spans of a production have their leading lines typed. */
const LEADING_SPANS = 100;

/**
 * Shortens the text of a long line to representative words, unless it may be JSON. `wordCount`
 * still counts all the words. A first word that counted the other words is changed to count those
 * that are kept.
 */
function abridge(line: Line): Line {
  if (line.wordCount <= MAX_WORDS || /^\s*[[{]/.test(line.text)) return line;
  const [first = "", ...others] = wordsOf(line.text);
  const kept = representatives(others, signatureOf);
  return {
    ...line,
    text: [first === String(others.length) ? kept.length : first, ...kept].join(" "),
  };
}

export function sampleOf(lines: readonly Line[]): Sample {
  const rangeByKey = new Map<number, [first: number, last: number]>();
  lines.forEach(({ signature, followsBlankLine }, i) => {
    const key = 2 * signature + Number(followsBlankLine);
    const range = rangeByKey.get(key);
    if (range) range[1] = i;
    else if (rangeByKey.size < MAX_SIGNATURES) rangeByKey.set(key, [i, i]);
  });
  return {
    lines: lines.map(abridge),
    representativeIndexes: new Set([...rangeByKey.values()].flat()),
    hasBlankLines: lines.some(({ followsBlankLine }) => followsBlankLine),
  };
}

/**
 * Picks the lines from which to find the type of a span: the `count` lines from `start` that a
 * production matched. `earlierSpans` is the number of spans that the production has matched before.
 */
export function linesToType(
  { lines, representativeIndexes }: Sample,
  start: number,
  count: number,
  earlierSpans: number,
): Line[] {
  const leading = earlierSpans < LEADING_SPANS ? Math.min(count, LEADING_LINES) : 0;
  const [from, end] = [start + leading, start + count];
  const picked = lines.slice(start, from);
  // The representatives in the rest of the span are found by walking the smaller of the two.
  if (end - from > representativeIndexes.size) {
    for (const i of representativeIndexes) if (i >= from && i < end) picked.push(lines[i] as Line);
  } else {
    for (let i = from; i < end; i++) {
      if (representativeIndexes.has(i)) picked.push(lines[i] as Line);
    }
  }
  return picked;
}
