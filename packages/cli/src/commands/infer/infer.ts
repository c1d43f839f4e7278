import { createReadStream } from "node:fs";
import { isatty } from "node:tty";
import {
  findInvalidSample,
  infer,
  MAX_SAMPLE_LENGTH,
  printStarter,
  printTypes,
} from "#samples/infer";
import { commandError, CommandError } from "../../shared/base/errors.js";
import { printResult, escapeInvisible } from "../../shared/base/terminal.js";
import { loadInMemory } from "../../shared/compile/in-memory.js";
import { findCases } from "../../shared/verdicts/cases.js";
import { decodeSample, type Sample } from "./samples.js";

export interface InferOptions {
  readonly type?: boolean;
}

const STDIN = "-";

/** Stops reading once the sample is known to be too long, since it may have no end. */
async function readSample(file: string): Promise<Sample> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of file === STDIN
    ? process.stdin
    : createReadStream(file, { highWaterMark: 2 ** 20 })) {
    chunks.push(chunk as Buffer);
    length += (chunk as Buffer).length;
    if (length > MAX_SAMPLE_LENGTH) return { text: " ".repeat(length) };
  }
  return decodeSample(Buffer.concat(chunks), file === STDIN ? "stdin" : file);
}

async function readSamples(
  paths: readonly string[],
): Promise<{ names: string[]; samples: Sample[] }> {
  // An editor or a script may give a command an empty stdin, which is then no sample.
  const isPiped = paths.join() === STDIN || (paths.length === 0 && !isatty(0));
  const piped = isPiped ? await readSample(STDIN) : { text: "" };
  if (piped.text !== "" || paths.join() === STDIN) return { names: ["stdin"], samples: [piped] };
  let names;
  try {
    names = findCases("main.ts", paths).map(({ input }) => input);
  } catch (error) {
    if (paths.length > 0 || !(error instanceof CommandError)) throw error;
    throw commandError(
      `there is no sample: ${isPiped ? "stdin is empty, and " : ""}no .in file is in test, tests or this folder. Name a file`,
    );
  }
  const samples: Sample[] = [];
  let length = 0;
  for (const name of names) {
    if (length <= MAX_SAMPLE_LENGTH) samples.push(await readSample(name));
    length += samples.at(-1)?.text.length ?? 0;
  }
  return { names, samples };
}

export async function inferCommand(
  paths: readonly string[],
  { type }: InferOptions,
): Promise<void> {
  const { names, samples } = await readSamples(paths);
  const texts = samples.map(({ text }) => text);
  const encoding = samples.find((sample) => sample.encoding)?.encoding;
  const [index = 0, problem] = findInvalidSample(texts) ?? [];
  if (problem) throw commandError(`${escapeInvisible(names[index] ?? "")} ${problem}`);
  const inferred = infer(texts, { load: loadInMemory, needsInput: type });
  printResult(type ? `${printTypes(inferred)}\n` : printStarter(inferred, encoding));
}
