// `JSON.parse` tells neither where a value stands nor how it was spelled. This scanner does, for
// errors and for the rare number that may have been rounded.

export type Key = string | number;

interface SyntaxFailure {
  readonly at: number;
  readonly expected: string;
}

const BARE_VALUE = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;

function whitespaceEnd(text: string, at: number): number {
  while (at < text.length && " \t\r\n".includes(text[at])) at++;
  return at;
}

/** The index of the quote that closes the one at `at`, or past the end of the text. */
export function closingQuote(text: string, at: number): number {
  for (at++; at < text.length && text[at] !== '"'; at++) if (text[at] === "\\") at++;
  return at;
}

function stringAt(text: string, at: number): { value: string; end: number } | SyntaxFailure {
  const end = closingQuote(text, at) + 1;
  if (end > text.length) return { at, expected: "a string with a closing quote" };
  try {
    return { value: JSON.parse(text.slice(at, end)) as string, end };
  } catch {
    return { at, expected: "a string with valid escapes and no control character" };
  }
}

/** The end of a scalar, or of the bracket that opens an array or an object. */
function tokenAt(text: string, at: number): { end: number } | SyntaxFailure {
  if (text[at] === '"') return stringAt(text, at);
  if (text[at] === "[" || text[at] === "{") return { end: at + 1 };
  BARE_VALUE.lastIndex = at;
  return BARE_VALUE.test(text) ? { end: BARE_VALUE.lastIndex } : { at, expected: "a JSON value" };
}

function closerOf(path: readonly Key[]): string {
  return typeof path[path.length - 1] === "number" ? "]" : "}";
}

/**
 * Visits the first token of each value, and returns the first syntax error. It does not recurse, so
 * any depth is safe.
 */
export function walk(
  text: string,
  visit: (path: readonly Key[], start: number, end: number) => void,
): SyntaxFailure | undefined {
  const path: Key[] = [];
  for (let at = whitespaceEnd(text, 0); ;) {
    const token = tokenAt(text, at);
    if ("expected" in token) return token;
    visit(path, at, token.end);
    let isFirst = text[at] === "[" || text[at] === "{";
    if (isFirst) path.push(text[at] === "[" ? -1 : "");
    for (
      at = whitespaceEnd(text, token.end);
      path.length > 0 && text[at] === closerOf(path);
      isFirst = false
    ) {
      path.pop();
      at = whitespaceEnd(text, at + 1);
    }
    if (path.length === 0) {
      return at < text.length ? { at, expected: "the end of the JSON" } : undefined;
    }
    if (!isFirst && text[at] !== ",") return { at, expected: `"," or "${closerOf(path)}"` };
    if (!isFirst) at = whitespaceEnd(text, at + 1);

    const last = path.pop();
    if (typeof last === "number") {
      path.push(last + 1);
      continue;
    }
    const key = text[at] === '"' ? stringAt(text, at) : { at, expected: "a key in double quotes" };
    if ("expected" in key) return key;
    path.push(key.value);
    at = whitespaceEnd(text, key.end);
    if (text[at] !== ":") return { at, expected: '":"' };
    at = whitespaceEnd(text, at + 1);
  }
}

/** The index of the first bracket that is deeper than `maxDepth`, or -1. */
export function tooDeepAt(text: string, maxDepth: number): number {
  for (let at = 0, depth = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') at = closingQuote(text, at);
    else if (character === "]" || character === "}") depth--;
    else if ((character === "[" || character === "{") && ++depth > maxDepth) return at;
  }
  return -1;
}
