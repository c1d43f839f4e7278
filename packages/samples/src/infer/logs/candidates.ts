// The types with which a log may be read: a pattern for its entries, or else any line.
import type { Line } from "../lines.js";
import { Names } from "../names.js";
import { PRINT_WIDTH, type Candidate } from "../print/members.js";
import { quote } from "../type-syntax.js";
import { findEntries } from "./entries.js";
import { holesOf, type Hole } from "./holes.js";
import { findPrefixes, type Prefix } from "./prefix.js";

/** Of a longer log, so many lines are looked at, evenly spread. */
const MAX_LINES = 1000;
/** Only so much of a line is looked at. */
const MAX_LINE_LENGTH = 1000;
/** The real reader must take at least this share of the entries for entries. */
const MIN_READ_SHARE = 0.9;

// eslint-disable-next-line no-control-regex
const COLOUR_CODE = /\x1b\[[\d;]*m/g;

const COMMON_LEVELS = {
  words: "TRACE DEBUG INFO NOTICE WARN WARNING ERROR SEVERE CRITICAL FATAL".split(" "),
  letters: "V D I W E F".split(" "),
};

const NOTES = {
  otherLines: "A line that is no Entry, such as one of a stack trace, is read as a string.",
  otherLevels: "So is a line with a level that Level lacks. Add any that the program has.",
  onlyEntries: "Every line must be an Entry, since no punctuation tells one from another line.",
  colours:
    "This looks like a log with colour codes. Remove them, or set NO_COLOR=1 for its program, and infer again.",
  localTime: "The times have no zone, so they are read as local times.",
  noPattern: "This looks like a log, but no one pattern tells its entries from its other lines.",
  precision: "A Date drops what is finer than a millisecond.",
};

/** The usual levels of the kind that the sample has, and its own. A literal matches in any letter case. */
function declareLevels(texts: readonly string[]): string {
  const common = COMMON_LEVELS[texts[0]?.length === 1 ? "letters" : "words"];
  const isLowerCase = texts.every((text) => text === text.toLowerCase());
  const levels = [...common, ...texts].map((level) =>
    isLowerCase ? level.trim().toLowerCase() : level.trim().toUpperCase(),
  );
  return `type Level =\n  | ${[...new Set(levels)].map(quote).join(" | ")};`;
}

function declareEntry(segments: readonly (string | Hole)[]): string {
  const names = new Names();
  const members: string[] = [];
  const pattern = segments.map((segment) => {
    if (typeof segment === "string") return segment.replace(/[{}]/g, "$&$&");
    const { hints, type, width } = segment;
    const name = names.firstFree(hints);
    const isInline = /^(Date|Line|char|int|string)$/.test(type);
    if (!isInline) members.push(`${name}: ${type}`);
    return `{${[name, isInline ? type : "", width ?? ""].join(":").replace(/:+$/, "")}}`;
  });
  const parts = [
    quote(pattern.join("")),
    ...(members.length > 0 ? [`{ ${members.join("; ")} }`] : []),
  ];
  const oneLine = `type Entry = Format<${parts.join(", ")}>;`;
  return oneLine.length <= PRINT_WIDTH
    ? oneLine
    : `type Entry = Format<\n  ${parts.join(",\n  ")}\n>;`;
}

function candidateFor({ columns, hasMessage }: Prefix, minEntries: number): Candidate {
  const fixedTextAfter = (at: number): string => {
    const column = columns[at + 1];
    return column?.kind === "fixed" ? `${column.texts[0] ?? ""}${fixedTextAfter(at + 1)}` : "";
  };
  const textsOf = (kind: string): readonly string[] =>
    columns.find((each) => each.kind === kind)?.texts ?? [];
  // A pattern wins over `Line` only by its literal text. Where it has no mark, the levels are that text.
  // Where it has no time, they alone tell an entry from a line such as `TypeError: x`.
  const hasMark = columns.some(({ kind, texts }) => kind === "fixed" && texts[0] !== " ");
  const listsLevels = (!hasMark || textsOf("time").length === 0) && textsOf("level").length > 0;
  const segments = columns.flatMap((column, at): (string | Hole)[] => {
    if (column.kind === "fixed") return [column.texts[0] ?? ""];
    const holes = holesOf(column, fixedTextAfter(at));
    if (column.kind === "level" && listsLevels) {
      return [{ ...holes[0], hints: "level", type: "Level" }];
    }
    return holes.flatMap((hole, i) => (i > 0 ? [" ", hole] : [hole]));
  });
  if (hasMessage) segments.push({ hints: "text", type: "Line" });

  const takesOtherLines = hasMark || listsLevels;
  const lineType = takesOtherLines ? "Entry | Line" : "Entry";
  const dates = segments.some((each) => typeof each === "object" && each.type === "Date")
    ? textsOf("time")
    : [];
  return {
    members: [{ name: "entries", type: `Row<${lineType}>[]` }],
    aliases: [...(listsLevels ? [declareLevels(textsOf("level"))] : []), declareEntry(segments)],
    log: { lineType, minEntries },
    notes: [
      takesOtherLines ? NOTES.otherLines : NOTES.onlyEntries,
      ...(listsLevels ? [NOTES.otherLevels] : []),
      ...(dates.some((text) => !/:\d\d.*[Z+-]|UTC/.test(text)) ? [NOTES.localTime] : []),
      ...(dates.some((text) => /[.,]\d{4}/.test(text)) ? [NOTES.precision] : []),
    ],
  };
}

/** Yields nothing unless the samples look like a log. One that starts with a line of numbers is a contest's input. */
export function* logCandidates(samples: readonly (readonly Line[])[]): Generator<Candidate> {
  if (samples.some(([first]) => /^[\d \t]+$/.test(first?.text ?? ""))) return;
  const lines = samples.flat();
  const stride = Math.ceil(lines.length / MAX_LINES);
  const texts = lines
    .filter((_, i) => i % stride === 0)
    .map(({ text }) => text.slice(0, MAX_LINE_LENGTH));
  const plainTexts = texts.map((text) => text.replace(COLOUR_CODE, ""));
  const entries = findEntries(plainTexts);
  if (entries.length === 0) return;
  const hasColours = texts.filter((text, i) => text !== plainTexts[i]).length > entries.length / 2;
  const minEntries = MIN_READ_SHARE * entries.length * (lines.length / texts.length);
  for (const prefix of findPrefixes(entries)) yield candidateFor(prefix, minEntries);
  const notes = [hasColours ? NOTES.colours : NOTES.noPattern];
  yield { members: [{ name: "lines", type: "Line[]" }], aliases: [], notes };
}
