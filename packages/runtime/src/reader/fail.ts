// Turns a failure at the position into an `InputError`, and recovers for the next read.
import { END, endsField, endsLine, isBlank } from "../ascii.js";
import { generalHint } from "../errors/hints.js";
import { InputError } from "../errors/input-error.js";
import { EXCERPT_BYTES } from "../errors/message.js";
import type { Field } from "../errors/path.js";
import type { Problem } from "../errors/problem.js";
import { settings } from "../settings.js";
import { peek, peekLine } from "./buffer.js";
import type { FailureCode } from "./layout.js";
import { columnAt, lineStartOf, textAt } from "./position.js";
import { abandonRead, discardLine } from "./recovery.js";
import { reader } from "./state.js";
import { closeWindow } from "./windows.js";

export type Failure = Pick<Problem, "expected" | "field" | "found" | "hint" | "cause"> & {
  readonly kind?: Problem["kind"];
  /** The length of the bad text, in bytes from the position. */
  readonly length?: number;
  /** Gives the location, if the bad text is not at the position. */
  readonly locate?: () => Location;
  readonly code?: FailureCode;
};

export type Location = Pick<Problem, "line" | "column" | "excerpt"> & { readonly text: string };

/** Throws out of the current trial, if any. Otherwise closes all windows, and tells whether any was open. */
function unwind(expected: string, code?: FailureCode): boolean {
  reader.trial?.(expected, code);
  const hadWindow = reader.windows.length > 0;
  while (reader.windows.length > 0) closeWindow();
  return hadWindow;
}

/** Skips the bad text. In a pattern that may be a part of a word, whose tail must be skipped too. */
function skipBadField(length: number, hadWindow: boolean): void {
  reader.pos += length;
  const { bytes, pos, lineStart } = reader;
  const isInWord = hadWindow || (pos !== lineStart && !isBlank(bytes[pos - 1]));
  for (let left = settings.maxLength; isInWord && left > 0 && !endsField(peek(0)); left--) {
    reader.pos++;
  }
}

/**
 * Throws for the input at the position, and leaves the reader ready for the next read: past the
 * line in a line read or after a limit, and past the field otherwise. `hadWindow` is for a caller
 * that has closed the windows itself.
 */
export function fail(
  { kind = "parse", length = 0, locate, code, ...problem }: Failure,
  hadWindow = false,
): never {
  hadWindow = unwind(problem.expected, code) || hadWindow;
  const location = locate?.() ?? locationOf(length, kind);
  const split = kind === "parse" ? reader.splits[0] : undefined;
  const hints = [
    split?.hint(split.separator, location.excerpt?.join("") ?? ""),
    problem.hint ?? generalHint(location.text),
  ];
  const hint = hints.filter(Boolean).join(" ") || undefined;

  if (reader.inLine || kind === "limit") discardLine();
  else skipBadField(length, hadWindow);
  abandonRead();
  throw new InputError({ ...problem, ...location, kind, hint });
}

/** As `fail`, and discards the rest of the line even outside a line read. */
export function failLine(failure: Failure): never {
  reader.inLine = true;
  return fail(failure);
}

/** The location, text and excerpt of the next `length` bytes. */
export function locationOf(length: number, kind: Problem["kind"]): Location {
  // Only a parse error waits for the rest of its line: past a limit, the line end may never come.
  const max = kind === "parse" ? EXCERPT_BYTES : Math.min(length, EXCERPT_BYTES);
  const after = peekLine(max);
  const { pos } = reader;
  const start = Math.max(lineStartOf(pos), pos - EXCERPT_BYTES, 0);
  return {
    text: textAt(pos, length),
    line: reader.line - (reader.hiddenLines?.countAfter(pos) ?? 0),
    column: columnAt(pos),
    excerpt: kind === "eof" ? undefined : [textAt(start, pos - start), after],
  };
}

/**
 * Throws for a field that is not there. `inputln stress` recognises "found the end of input" on
 * another process's stderr, so those words must stay.
 */
export function failMissing(expected: string, field: Field): never {
  const hadWindow = unwind(expected);
  const next = peek(0);
  if (next === END && !reader.inLine) {
    return fail({ kind: "eof", expected, field, found: "the end of input" });
  }
  return fail(
    { expected, field, found: endsLine(next) ? "the end of the line" : "nothing" },
    hadWindow,
  );
}

/** Throws an `eof` error, even in a line read, for a value inside which the input has ended. */
export function failTruncated(expected: string, field: Field): never {
  reader.inLine = false;
  return failMissing(expected, field);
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
