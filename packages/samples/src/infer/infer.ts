import { trialOf, type Inferred } from "./programs.js";
import { readingsOf, type Reading } from "./readings.js";

/** In characters, of all samples together. */
export const MOST_SAMPLE_LENGTH = 2 ** 24;

export interface InferOptions {
  /** Compiles and runs a module, and gives its exports, or `undefined` if it has a compile error. */
  readonly load: (source: string) => unknown;
  /** Only a type for `$readAll` will do. */
  readonly needsInput?: boolean | undefined;
}

/** Why some texts cannot be samples, if they cannot: the index of one, and the rest of a sentence about it. */
export function faultOfSamples(
  texts: readonly string[],
): [index: number, fault: string] | undefined {
  let length = 0;
  for (const [index, text] of texts.entries()) {
    if ((length += text.length) > MOST_SAMPLE_LENGTH) {
      return [
        index,
        `takes the samples past ${MOST_SAMPLE_LENGTH / 2 ** 20} MiB. A smaller one will do`,
      ];
    }
    if (text.includes("\0")) return [index, "is binary, and not text"];
    if (/\p{Cs}/u.test(text)) return [index, "is not text in UTF-8 or UTF-16"];
    if (!/[^ \t\r\n\ufeff]/.test(text)) return [index, "is empty, so it shows no type"];
  }
  return undefined;
}

/** The likeliest type that the real reader reads every sample with, to the end. */
export function infer(texts: readonly string[], { load, needsInput }: InferOptions): Inferred {
  const tried = new Map<string, boolean>();
  const reads = (reading: Reading): boolean => {
    const source = trialOf(reading);
    if (!tried.has(source)) tried.set(source, passes(load(source), texts));
    return tried.get(source) === true;
  };
  const readings = readingsOf(texts);
  for (const reading of readings) {
    if ((needsInput && reading.table) || !reads(reading)) continue;
    const [rival] = reading.isClose ? readings : [];
    return { reading, rival: rival && reads(rival) ? rival : undefined };
  }
  throw new Error("Not even as lines can the samples be read");
}

function passes(module: unknown, texts: readonly string[]): boolean {
  try {
    for (const text of texts) (module as { read: (text: string) => void }).read(text);
    return true;
  } catch (error) {
    if (module === undefined || (error as Error).name === "InputError") return false;
    throw error;
  }
}
