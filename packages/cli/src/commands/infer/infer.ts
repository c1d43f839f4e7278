import { createReadStream } from "node:fs";
import { isatty } from "node:tty";
import { faultOfSamples, infer, MOST_SAMPLE_LENGTH, starterOf, typesOf } from "#samples/infer";
import { badInput, Failure } from "../../shared/base/failure.js";
import { printResult, visible } from "../../shared/base/terminal.js";
import { loadTrial } from "../../shared/compile/in-memory.js";
import { findCases } from "../../shared/verdicts/cases.js";
import { decodeSample } from "../../shared/base/decode.js";

export interface InferOptions {
  readonly type?: boolean;
}

const STDIN = "-";

/** No further than shows that it is too long, since it may have no end. */
async function textOf(file: string): Promise<string> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of file === STDIN
    ? process.stdin
    : createReadStream(file, { highWaterMark: 2 ** 20 })) {
    chunks.push(chunk as Buffer);
    length += (chunk as Buffer).length;
    if (length > MOST_SAMPLE_LENGTH) return " ".repeat(length);
  }
  return decodeSample(Buffer.concat(chunks));
}

async function samplesFor(given: readonly string[]): Promise<{ names: string[]; texts: string[] }> {
  // An editor or a script may give a command an empty stdin, which is then no sample.
  const isPiped = given.join() === STDIN || (given.length === 0 && !isatty(0));
  const piped = isPiped ? await textOf(STDIN) : "";
  if (piped !== "" || given.join() === STDIN) return { names: ["stdin"], texts: [piped] };
  let names;
  try {
    names = findCases("main.ts", given).map(({ input }) => input);
  } catch (error) {
    if (given.length > 0 || !(error instanceof Failure)) throw error;
    throw badInput(
      `there is no sample: ${isPiped ? "stdin is empty, and " : ""}no .in file is in test, tests or this folder. Name a file`,
    );
  }
  const texts: string[] = [];
  let length = 0;
  for (const name of names) {
    if (length <= MOST_SAMPLE_LENGTH) texts.push(await textOf(name));
    length += texts.at(-1)?.length ?? 0;
  }
  return { names, texts };
}

export async function inferCommand(
  given: readonly string[],
  { type }: InferOptions,
): Promise<void> {
  const { names, texts } = await samplesFor(given);
  const [index = 0, fault] = faultOfSamples(texts) ?? [];
  if (fault) throw badInput(`${visible(names[index] ?? "")} ${fault}`);
  const inferred = infer(texts, { load: loadTrial, needsInput: type });
  printResult(type ? `${typesOf(inferred)}\n` : starterOf(inferred));
}
