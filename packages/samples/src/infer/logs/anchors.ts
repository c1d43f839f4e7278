// The time and the level of a log's line. They are the anchors by which its other fields are aligned.

/** Where some text stands in a line. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export const WEEKDAY = "(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]*";
export const MONTH = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*";

const DAYS = [
  String.raw`\d{1,4}[-/.]\d\d?[-/.]\d{1,4}`,
  String.raw`\d\d[-/]\d\d|\d{8}|\d{6}|\d{4}`,
  String.raw`(?:${WEEKDAY},? )?\d{1,4}[-/ ]${MONTH}(?:[-/ ]\d{2,4})?`,
  String.raw`(?:${WEEKDAY},? )?${MONTH}[- ] ?\d\d?(?:,? \d{4})?`,
].join("|");
const FRACTION = String.raw`(?:[.,:]\d{1,9})?`;
const CLOCK = String.raw`\d\d?:\d\d?:\d\d?${FRACTION}(?: ?[AP]M\b)?`;
/** These could be much else, and so count only after a day. */
const LOOSE_CLOCK = String.raw`\d\d:\d\d|\d\d[-.]\d\d[-.]\d\d${FRACTION}|\d{6}${FRACTION}`;
const ZONE = String.raw`Z\b| ?[+-]\d\d:?\d\d\b|[+-]\d\d\b| (?:UTC|GMT|MSK|(?!GET|PUT|POST|TEST|CRIT)[A-Z]{2,3}T)\b`;

const TIMES = [
  String.raw`(?=${WEEKDAY})(?:${DAYS}) ${CLOCK}(?:${ZONE})? \d{4}`,
  String.raw`(?:${DAYS})(?:[-T_:|]|,? +)(?:${CLOCK}|${LOOSE_CLOCK})(?:${ZONE})?`,
  CLOCK,
  // The seconds since 1970, and those since the start, as the kernel writes them.
  String.raw`(?<=^\[?)1\d{9}(?:\.\d+|\d{3})?|(?<=^\[ *)\d+\.\d{3,}(?=\])`,
];
/** Only the letter of a level, as in glog's `I0906`, may touch the start of a time. */
const TIME = new RegExp(
  String.raw`(?<=^[IWEF]?|[^\p{L}\d._/])(?<!\d[-:])(?:${TIMES.join("|")})(?!\d)`,
  "u",
);

const LEVEL_WORDS =
  "trace debug info information notice warn warning error severe critical fatal panic alert emerg crit err " +
  "verbose fine finer finest config success note log detail hint statement vrb trc dbg dbug inf wrn fail ftl";
const LEVEL_WORD = new RegExp(
  String.raw`(?<![\p{L}\d_])(?:${LEVEL_WORDS.replaceAll(" ", "|")})(?![\p{L}\d_]|\.\S)`,
  "iu",
);
const LEVEL_LETTER = /^[IWEF](?=\d{4})|(?<=^|[ \t[|])[VDIWEF](?=[ \t/\]|:,])/;

/** The anchors are looked for in this many characters of a line. */
const MAX_PREFIX_LENGTH = 200;

function find(regex: RegExp, line: string): Span | undefined {
  const match = regex.exec(line.slice(0, MAX_PREFIX_LENGTH));
  return match ? { start: match.index, end: match.index + match[0].length } : undefined;
}

export function findTime(line: string): Span | undefined {
  return find(TIME, line);
}

export function findLevelWord(line: string): Span | undefined {
  return find(LEVEL_WORD, line);
}

export function findLevelLetter(line: string): Span | undefined {
  return find(LEVEL_LETTER, line);
}
