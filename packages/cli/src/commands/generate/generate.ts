import { DEFAULT_SIZE } from "#samples/generate";
import { resolveSourcePath } from "../../shared/base/source-path.js";
import { printResult, escapeInvisible } from "../../shared/base/terminal.js";
import { shutDownOnSignal } from "../../shared/process/children.js";
import {
  freshSeed,
  Inputs,
  isDropped,
  noInput,
  seedFor,
  TRYING_MS,
} from "../../shared/sandbox/marker-inputs.js";
import type { Outcome } from "../../shared/sandbox/messages.js";

export interface GenerateOptions {
  readonly seed?: number;
  readonly size?: number | "max";
}

const MOST_TEXT = 2 ** 25;
const ROOM = { stackSize: 256 };
const MOST_TRIES = 1000;

/** For which the program may work with no marker reached, before it is taken to need no more. */
const QUIET_SECONDS = 5;

async function firstInput(inputs: Inputs, seed: number, size: number | "max"): Promise<Outcome> {
  const start = performance.now();
  for (let [tries, sacrificed] = [1, 0]; ; tries++) {
    const outcome = await inputs.make(
      { seed: seedFor(seed, tries - 1), size, sacrificed, isTextOnly: true },
      QUIET_SECONDS,
    );
    if (!isDropped(outcome)) {
      if (sacrificed > 0) {
        console.error(
          "note: not every length can be at its most at once, so the first ones are at their least",
        );
      }
      return outcome;
    }
    const isCut = size === "max" && outcome.kind === "too large";
    if (isCut) sacrificed++;
    const isHopeless = isCut
      ? sacrificed >= (outcome.drafted?.lengths ?? 0)
      : performance.now() - start > TRYING_MS;
    if (isHopeless || tries === MOST_TRIES) throw noInput(tries, outcome);
  }
}

export async function generate(file: string, options: GenerateOptions): Promise<void> {
  const { seed = freshSeed(), size = DEFAULT_SIZE } = options;
  shutDownOnSignal();
  const inputs = new Inputs(resolveSourcePath(file), ROOM, MOST_TEXT);
  const { kind, reason, drafted } = await firstInput(inputs, seed, size).finally(() =>
    inputs.sandbox.close(),
  );
  printResult(drafted?.text ?? "");
  if (kind !== "done") {
    console.error(
      `note: the program fails on this input, which ends where its reading did: ${escapeInvisible(reason)}`,
    );
  }
  if (options.seed === undefined && process.stderr.isTTY) console.error(`seed ${seed}`);
}
