// Finds the prefix that the entries of a log share, before their messages.
import { allEqual } from "../arrays.js";
import { anchoredLength, keyOf, type Entry } from "./entries.js";
import type { Token } from "./tokens.js";

/** One token of the prefix, with its text in each entry. */
export interface Column {
  readonly kind: Token["kind"];
  readonly texts: readonly string[];
  /** The name that a field is known by, if any. */
  readonly name?: string | undefined;
}

export interface Prefix {
  readonly columns: readonly Column[];
  /** Whether a message follows the columns. */
  readonly hasMessage: boolean;
}

/** A field after the anchors is no part of the messages if at least so many different ones follow it. */
const MIN_MESSAGES = 3;

/** The fields of a web server's access log, in the Combined Log Format. The Common one lacks the last two. */
const ACCESS_FIELDS = "address ident user time request status size referrer agent".split(" ");

/** The columns in which all the entries agree. */
function commonColumns(entries: readonly Entry[]): Column[] {
  const [first = []] = entries;
  const end = first.findIndex((token, at) =>
    entries.some((entry) => keyOf(entry[at]) !== keyOf(token)),
  );
  return first.slice(0, end < 0 ? undefined : end).map(({ kind }, at): Column => {
    const texts = entries.map((entry) => entry[at]?.text ?? "");
    const isKey = kind === "word" && allEqual(texts) && first[at + 1]?.text === "=";
    return { kind: isKey ? "fixed" : kind, texts };
  });
}

/** An access log has no message. Its fields have names if they are those of the usual format. */
function asAccessLog(columns: readonly Column[], entries: readonly Entry[]): Prefix[] {
  const fields = columns.filter(({ kind }) => kind !== "fixed");
  const requestIndex = fields.findIndex(({ texts }) =>
    texts.some((text) => /^[A-Z]+ \S+ HTTP/.test(text)),
  );
  if (requestIndex < 0 || entries.some(({ length }) => length !== columns.length)) return [];
  const names = ACCESS_FIELDS[requestIndex] === "request" ? ACCESS_FIELDS : [];
  const named = columns.map((column) => ({ ...column, name: names[fields.indexOf(column)] }));
  return [{ columns: named, hasMessage: false }];
}

/** Tells whether the messages after `length` tokens differ in their first words, numbers aside. */
function hasVariedMessages(entries: readonly Entry[], length: number): boolean {
  const starts = entries.map(
    (entry) => entry.slice(length).find(({ kind }) => kind !== "fixed")?.text,
  );
  return new Set(starts.map((text) => text?.replace(/\d+/g, ""))).size >= MIN_MESSAGES;
}

/** Tells whether a prefix may end after `length` columns: with a mark that opens nothing. */
function endsWithMark(columns: readonly Column[], length: number): boolean {
  const last = columns[length - 1];
  return (
    last?.kind === "fixed" &&
    /^[^ [(<#]$/.test(last.texts[0] ?? "") &&
    columns[length]?.kind !== "enclosed"
  );
}

/** Returns the prefixes that the entries may have, the likeliest first. */
export function findPrefixes(entries: readonly Entry[]): Prefix[] {
  if (!entries[0]) return [];
  const columns = commonColumns(entries);
  const anchored = anchoredLength(entries[0]);
  const ends = columns
    .map((_, at) => at + 1)
    .filter((end) => end > anchored && endsWithMark(columns, end));
  const addsNoField = (end: number): boolean =>
    columns.slice(anchored, end).every(({ kind }) => kind === "fixed");
  const shortest = Math.max(anchored, ...ends.filter(addsNoField));
  const longest = Math.max(shortest, ...ends.filter((end) => hasVariedMessages(entries, end)));
  // The nearest mark comes last. A prefix with none cannot be told from the lines between entries.
  const prefixes = [...new Set([longest, shortest, ...ends.slice(0, 1)])].map((end): Prefix => {
    // An entry whose message is empty has lost its blank.
    const hasBlank = entries.every((entry) => (entry[end]?.text ?? " ") === " ");
    const blank: Column[] = hasBlank ? [{ kind: "fixed", texts: [" "] }] : [];
    return { columns: [...columns.slice(0, end), ...blank], hasMessage: true };
  });
  return [...asAccessLog(columns, entries), ...prefixes];
}
