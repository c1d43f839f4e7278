// Cuts a log's line into fields, and the blanks and punctuation between them.
import type { Span } from "./anchors.js";

export interface Token {
  /** A "word" has no blank, and an "enclosed" field is between brackets or quotes. "fixed" is a blank or a mark. */
  readonly kind: "time" | "level" | "word" | "enclosed" | "fixed";
  readonly text: string;
}

export interface Anchors {
  readonly time?: Span | undefined;
  readonly level?: Span | undefined;
}

const CLOSERS: Partial<Record<string, string>> = { "[": "]", "(": ")", "<": ">", '"': '"' };
/** A word ends before these marks if a blank follows them, and at the one that came before it. */
const SEPARATORS = ":,;|";
const BLANKS = /^[ \t]+/;
/** A mark that is no start of a word. A dash is one only if no letter or digit follows. */
const MARK = /^(?:[[\]()<>"#:,;|]|[-=*~+](?![\p{L}\d]))/u;
/** Only so much of a line is cut. */
const MAX_TOKENS = 60;

/** Returns the index of the mark that closes the bracket or the quote at the start of `text`, or -1. */
function closingIndex(text: string): number {
  const [opener = "", closer] = [text[0], CLOSERS[text[0] ?? ""]];
  for (let [at, depth] = [1, 1]; closer && at < text.length; at++) {
    if (text[at] === closer && --depth === 0) return at;
    if (text[at] === opener) depth++;
    if (text[at] === "\\" && opener === '"') at++;
  }
  return -1;
}

/** Brackets inside a word belong to it, as in `sshd[19]`. `isBeforeAnchor` tells that `text` ends where one starts. */
function wordLength(text: string, previous: string, isBeforeAnchor: boolean): number {
  let end = 1;
  while (end < text.length) {
    const character = text.charAt(end);
    if (/[ \t\])>|]/.test(character) || (character === previous && SEPARATORS.includes(previous))) {
      break;
    }
    const closer = /[[(<]/.test(character) ? closingIndex(text.slice(end)) : 0;
    if (closer < 0 && isBeforeAnchor) break;
    end += Math.max(closer, 0) + 1;
  }
  const marks = isBeforeAnchor && end === text.length ? /[^\p{L}\d]+$/u : /[:,;]+$/;
  return Math.max(text.slice(0, end).replace(marks, "").length, 1);
}

/** Appends the tokens of some text that has no anchor in it. */
function tokeniseGap(gap: string, isBeforeAnchor: boolean, tokens: Token[]): void {
  for (let rest = gap; rest !== "" && tokens.length < MAX_TOKENS;) {
    const previous = tokens.at(-1);
    const closer = closingIndex(rest);
    const touchesAnchor =
      previous?.kind === "time" ||
      previous?.kind === "level" ||
      (isBeforeAnchor && rest.length === 1);
    let length = BLANKS.exec(rest)?.[0].length ?? 0;
    if (length > 0) tokens.push({ kind: "fixed", text: " " });
    else if (closer > 0) {
      length = closer + 1;
      tokens.push(
        { kind: "fixed", text: rest.charAt(0) },
        { kind: "enclosed", text: rest.slice(1, closer) },
        { kind: "fixed", text: rest.charAt(closer) },
      );
    } else if (MARK.test(rest) || (touchesAnchor && /^[^\p{L}\d]/u.test(rest))) {
      length = 1;
      tokens.push({ kind: "fixed", text: rest.charAt(0) });
    } else {
      length = wordLength(rest, previous?.text ?? "", isBeforeAnchor);
      tokens.push({ kind: "word", text: rest.slice(0, length) });
    }
    rest = rest.slice(length);
  }
}

/** Joins the words that share a bracket with an anchor, as in `[Server thread/INFO]`, since their number varies. */
function joinEnclosedWords(tokens: readonly Token[]): Token[] {
  const joined: Token[] = [];
  let isEnclosed = false;
  for (const token of tokens) {
    if (token.kind === "fixed" && "[]".includes(token.text)) isEnclosed = token.text === "[";
    const [earlier, blank] = joined.slice(-2);
    if (!isEnclosed || token.kind !== "word") joined.push(token);
    else if (earlier?.kind !== "enclosed" || blank?.text !== " ") {
      joined.push({ ...token, kind: "enclosed" });
    } else joined.splice(-2, 2, { kind: "enclosed", text: `${earlier.text} ${token.text}` });
  }
  return joined;
}

/**
 * A dash is a field with no value, and no separator, at the start of a line and after a client's
 * address.
 */
function markPlaceholders(tokens: readonly Token[]): Token[] {
  const isLoneDash = (at: number): boolean =>
    tokens[at]?.text === "-" &&
    [at - 1, at + 1].every((side) => (tokens[side]?.text ?? " ") === " ");
  const isAccessLog =
    /^[\da-f]*[.:][\da-f.:]+$/.test(tokens[0]?.text ?? "") &&
    tokens[0]?.kind === "word" &&
    isLoneDash(2);
  return tokens.map((token, at) =>
    isLoneDash(at) && (at === 0 || isAccessLog) ? { kind: "word", text: "-" } : token,
  );
}

export function tokenise(line: string, { time, level }: Anchors): Token[] {
  const anchors = [
    ...(time ? [{ ...time, kind: "time" } as const] : []),
    ...(level ? [{ ...level, kind: "level" } as const] : []),
  ].sort((a, b) => a.start - b.start);
  const tokens: Token[] = [];
  let position = 0;
  for (const { start, end, kind } of anchors) {
    // Blanks that pad a field are skipped by the reader.
    tokeniseGap(line.slice(position, start).replace(/(?<=\[) +$/, ""), true, tokens);
    tokens.push({ kind, text: line.slice(start, end) });
    position = end;
  }
  tokeniseGap(line.slice(position), false, tokens);
  return markPlaceholders(joinEnclosedWords(tokens));
}
