import { SPACE } from "../ascii.js";
import { Buffer } from "../node/index.js";
import { fail, failMissing } from "../reader/fail.js";
import { quote } from "../errors/message.js";
import type { Field } from "../errors/path.js";
import { measure, skipBlanks } from "../reader/fields.js";
import { reader } from "../reader/state.js";
import { decode } from "../values/text.js";
import { checkAll, type Check, type JsonFault } from "./json-checks.js";
import { tooDeepAt, walk, type Key } from "./json-syntax.js";

/** Checks recurse, with several frames for each level. */
const DEEPEST = 1000;

function failAt(
  text: string,
  start: number,
  end: number,
  fault: Parameters<typeof fail>[0],
): never {
  reader.pos += Buffer.byteLength(text.slice(0, start));
  return fail({ ...fault, length: Buffer.byteLength(text.slice(start, end)) });
}

function failTooDeep(text: string, at: number, field: Field): never {
  const expected = `JSON that is at most ${DEEPEST} levels deep`;
  return failAt(text, at, at + 1, { kind: "limit", expected, field, found: "more" });
}

function failSyntax(text: string, field: Field): never {
  const { at, expected } = walk(text, () => undefined) ?? { at: 0, expected: "JSON" };
  const [token = ""] = /^"?[^ \t,:[\]{}"]*"?/.exec(text.slice(at, at + 100)) ?? [];
  const found = at < text.length ? undefined : "the end of the line";
  const hint = found && "All of a JSON value must be on one line.";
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

/** The rest of the line as JSON, in which `check` finds no fault. */
export function json(check: Check, field?: Field): ReturnType<JSON["parse"]> {
  if (reader.bytes[reader.pos] <= SPACE) skipBlanks();
  const length = measure("line", field) || failMissing("JSON", field);
  const text = decode(length, field);
  const tooDeep = length > DEEPEST ? tooDeepAt(text, DEEPEST) : -1;
  if (tooDeep >= 0) failTooDeep(text, tooDeep, field);
  let value: unknown;
  let fault;
  try {
    value = JSON.parse(text);
    fault = checkAll(text, value, check);
  } catch (error) {
    // The program may have used most of the stack itself.
    if (error instanceof RangeError) {
      failAt(text, 0, 1, {
        kind: "limit",
        expected: "JSON that the stack has room for",
        field,
        found: "deeper",
      });
    }
    failSyntax(text, field);
  }
  if (fault) failCheck(text, fault, field);
  reader.pos += length;
  return value;
}
