export type InputErrorKind = "eof" | "parse" | "io" | "limit";

/** The data that an `InputError` is made from. Runtimes of other releases read it too. */
export interface Problem {
  readonly kind: InputErrorKind;
  readonly line: number;
  readonly column: number;
  readonly expected: string;
  /** A description of what was found instead. By default, `text` in quotes. */
  readonly found?: string | undefined;
  /** The bad input. */
  readonly text?: string | undefined;
  readonly field?: string | undefined;
  /** The line's text before the column, and from the column on. */
  readonly excerpt?: readonly [before: string, after: string] | undefined;
  readonly hint?: string | undefined;
  readonly cause?: unknown;
}
