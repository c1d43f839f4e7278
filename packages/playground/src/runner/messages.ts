/** What made one run of a program what it was, so that the next can do the same again. */
export interface Past {
  readonly seed: number;
  /** Each reading of a clock, and how many times in a row it was given. */
  readonly clock: readonly (readonly [time: number, count: number])[];
}

export interface Job {
  /** CommonJS. */
  readonly code: string;
  /** All the input at once, or the lines that have been typed so far. */
  readonly input: string | { readonly lines: readonly string[]; readonly hasEnded: boolean };
  readonly past: Past;
  /** Shows no output, but reports the time until its start, and a checksum of it. */
  readonly isTimed?: boolean;
}

export interface Text {
  readonly stream: "stdout" | "stderr" | "typed";
  readonly text: string;
}

/** Where an `InputError` is, with its column in code points. */
export interface BadInput {
  readonly line: number;
  readonly column: number;
  readonly text: string;
  readonly message: string;
}

export type Ending =
  | {
      readonly kind: "done";
      readonly unread: string | undefined;
      readonly readingTime: number;
      readonly checksum: number;
    }
  | { readonly kind: "failed"; readonly message: string; readonly badInput: BadInput | undefined }
  | { readonly kind: "waiting"; readonly past: Past; readonly isHidden: boolean }
  | { readonly kind: "stopped" }
  | { readonly kind: "flooded" };

/** In characters. */
export const MOST_OUTPUT = 100_000;
