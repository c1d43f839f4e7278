// Decides whether the line at the reader's position is the header, and with which separator.
import { Buffer } from "../node/index.js";
import { bytesOf } from "../reader/literals.js";
import { reader } from "../reader/state.js";
import { decodeBytes, MAX_COLUMNS, type Cells, type CellSeparator } from "./cells.js";
import {
  matchColumns,
  namesAmong,
  normalizeName,
  wordsOf,
  type ColumnMatch,
  type Members,
  type Span,
} from "./text/index.js";

/** A longer cell cannot be a name, and is not decoded. */
const MAX_NAME_LENGTH = 1000;

/** In a list of separators, stands for runs of blanks. */
export const BLANK_RUNS = " ";

export interface Header extends ColumnMatch {
  readonly separator: CellSeparator;
  /** The names of the columns, up to the last that is not empty. */
  readonly names: readonly string[];
  /** The offsets of each name. */
  readonly spans: readonly Span[];
  /** The header as one character for each byte. */
  readonly bytes: string;
  /** Whether every name is in quotes. */
  readonly isQuoted: boolean;
  readonly line: number;
}

/** Concatenated files leave a byte-order mark before a later header, which is removed. */
function nameOf(content: string): string {
  return content.replace(/^\ufeff(?:"(.*)"$)?/, "$1").replace(/""/g, '"');
}

function namesIn(cells: Cells): string[] {
  const names = Array.from({ length: cells.count }, (_, index) =>
    cells.to[index] - cells.from[index] > MAX_NAME_LENGTH ? "..." : nameOf(cells.text(index)),
  );
  while (names[names.length - 1] === "") names.pop();
  return names;
}

/** The names of a line that has been split at a separator. */
function delimitedNames(cells: Cells, members: Members): Pick<Header, "names" | "spans"> {
  const names = namesIn(cells);
  // A separator at the end of the header starts a column only for a member that asks for it.
  if (cells.count > names.length && members.names.includes("") && !names.includes("")) {
    names.push("");
  }
  return {
    names,
    spans: names.map((_, index) => ({ from: cells.from[index], to: cells.to[index] })),
  };
}

/** The names of a line between blanks, where one may have several words. */
function namesBetweenBlanks(
  cells: Cells,
  members: Members,
  mayBeDelimited: boolean,
): Pick<Header, "names" | "spans"> {
  const line = cells.bytes();
  const textOf = ({ from, to }: Span): string => {
    if (to - from > MAX_NAME_LENGTH) return "...";
    const text = decodeBytes(line.slice(from, to));
    return nameOf(cells.hasQuotes ? text.replace(/^"((?:[^"]|"")*)"$/, "$1") : text);
  };
  const spans = namesAmong(line, wordsOf(line, cells.hasQuotes), textOf, members, mayBeDelimited);
  return { names: spans.map(textOf), spans };
}

/** Whether every required member has a column, and at least one member does. */
export function isComplete({ found, missing }: ColumnMatch): boolean {
  return found > 0 && missing.length === 0;
}

/** Fewer missing members are better; after that, more found ones. */
export function isBetterMatch(one: ColumnMatch, other: ColumnMatch | undefined): boolean {
  return !other || (other.missing.length - one.missing.length || one.found - other.found) > 0;
}

/**
 * Parses the line as a header, with the separator that matches best. Runs of blanks are tried only
 * if no other gives a complete header.
 */
export function parseHeader(
  cells: Cells,
  members: Members,
  separators: readonly string[],
): Header | undefined {
  let best: Header | undefined;
  for (const each of separators) {
    if (each === BLANK_RUNS && best && isComplete(best)) {
      // Under a single name that is indented, each row may start with a label.
      if (
        best.names.length > 1 ||
        !best.bytes.startsWith("  ") ||
        best.bytes.trim().includes(" ")
      ) {
        break;
      }
      best = undefined;
    }
    const separator = each === BLANK_RUNS ? undefined : bytesOf(each);
    cells.split(separator, MAX_COLUMNS);
    if (cells.quoteError) continue;
    const { names, spans } = separator
      ? delimitedNames(cells, members)
      : namesBetweenBlanks(cells, members, separators.length > 1);
    const matched = matchColumns(members, names);
    // If no member matches, the separator that gives the most names is best for an error.
    const hasMoreNames =
      matched.found === 0 &&
      best?.found === 0 &&
      (separator !== undefined || best.names.length === 1) &&
      names.length > best.names.length;
    if (!isBetterMatch(matched, best) && !hasMoreNames) continue;
    const isQuoted = cells.quoted.subarray(0, cells.count).every(Boolean);
    best = {
      ...matched,
      separator,
      names,
      spans,
      bytes: cells.bytes(),
      isQuoted,
      line: reader.line,
    };
  }
  return best;
}

/** Whether a title or a comment could have matched as this header by chance. */
export function isTentative({ separator, names, isLoose }: Header): boolean {
  return !separator || isLoose || names.length === 1 || /^(#|\/\/|%)\s/.test(names[0]);
}

/** A cheap hash of a name, which ignores the case of its first letter. */
function fingerprintOf(length: number, firstByte: number): number {
  return length === 0 ? 0 : length * 256 + (firstByte | 0x20);
}

/**
 * Returns a test for whether a row repeats the header. To be fast, it decodes a row only if the
 * first cell resembles a name.
 */
export function repeatedHeaderDetector({
  names,
}: Header): (cells: Cells) => "sameOrder" | "otherOrder" | undefined {
  // In a table of one column, another spelling of the name is more likely a value.
  const normalize = (all: readonly string[]): string[] =>
    all.map((each) => (names.length > 1 ? normalizeName(each) : each));
  const headerNames = normalize(names);
  const fingerprints = new Set(
    names.flatMap((name) => {
      const bytes = Buffer.from(name);
      return [-1, 0, 1].map((more) => fingerprintOf(bytes.length + more, bytes[0]));
    }),
  );
  return (cells) => {
    const { bytes, pos } = reader;
    const first = pos + cells.from[0];
    const hasBom = bytes[first] === 0xef && bytes[first + 1] === 0xbb;
    if (!hasBom && !fingerprints.has(fingerprintOf(cells.to[0] - cells.from[0], bytes[first]))) {
      return undefined;
    }
    if (
      cells.count < headerNames.length ||
      !(hasBom || headerNames.includes(normalize([cells.text(0)])[0]))
    ) {
      return undefined;
    }
    const found = normalize(namesIn(cells));
    if (found.join("\n") === headerNames.join("\n")) return "sameOrder";
    return found.sort().join("\n") === [...headerNames].sort().join("\n")
      ? "otherOrder"
      : undefined;
  };
}
