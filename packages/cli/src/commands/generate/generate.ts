import { DEFAULT_SIZE } from "#samples/generate";
import { DEFAULT_STACK_SIZE } from "../../shared/base/ranges.js";
import { resolveSourcePath } from "../../shared/base/source-path.js";
import { printResult, escapeInvisible } from "../../shared/base/terminal.js";
import { shutDownOnSignal } from "../../shared/process/children.js";
import {
  randomSeed,
  MarkerInputs,
  isDiscarded,
  noInputError,
  seedFor,
  MAX_DISCARDING_MS,
} from "../../shared/sandbox/marker-inputs.js";
import type { Outcome } from "../../shared/sandbox/messages.js";

export interface GenerateOptions {
  readonly seed?: number;
  readonly size?: number | "max";
}

const MAX_INPUT_LENGTH = 2 ** 25;
const SANDBOX_LIMITS = { stackSize: DEFAULT_STACK_SIZE };
const MAX_TRIES = 1000;

/** A program that reaches no marker for this long is taken to need no more input. */
const IDLE_SECONDS = 5;

async function firstValidInput(
  inputs: MarkerInputs,
  seed: number,
  size: number | "max",
): Promise<Outcome> {
  const startTime = performance.now();
  for (let [tries, minimalLengthCount] = [1, 0]; ; tries++) {
    const outcome = await inputs.generate(
      { seed: seedFor(seed, tries - 1), size, minimalLengthCount, isTextOnly: true },
      IDLE_SECONDS,
    );
    if (!isDiscarded(outcome)) {
      if (minimalLengthCount > 0) {
        console.error(
          "note: not every length can be at its most at once, so the first ones are at their least",
        );
      }
      return outcome;
    }
    // At the largest size, each try that is too large keeps one more length at its minimum.
    const mustShorten = size === "max" && outcome.kind === "too large";
    if (mustShorten) minimalLengthCount++;
    const isHopeless = mustShorten
      ? minimalLengthCount >= (outcome.drafted?.lengths ?? 0)
      : performance.now() - startTime > MAX_DISCARDING_MS;
    if (isHopeless || tries === MAX_TRIES) throw noInputError(tries, outcome);
  }
}

export async function generate(file: string, options: GenerateOptions): Promise<void> {
  const { seed = randomSeed(), size = DEFAULT_SIZE } = options;
  shutDownOnSignal();
  const inputs = new MarkerInputs(resolveSourcePath(file), SANDBOX_LIMITS, MAX_INPUT_LENGTH);
  const { kind, reason, drafted } = await firstValidInput(inputs, seed, size).finally(() =>
    inputs.close(),
  );
  printResult(drafted?.text ?? "");
  if (kind !== "completed") {
    console.error(
      `note: the program fails on this input, which ends where its reading did: ${escapeInvisible(reason)}`,
    );
  }
  if (options.seed === undefined && process.stderr.isTTY) console.error(`seed ${seed}`);
}
