// Tells the entries of a log from its other lines. This goes by rules and not by cost, since the first
// lines of a log repeat a few messages, which the cheapest type would list.
import { findLevelLetter, findLevelWord, findTime, type Span } from "./anchors.js";
import { tokenise, type Anchors, type Token } from "./tokens.js";

/** The tokens of a line that starts an entry. */
export type Entry = readonly Token[];

/** The share of the lines with a time that must have a level in one place, for it to be a field. */
const MIN_LEVEL_SHARE = 0.8;
/** The share of all lines that must be entries, if those have one anchor alone. A time at the start of a line needs less. */
const MIN_ENTRY_SHARE = { afterTime: 0.1, otherwise: 0.5 };

function isAnchor({ kind }: Token): boolean {
  return kind === "time" || kind === "level";
}

/** The number of tokens up to the last anchor. */
export function anchoredLength(entry: Entry): number {
  return entry.map(isAnchor).lastIndexOf(true) + 1;
}

/** What two tokens must share to be of one column. */
export function keyOf(token: Token | undefined): string | undefined {
  return token?.kind === "fixed" ? token.text : token?.kind;
}

/** Returns the largest group of entries that agree up to their last anchor. */
function largestGroup(entries: readonly Entry[]): Entry[] {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    const key = entry.slice(0, anchoredLength(entry)).map(keyOf).join("\n");
    const group = groups.get(key) ?? [];
    group.push(entry);
    groups.set(key, group);
  }
  return [...groups.values()].sort((a, b) => b.length - a.length)[0] ?? [];
}

/**
 * Widens levels over their padding, if the marks after them stand in one column: `[INFO ]` and `[ERROR]`.
 * A blank on both sides of a mark is a part of the separator instead.
 */
function withPadding(
  lines: readonly string[],
  levels: readonly (Span | undefined)[],
): (Span | undefined)[] {
  const tails = levels.map((level, i) => (level && lines[i]?.slice(level.end)) ?? "");
  const isShown = (regex: RegExp): boolean => tails.some((tail) => regex.test(tail));
  const isPadded = isShown(/^ +([\])>]|[|:][^ ])/) || (isShown(/^ +[|:]/) && isShown(/^[|:]/));
  return levels.map((level, i) => {
    const padding = isPadded ? (/^ *(?=[\])>|:])/.exec(tails[i] ?? "")?.[0].length ?? 0) : 0;
    return level && { start: level.start, end: level.end + padding };
  });
}

function findLevels(
  lines: readonly string[],
  findLevel: (line: string) => Span | undefined,
): (Span | undefined)[] {
  return withPadding(lines, lines.map(findLevel));
}

/** `anchorsOf` returns nothing for a line that is no entry. */
function entriesBy(
  lines: readonly string[],
  anchorsOf: (index: number) => Anchors | undefined,
): Entry[] {
  return largestGroup(
    lines.flatMap((line, i) => {
      const anchors = anchorsOf(i);
      return anchors ? [tokenise(line, anchors)] : [];
    }),
  );
}

/** Returns no entries unless the lines are a log. */
export function findEntries(lines: readonly string[]): Entry[] {
  const times = lines.map(findTime);
  const timed = entriesBy(lines, (i) => times[i] && { time: times[i] });
  for (const findLevel of [findLevelWord, findLevelLetter]) {
    const levels = findLevels(lines, findLevel);
    const entries = entriesBy(lines, (i) => {
      const [time, level] = [times[i], levels[i]];
      const areApart = time && level && (level.end <= time.start || level.start >= time.end);
      return areApart ? { time, level } : undefined;
    });
    if (entries.length > 0 && entries.length >= MIN_LEVEL_SHARE * timed.length) return entries;
  }

  const isLog = (entries: readonly Entry[], minShare: number): boolean =>
    entries.length > 1 && entries.length >= minShare * lines.length && entries.some(hasWords);
  const startsWithTime = anchoredLength(timed[0] ?? []) <= 2;
  const minShare = MIN_ENTRY_SHARE[startsWithTime ? "afterTime" : "otherwise"];
  if (isLog(timed, minShare) && timed.every(showsSeconds)) return timed;
  const levels = findLevels(lines, findLevelWord);
  const levelled = entriesBy(lines, (i) => {
    const level = levels[i];
    return level && !/[\p{L}\d]/u.test(lines[i]?.slice(0, level.start) ?? "")
      ? { level }
      : undefined;
  });
  return isLog(levelled, MIN_ENTRY_SHARE.otherwise) ? levelled : [];
}

/** With one anchor alone, only words after it tell a log from other data. */
function hasWords(entry: Entry): boolean {
  const rest = entry.slice(anchoredLength(entry)).map(({ text }) => text);
  return (rest.join("").match(/\p{L}{2,}/gu)?.length ?? 0) >= 2;
}

/** A time with no seconds and no level is more likely that of a timetable. */
function showsSeconds(entry: Entry): boolean {
  return entry.every(({ kind, text }) => kind !== "time" || !/(^|[ T])\d\d:\d\d$/.test(text));
}
