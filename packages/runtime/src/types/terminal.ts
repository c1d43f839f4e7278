// The internal interface between prompts and the terminal.
import type { ByteSource } from "./byte-source.js";

/**
 * Completions for a field after the first: for the field `at` that index, or for each `from` it on.
 */
export interface LaterWords {
  readonly at?: number;
  readonly from?: number;
  /** In a union, the first word that the line must have for these to apply. */
  readonly tag?: string;
  readonly words: readonly string[];
}

/** What Tab may complete. A plain string is a completion for the start of the line. */
export type Completions = readonly (string | LaterWords)[];

export interface PromptOptions {
  /** Whether the typed text must not be shown. */
  readonly isHidden: boolean;
  /** Whether the settings allow line editing. */
  readonly mayEdit: boolean;
  readonly isUtf8: boolean;
  readonly completions: Completions;
}

export interface Terminal {
  readonly read: ByteSource;
  /** Announces a prompt: the reads from now until `end` are of its answer. */
  begin(options: PromptOptions): void;
  end(): void;
}
