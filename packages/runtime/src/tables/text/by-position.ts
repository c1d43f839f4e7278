// Cuts a row into cells by where its words stand under the names of the header.
import type { Span } from "./words.js";

/** A span with the columns of the screen at which it starts and ends. */
export interface Placed extends Span {
  readonly start: number;
  readonly end: number;
}

export interface Cut {
  /** The words of each name's cell. */
  readonly cells: readonly (readonly Placed[])[];
  /** The words before the first cell, which are under no name. */
  readonly label: readonly Placed[];
  /** The first and last index of each run of names that one word stands under, as `CONTAINER ID`. */
  readonly joinedNames: readonly (readonly [first: number, last: number])[];
  /** Whether each cell starts or ends where its name does. */
  readonly isFlush: boolean;
  /** Whether two cells are just one blank apart. */
  readonly isCrowded: boolean;
  /** Whether a cell other than the last holds several blanks in a row. */
  readonly hasWideBlank: boolean;
}

/** The owner of a word that is in no cell. */
const NO_NAME = -1;

/** A text that is further than this from both its neighbours is a column with no name. */
const MAX_BLANKS_IN_CELL = 2;

export function sharesEdge(a: Placed, b: Placed): boolean {
  return a.start === b.start || a.end === b.end;
}

function gapBetween(left: Placed | undefined, right: Placed | undefined): number {
  return left && right ? right.start - left.end : Infinity;
}

function placedOver(all: readonly Placed[]): Placed {
  const { to, end } = all[all.length - 1];
  return { ...all[0], to, end };
}

/**
 * Gives an owner to each word of `words[from..to)`, which are under no name, from the words on either
 * side. Returns whether it could.
 */
function adopt(
  names: readonly Placed[],
  words: readonly Placed[],
  owners: number[],
  from: number,
  to: number,
): boolean {
  const [left, right] = [owners[from - 1] ?? NO_NAME, owners[to] ?? NO_NAME];
  if (left === right) return !!owners.fill(left, from, to);
  for (
    let widest = 1;
    widest <= (left === NO_NAME ? 1 : MAX_BLANKS_IN_CELL) && from < to;
    widest++
  ) {
    const isNear = (index: number): boolean => gapBetween(words[index - 1], words[index]) <= widest;
    let [leftEnd, rightStart] = [from, to];
    while (left !== NO_NAME && leftEnd < to && isNear(leftEnd)) leftEnd++;
    while (right !== NO_NAME && rightStart > from && isNear(rightStart)) rightStart--;
    if (leftEnd > rightStart) {
      // Both cells could have these words, so the edge of a name must show where one of them stops.
      if (words[to].start === names[right].start) rightStart = to;
      else if (words[from - 1].end === names[left].end) leftEnd = from;
      else return false;
    }
    owners.fill(left, from, leftEnd).fill(right, rightStart, to);
    [from, to] = [leftEnd, rightStart];
  }
  return true;
}

/**
 * Gives `undefined` for a row that is not aligned. The first `labelLength` words are a label, even if
 * they are near a cell.
 */
export function cutByPosition(
  names: readonly Placed[],
  words: readonly Placed[],
  labelLength: number,
): Cut | undefined {
  const last = names.length - 1;
  const joinedNames: [number, number][] = [];
  const owners: number[] = [];
  let next = 0;
  for (const word of words) {
    const previous = owners[owners.length - 1];
    while (next < last && names[next].end <= word.start) next++;
    const first = names[next].start < word.end ? next : NO_NAME;
    let end = first;
    while (first >= 0 && end < last && names[end + 1].start < word.end) {
      if (gapBetween(names[end], names[++end]) > 1) return undefined;
    }
    const joined = joinedNames.find(([, each]) => each === first && previous !== NO_NAME);
    if (joined) joined[1] = end;
    else if (end > first) joinedNames.push([first, end]);
    owners.push(joined ? joined[0] : first);
  }
  for (let from = labelLength, to; from < words.length; from = to + 1) {
    for (to = from; owners[to] === NO_NAME;) to++;
    if (to > from && !adopt(names, words, owners, from, to)) return undefined;
  }

  const cells = names.map((): Placed[] => []);
  for (const [at, owner] of owners.entries()) if (owner !== NO_NAME) cells[owner].push(words[at]);
  const hasWideBlank = cells
    .slice(0, last)
    .some((cell) => cell.some((word, at) => at > 0 && gapBetween(cell[at - 1], word) > 1));
  const filled = [...cells.keys()].filter((index) => cells[index].length > 0);
  const spans = filled.map((index) => placedOver(cells[index]));
  const flush = filled.map((index, at) => {
    const through = joinedNames.find(([first]) => first === index)?.[1] ?? index;
    return sharesEdge(spans[at], placedOver(names.slice(index, through + 1)));
  });
  const crowded = spans.map(
    (span, at) => Math.min(gapBetween(spans[at - 1], span), gapBetween(span, spans[at + 1])) === 1,
  );
  // Standing under a name is enough only for a cell that is plainly set apart.
  const needsEdge = (at: number): boolean => crowded[at] || hasWideBlank || joinedNames.length > 0;
  if (filled.length === 0 || flush.some((isFlush, at) => !isFlush && needsEdge(at))) {
    return undefined;
  }
  const [isFlush, isCrowded] = [flush.every(Boolean), crowded.some(Boolean)];
  const label = words.slice(
    0,
    owners.findIndex((owner) => owner !== NO_NAME),
  );
  return { cells, label, joinedNames, isFlush, isCrowded, hasWideBlank };
}
