import { END, endsField, endsLine, isBlank } from "../ascii.js";
import { settings } from "../settings.js";
import { peek } from "./buffer.js";
import { closeWindow, columnAt, discardLine, resetModes, lineStartOf, textAt } from "./position.js";
import type { Field } from "../errors/path.js";
import { reader } from "./state.js";
import { generalHint } from "../errors/hints.js";
import { InputError, type Problem } from "../errors/input-error.js";
import { EXCERPT_BYTES } from "../errors/message.js";

type Fault = Pick<Problem, "expected" | "field" | "found" | "hint" | "cause"> & {
  readonly kind?: Problem["kind"];
  /** The bytes at fault, from the position. */
  readonly length?: number;
  /** For what is at fault somewhere else than at the position. */
  readonly locate?: () => Location;
};

export type Location = Pick<Problem, "line" | "column" | "excerpt"> & { readonly text: string };

/** Tells whether a part of a field was being read. */
function giveUp(expected: string): boolean {
  reader.trial?.(expected);
  const wasNarrowed = reader.windows.length > 0;
  while (reader.windows.length > 0) closeWindow();
  return wasNarrowed;
}

/** Passes the bytes at fault. In a pattern they may be a part of a word, whose tail is no field. */
function passFault(length: number, wasNarrowed: boolean): void {
  reader.pos += length;
  const { bytes, pos, lineStart } = reader;
  const isInWord = wasNarrowed || (pos !== lineStart && !isBlank(bytes[pos - 1]));
  for (let left = settings.maxLength; isInWord && left > 0 && !endsField(peek(0)); left--) {
    reader.pos++;
  }
}

/**
 * Throws for the input at the position, and leaves the reader ready for the next read: past the
 * line in a line read, and past the field otherwise.
 */
export function fail(
  { kind = "parse", length = 0, locate, ...fault }: Fault,
  wasNarrowed = false,
): never {
  wasNarrowed = giveUp(fault.expected) || wasNarrowed;
  const { text, line, column, excerpt } = locate?.() ?? locationOf(length, kind);
  const split = kind === "parse" ? reader.splits[0] : undefined;
  const causes = [
    split?.hint(split.separator, excerpt?.join("") ?? ""),
    fault.hint ?? generalHint(text),
  ];
  const hint = causes.filter(Boolean).join(" ") || undefined;

  if (reader.inLine || kind === "limit") discardLine();
  else passFault(length, wasNarrowed);
  resetModes();
  reader.onFault?.();
  throw new InputError({ ...fault, kind, line, column, text, excerpt, hint });
}

/** That of the next `length` bytes. */
export function locationOf(length: number, kind: Problem["kind"]): Location {
  // Past a limit, the line's end may never come.
  const most = kind === "parse" ? EXCERPT_BYTES : Math.min(length, EXCERPT_BYTES);
  let shown = 0;
  while (shown < most && !endsLine(peek(shown))) shown++;
  const { pos, line, hiddenLines } = reader;
  const start = Math.max(lineStartOf(pos), pos - EXCERPT_BYTES, 0);
  return {
    text: textAt(pos, length),
    line: line - (hiddenLines?.countAfter(pos) ?? 0),
    column: columnAt(pos),
    excerpt: kind === "eof" ? undefined : [textAt(start, pos - start), textAt(pos, shown)],
  };
}

/** Throws for a field that is not there. */
export function failMissing(expected: string, field: Field): never {
  const wasNarrowed = giveUp(expected);
  const next = peek(0);
  if (next === END && !reader.inLine) {
    return fail({ kind: "eof", expected, field, found: "the end of input" });
  }
  return fail(
    { expected, field, found: endsLine(next) ? "the end of the line" : "nothing" },
    wasNarrowed,
  );
}

/** Throws for the next `length` bytes or, if there are none, for a missing field. */
export function failField(length: number, expected: string, field: Field, hint?: string): never {
  return length === 0 ? failMissing(expected, field) : fail({ length, expected, field, hint });
}

export function failTooLong(limit: number, field: Field, length = limit): never {
  return fail({
    kind: "limit",
    length: Math.min(length, EXCERPT_BYTES),
    expected: `at most ${limit} bytes (maxLength)`,
    found: "more",
    field,
    hint: "To allow more, use configure({ maxLength }).",
  });
}
