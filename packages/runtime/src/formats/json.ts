import { SPACE } from "../ascii.js";
import { InputError } from "../errors/input-error.js";
import { Buffer } from "../node/index.js";
import { fail, failMissing } from "../reader/fail.js";
import { quote } from "../errors/message.js";
import type { Field } from "../errors/path.js";
import { measure, skipBlanks } from "../reader/fields.js";
import { reader } from "../reader/state.js";
import { decode } from "../values/text.js";
import { comments, withQuoting } from "./comment-rules.js";
import { checkAll, type Check, type JsonFault } from "./json-checks.js";
import { endOfJson, extentOfJson } from "./json-extent.js";
import { exactValue } from "./json-numbers.js";
import { needRoomToParse } from "./json-size.js";
import { tooDeepAt, walk, type Key } from "./json-syntax.js";
import { droppingPastLimit } from "./past-limit.js";
import { jsonQuotes } from "./quotes.js";
import { dropThrough, passLines } from "./several-lines.js";

/** Checks recurse, with several frames for each level. */
const DEEPEST = 1000;

function failAt(
  text: string,
  start: number,
  end: number,
  fault: Parameters<typeof fail>[0],
): never {
  passLines(Buffer.byteLength(text.slice(0, start)));
  return fail({ ...fault, length: Buffer.byteLength(text.slice(start, end)) });
}

function failTooDeep(text: string, at: number, field: Field): never {
  const expected = `JSON that is at most ${DEEPEST} levels deep`;
  return failAt(text, at, at + 1, { kind: "limit", expected, field, found: "more" });
}

/** Where the text that is no JSON starts as a comment does. */
function commentHint(text: string): string | undefined {
  const marks = comments.rules?.marks ?? [];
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
  const found = at < text.length ? undefined : "the end of the line";
  const hint =
    found && !maySpan
      ? "Here a JSON value must be on one line. For several, use $read, with no Row."
      : (commentHint(text.slice(at, at + 100)) ?? commaHint(text, at));
  return failAt(text, at, at + (token.length || 1), { expected, field, found, hint });
}

function pathText(field: Field, path: readonly Key[]): Field {
  const steps = path.map((key) =>
    typeof key === "string" && /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(key)
      ? `.${key}`
      : `[${JSON.stringify(key)}]`,
  );
  return ((field ?? "") + steps.join("")).replace(/^\./, "") || undefined;
}

/** A key that is missing is shown at its object. Of a key that comes twice, the last counts. */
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

/** Apart from its result, which may be anything. */
const NO_JSON = {};

function parse(text: string, field: Field): unknown {
  const tooDeep = text.length > DEEPEST ? tooDeepAt(text, DEEPEST) : -1;
  if (tooDeep >= 0) failTooDeep(text, tooDeep, field);
  needRoomToParse(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    return error instanceof RangeError ? failNoStack(text, field) : NO_JSON;
  }
}

/** The program may have used most of the stack itself. */
function failNoStack(text: string, field: Field): never {
  const expected = "JSON that the stack has room for";
  return failAt(text, 0, 1, { kind: "limit", expected, field, found: "deeper" });
}

function checked(text: string, value: unknown, check: Check, field: Field): unknown {
  let fault;
  try {
    fault = checkAll(text, value, check);
  } catch (error) {
    if (error instanceof InputError) throw error;
    failNoStack(text, field);
  }
  return fault ? failCheck(text, fault, field) : exactValue();
}

function readJson(check: Check, field: Field, maySpan: boolean): unknown {
  return comments.rules
    ? withQuoting(jsonQuotes, () => readValue(check, field, maySpan))
    : readValue(check, field, maySpan);
}

function readValue(check: Check, field: Field, maySpan: boolean): unknown {
  if (reader.bytes[reader.pos] <= SPACE) skipBlanks();
  const length = measure("line", field) || failMissing("JSON", field);
  const text = decode(length, field);
  // A parse that fails is slow, and a value that is printed over lines nearly always starts so.
  const isOpen = maySpan && (text.endsWith("{") || text.endsWith("["));
  const parsed = isOpen ? NO_JSON : parse(text, field);
  if (parsed === NO_JSON) {
    const goesOn = maySpan && walk(text, () => undefined)?.at === text.length;
    return goesOn ? readLines(check, field) : failSyntax(text, field, maySpan);
  }
  const value = checked(text, parsed, check, field);
  reader.pos += length;
  return value;
}

/** The rest of the line as JSON, in which `check` finds no fault. */
export function json(check: Check, field?: Field): ReturnType<JSON["parse"]> {
  return readJson(check, field, false);
}

/** As `json`, to the end of the line in which the value closes. */
export function jsonOverLines(check: Check, field?: Field): ReturnType<JSON["parse"]> {
  return droppingPastLimit(endOfJson, () => readJson(check, field, true));
}

function readLines(check: Check, field: Field): unknown {
  const { length, isCut } = extentOfJson(DEEPEST, field);
  const [end, identity] = [reader.pos + length, reader.identity];
  try {
    const text = decode(length, field);
    const parsed = parse(text, field);
    const fault = isCut ? walk(text, () => undefined) : undefined;
    if (fault?.at === text.length) {
      passLines(length);
      reader.inLine = false;
      failMissing(fault.expected, field);
    }
    const value =
      parsed === NO_JSON ? failSyntax(text, field, true) : checked(text, parsed, check, field);
    passLines(length);
    return value;
  } catch (error) {
    throw dropThrough(end, error, identity);
  }
}
