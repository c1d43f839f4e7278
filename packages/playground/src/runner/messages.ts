// The messages between the page and the worker that runs a program.

/** The random seed and the clock readings of a run, with which the next run can repeat it. */
export interface ReplayLog {
  readonly seed: number;
  /** Each time that `Date` gave, and how many times in a row it gave it. */
  readonly clock: readonly (readonly [time: number, count: number])[];
}

export interface RunRequest {
  /** The compiled program, as CommonJS. */
  readonly code: string;
  /** All the input at once, or the lines that have been typed so far. */
  readonly input: string | { readonly lines: readonly string[]; readonly hasEnded: boolean };
  readonly replayLog: ReplayLog;
  /** If set, output is not shown, but gives the outcome its `readingTime` and `checksum`. */
  readonly isBenchmark?: boolean;
}

export interface OutputChunk {
  /** "typed" is the echo of a line that was typed at a prompt. */
  readonly stream: "stdout" | "stderr" | "typed";
  readonly text: string;
}

/** An `InputError` as data that can be posted. The column is counted in code points. */
export interface InputErrorDetails {
  readonly line: number;
  readonly column: number;
  readonly text: string;
  readonly message: string;
}

/** How a run ended. "waiting" means that the program needs a line that has not been typed yet. */
export type Outcome =
  | {
      readonly kind: "done";
      /** A note on the input that the program left unread, if it left any. */
      readonly unreadNote: string | undefined;
      /** The milliseconds from the start to the first output. */
      readonly readingTime: number;
      readonly checksum: number;
    }
  | {
      readonly kind: "failed";
      readonly message: string;
      readonly inputError: InputErrorDetails | undefined;
    }
  | { readonly kind: "waiting"; readonly replayLog: ReplayLog; readonly isHidden: boolean }
  | { readonly kind: "stopped" }
  | { readonly kind: "outputLimit" };

/** A program that prints more characters than this is stopped. */
export const MAX_OUTPUT_LENGTH = 100_000;
