// The words of a line whose cells stand between blanks, and the names that a header's words make.
import { matchColumns, namesMatch, type Members } from "./names.js";

/** A stretch of a line, by the indexes of its first character and of the one after its last. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A name has at most this many words. */
const MAX_NAME_WORDS = 8;

/** In a line with more words, each is a name. Trying to join them would be slow. */
const MAX_JOINED_WORDS = 200;

const TAB_OR_BAR = /\t|(^| )\|( |$)/;
const DELIMITED = /[\p{L}\d] ?[,;|]|[,;|] ?[\p{L}\d]/u;

/** Splits a line at its blanks. With `hasQuotes`, a text in quotes is one word. */
export function wordsOf(line: string, hasQuotes: boolean): Span[] {
  const word = hasQuotes ? /"(?:[^"]|"")*"(?![^ \t])|[^ \t]+/g : /[^ \t]+/g;
  return Array.from(line.matchAll(word), ({ 0: text, index }) => ({
    from: index,
    to: index + text.length,
  }));
}

/** Whether just one space stands between two spans, as it does within a name or a cell. */
export function areJoined(line: string, left: Span, right: Span): boolean {
  return right.from === left.to + 1 && line[left.to] === " ";
}

/** Groups spans into runs in which each is joined to the next. */
export function runsOf<T extends Span>(line: string, spans: readonly T[]): T[][] {
  const runs: T[][] = [];
  for (const [index, span] of spans.entries()) {
    if (index > 0 && areJoined(line, spans[index - 1], span)) runs[runs.length - 1].push(span);
    else runs.push([span]);
  }
  return runs;
}

export function spanOver(spans: readonly Span[]): Span {
  return { from: spans[0].from, to: spans[spans.length - 1].to };
}

/** Joins those words of a run that are one name together, taking as many as it can. */
function joinWords(run: readonly Span[], isOneName: (words: readonly Span[]) => boolean): Span[] {
  const names: Span[] = [];
  for (let first = 0; first < run.length;) {
    let count = Math.min(run.length - first, MAX_NAME_WORDS);
    while (count > 1 && !isOneName(run.slice(first, first + count))) count--;
    names.push(spanOver(run.slice(first, (first += count))));
  }
  return names;
}

/**
 * The names of a header between blanks. Each word is one, except that words are joined where a member
 * names them together. `textOf` gives the text of a span.
 */
export function namesAmong(
  line: string,
  words: readonly Span[],
  textOf: (span: Span) => string,
  members: Members,
  mayBeDelimited: boolean,
): Span[] {
  if (words.length > MAX_JOINED_WORDS) return [...words];
  const runs = runsOf(line, words);
  const alone = runs.flatMap((run) => (run.length === 1 ? textOf(run[0]) : []));
  const { columns } = matchColumns(members, words.map(textOf));
  const isOneName = (some: readonly Span[]): boolean =>
    members.names.some(
      (member, index) =>
        namesMatch(textOf(spanOver(some)), member) &&
        (columns[index] < 0 || words[columns[index]] === some[0]),
    );
  // `NODE` is the name of its member, and `NOMINATED NODE` is another column.
  const repeatsName = (word: Span): boolean => alone.includes(textOf(word));
  return runs.flatMap((run) => {
    // In `id,Item Name`, a blank is within a name.
    const isInDelimitedLine =
      mayBeDelimited &&
      (TAB_OR_BAR.test(line) ||
        DELIMITED.test(textOf(spanOver(run)).replace(/\(.*?\)|".*?"/g, "x")));
    return isInDelimitedLine || (run.length === 2 && run.some(repeatsName))
      ? [spanOver(run)]
      : joinWords(run, isOneName);
  });
}

/** Whether a line has blanks that only alignment would explain. */
export function isPadded(line: string): boolean {
  return /^[ \t]|[ \t]{2}[^ \t]/.test(line);
}
