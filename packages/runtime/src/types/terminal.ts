// What prompts and a terminal know of each other. None of it is public.
import type { ByteSource } from "./byte-source.js";

/** Words for a later field of a line: the one `at` that index, or each `from` it on. */
export interface LaterWords {
  readonly at?: number;
  readonly from?: number;
  /** The first word of the line, in a union. */
  readonly tag?: string;
  readonly words: readonly string[];
}

/** What Tab may complete. A string starts the line. */
export type Completions = readonly (string | LaterWords)[];

export interface PromptOptions {
  readonly isHidden: boolean;
  readonly mayEdit: boolean;
  readonly isUtf8: boolean;
  readonly completions: Completions;
}

export interface Terminal {
  readonly read: ByteSource;
  /** The reads from here to `end` are of an answer. */
  begin(options: PromptOptions): void;
  end(): void;
}
