// Reading, parsing and checking one JSON value, and locating its errors in the input.
import { SPACE } from "../../ascii.js";
import { InputError } from "../../errors/input-error.js";
import { quote } from "../../errors/message.js";
import type { Field } from "../../errors/path.js";
import { fail, failMissing, failTruncated, type Failure } from "../../reader/fail.js";
import { measure, skipBlanks } from "../../reader/fields.js";
import { advance, advanceOverLines } from "../../reader/position.js";
import { discardRestOfValue } from "../../reader/recovery.js";
import { reader } from "../../reader/state.js";
import { decode, utf8Length } from "../../values/text.js";
import { activeComments, withQuoting } from "../shared/comment-rules.js";
import { discardingIfOversized } from "../shared/oversized.js";
import { jsonQuotes } from "../shared/quotes.js";
import { applyConversions } from "./bigints.js";
import { checkDocument, type Check, type JsonFault } from "./checks.js";
import { jsonEndFinder, measureJson } from "./extent.js";
import { ensureHeapToParse } from "./heap-size.js";
import { tooDeepAt, walk, type Key } from "./syntax.js";

/** Limits the nesting, since checks recurse with several stack frames for each level. */
const MAX_DEPTH = 1000;

function failAt(text: string, start: number, end: number, failure: Failure): never {
  advanceOverLines(utf8Length(text.slice(0, start)));
  return fail({ ...failure, length: utf8Length(text.slice(start, end)) });
}

function failTooDeep(text: string, at: number, field: Field): never {
  const expected = `JSON that is at most ${MAX_DEPTH} levels deep`;
  return failAt(text, at, at + 1, { kind: "limit", expected, field, found: "more" });
}

/** A hint for invalid text that starts as a comment does. */
function commentHint(text: string): string | undefined {
  const marks = activeComments.rules?.marks ?? [];
  if (marks.some((mark) => text.startsWith(mark))) {
    return "A comment's mark must start its line, or follow a blank.";
  }
  const [mark] = /^(\/\/|#)/.exec(text) ?? [];
  if (mark === undefined) return undefined;
  const all = [...marks, mark].map((each) => JSON.stringify(each)).join(" | ");
  return `JSON has no comments. Commented<Json<T>, ${all}> passes over those that start a line or follow a blank.`;
}

function commaHint(text: string, at: number): string | undefined {
  const isTrailing = /^[\]}]/.test(text.charAt(at)) && text.slice(0, at).trimEnd().endsWith(",");
  return isTrailing ? "JSON has no comma after the last item." : undefined;
}

function failSyntax(text: string, field: Field, maySpan: boolean): never {
  const { at, expected } = walk(text, () => undefined) ?? { at: 0, expected: "JSON" };
  const [token = ""] = /^"?[^\s,:[\]{}"]*"?/.exec(text.slice(at, at + 100)) ?? [];
  const isAtEnd = at >= text.length;
  const found = isAtEnd ? "the end of the line" : undefined;
  const hint =
    isAtEnd && !maySpan
      ? "Here a JSON value must be on one line. For several, use $read, with no Row."
      : (commentHint(text.slice(at, at + 100)) ?? commaHint(text, at));
  return failAt(text, at, at + (token.length || 1), { expected, field, found, hint });
}

function pathText(field: Field, path: readonly Key[]): Field {
  const segments = path.map((key) =>
    typeof key === "string" && /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(key)
      ? `.${key}`
      : `[${JSON.stringify(key)}]`,
  );
  return ((field ?? "") + segments.join("")).replace(/^\./, "") || undefined;
}

/**
 * Throws at the value that failed its check. A missing key is shown at its object; of duplicate
 * keys, the last counts.
 */
function failCheck(text: string, { expected, path, hint }: JsonFault, field: Field): never {
  let nearest = { depth: 0, start: 0, end: 0 };
  walk(text, (keys, start, end) => {
    const isOnPath = keys.length <= path.length && keys.every((key, i) => key === path[i]);
    if (isOnPath) nearest = { depth: keys.length, start, end };
  });
  const { depth, start, end } = nearest;
  const kinds: Partial<Record<string, string>> = { "[": "an array", "{": "an object" };
  const kind =
    text[start] === '"'
      ? `the string ${quote(text.slice(start + 1, end - 1))}`
      : kinds[text[start]];
  const found = depth < path.length ? "no such key" : kind;
  return failAt(text, start, end, { expected, field: pathText(field, path), found, hint });
}

/** What `parse` returns for a syntax error. No JSON value is identical to it. */
const NOT_JSON = {};

function parse(text: string, field: Field): unknown {
  const tooDeep = text.length > MAX_DEPTH ? tooDeepAt(text, MAX_DEPTH) : -1;
  if (tooDeep >= 0) failTooDeep(text, tooDeep, field);
  ensureHeapToParse(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    return error instanceof RangeError ? failStackOverflow(text, field) : NOT_JSON;
  }
}

/** Even within `MAX_DEPTH` the stack can overflow, if the program has used most of it. */
function failStackOverflow(text: string, field: Field): never {
  const expected = "JSON that the stack has room for";
  return failAt(text, 0, 1, { kind: "limit", expected, field, found: "deeper" });
}

function validate(text: string, value: unknown, check: Check, field: Field): unknown {
  let failure;
  try {
    failure = checkDocument(text, value, check);
  } catch (error) {
    if (error instanceof InputError) throw error;
    failStackOverflow(text, field);
  }
  return failure ? failCheck(text, failure, field) : applyConversions();
}

function readJson(check: Check, field: Field, maySpan: boolean): unknown {
  return activeComments.rules
    ? withQuoting(jsonQuotes, () => readValue(check, field, maySpan))
    : readValue(check, field, maySpan);
}

function readValue(check: Check, field: Field, maySpan: boolean): unknown {
  if (reader.bytes[reader.pos] <= SPACE) skipBlanks();
  const length = measure("line", field) || failMissing("JSON", field);
  const text = decode(length, field);
  // A failed parse is slow, so skip it for a line that ends as the first line of pretty-printed
  // JSON does.
  const isOpen = maySpan && (text.endsWith("{") || text.endsWith("["));
  const parsed = isOpen ? NOT_JSON : parse(text, field);
  if (parsed === NOT_JSON) {
    const continues = maySpan && walk(text, () => undefined)?.at === text.length;
    return continues ? readLines(check, field) : failSyntax(text, field, maySpan);
  }
  const value = validate(text, parsed, check, field);
  advance(length);
  return value;
}

/** Reads the rest of the line as JSON that passes `check`. */
export function json(check: Check, field?: Field): ReturnType<JSON["parse"]> {
  return readJson(check, field, false);
}

/** As `json`, to the end of the line in which the value closes. */
export function jsonOverLines(check: Check, field?: Field): ReturnType<JSON["parse"]> {
  return discardingIfOversized(jsonEndFinder, () => readJson(check, field, true));
}

function readLines(check: Check, field: Field): unknown {
  const { length, isTruncated } = measureJson(MAX_DEPTH, field);
  const [end, identity] = [reader.pos + length, reader.identity];
  try {
    const text = decode(length, field);
    const parsed = parse(text, field);
    const failure = isTruncated ? walk(text, () => undefined) : undefined;
    if (failure?.at === text.length) {
      advanceOverLines(length);
      failTruncated(failure.expected, field);
    }
    const value =
      parsed === NOT_JSON ? failSyntax(text, field, true) : validate(text, parsed, check, field);
    advanceOverLines(length);
    return value;
  } catch (error) {
    discardRestOfValue(error, end, identity);
    throw error;
  }
}
