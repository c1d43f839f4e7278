export type InputErrorKind = "eof" | "parse" | "io" | "limit";

/** All that an error's fields and message are made from. */
export interface Problem {
  readonly kind: InputErrorKind;
  readonly line: number;
  readonly column: number;
  readonly expected: string;
  /** What stood there instead, in words; without it, `text` is quoted. */
  readonly found?: string | undefined;
  readonly text?: string | undefined;
  readonly field?: string | undefined;
  /** The part of the line that is before the column, and the part from it on. */
  readonly excerpt?: readonly [before: string, after: string] | undefined;
  readonly hint?: string | undefined;
  readonly cause?: unknown;
}
