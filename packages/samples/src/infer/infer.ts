// Picks the best candidate type that reads the samples. The search only approximates the reader, so
// each candidate is compiled and run on them.
import { sum } from "./arrays.js";
import { candidatesFor } from "./candidates.js";
import type { Candidate } from "./print/members.js";
import { trialModule, type Inferred } from "./print/programs.js";

/** The limit on the length of all samples together, in characters. */
export const MAX_SAMPLE_LENGTH = 2 ** 24;

export interface InferOptions {
  /** Compiles and runs a module, and returns its exports, or `undefined` if it has a compile error. */
  readonly load: (source: string) => unknown;
  /** Rules out `$table` and `$lines`, for a caller that needs a type `Input` to give to `$readAll`. */
  readonly needsInput?: boolean | undefined;
}

/** Finds the first text that cannot be a sample. The reason completes a sentence that starts with its name. */
export function findInvalidSample(
  texts: readonly string[],
): [index: number, reason: string] | undefined {
  let length = 0;
  for (const [index, text] of texts.entries()) {
    if ((length += text.length) > MAX_SAMPLE_LENGTH) {
      return [
        index,
        `takes the samples past ${MAX_SAMPLE_LENGTH / 2 ** 20} MiB. A smaller one will do`,
      ];
    }
    if (text.includes("\0")) return [index, "is binary, and not text"];
    if (/\p{Cs}/u.test(text)) {
      return [
        index,
        "is not text in UTF-8 or UTF-16. Name its encoding, as in INPUTLN_ENCODING=windows-1252",
      ];
    }
    if (!/[^ \t\r\n\ufeff]/.test(text)) return [index, "is empty, so it shows no type"];
  }
  return undefined;
}

/** Returns the likeliest type with which the real reader reads every sample to its end. */
export function infer(texts: readonly string[], { load, needsInput }: InferOptions): Inferred {
  // Searches at several depths find the same candidates, and compiling one is slow.
  const verdicts = new Map<string, boolean>();
  const isAccepted = (candidate: Candidate): boolean => {
    const source = trialModule(candidate);
    if (!verdicts.has(source)) {
      verdicts.set(source, countEntries(load(source), texts) >= (candidate.log?.minEntries ?? 0));
    }
    return verdicts.get(source) === true;
  };
  const candidates = candidatesFor(texts);
  for (const candidate of candidates) {
    if ((needsInput && candidate.table) || !isAccepted(candidate)) continue;
    if (needsInput && candidate.log) {
      return { best: { ...candidate, log: undefined }, runnerUp: undefined };
    }
    const [next] = candidate.hasCloseRunnerUp ? candidates : [];
    return { best: candidate, runnerUp: next && isAccepted(next) ? next : undefined };
  }
  throw new Error("Not even as lines can the samples be read");
}

/**
 * Reads the samples, and returns the number of a log's entries in them, or -1 if one is refused. `trial` is
 * the exports of a `trialModule`, or `undefined` if that did not compile.
 */
function countEntries(trial: unknown, texts: readonly string[]): number {
  try {
    return sum(texts, (text) => (trial as { read: (text: string) => number }).read(text));
  } catch (error) {
    if (trial === undefined || (error as Error).name === "InputError") return -1;
    throw error;
  }
}
