// Generates inputs from a program's own markers, by running the program in a sandbox.
import { randomInt } from "node:crypto";
import { whyCannotGenerate, type Recipe } from "#samples/generate";
import { commandError } from "../base/errors.js";
import { escapeInvisible } from "../base/terminal.js";
import { withCompiler } from "../cache/bytecode.js";
import type { Outcome, SandboxProgram } from "./messages.js";
import { Sandbox, type SandboxLimits } from "./sandbox.js";

export function randomSeed(): number {
  return randomInt(1_000_000);
}

/** The seed of each input in the sequence that the user's seed stands for. */
export function seedFor(seed: number, index: number): number {
  return seed + index * 2 ** 32;
}

export function loadSandboxProgram(path: string, generatesInput: boolean): SandboxProgram {
  return withCompiler(require.resolve("./compile.js"), (exports: typeof import("./compile.js")) =>
    exports.compileForSandbox(path, generatesInput),
  );
}

/** A probe is a first run that finds out which numbers count later markers, and where input may end. */
type ProbeResult = Pick<Recipe, "counts" | "eofMarker">;

/** A probe has small numbers, so a program that takes longer will not end. */
const PROBE_SECONDS = 2;

export class MarkerInputs {
  private readonly sandbox: Sandbox;
  private probeResult: ProbeResult | undefined;

  constructor(
    path: string,
    limits: SandboxLimits,
    private readonly maxInputLength: number,
  ) {
    const program = loadSandboxProgram(path, true);
    for (const use of program.markers) {
      const obstacle = whyCannotGenerate(use);
      if (obstacle) {
        throw commandError(
          `${use.location}: no text can be made for this marker, since ${obstacle}`,
        );
      }
    }
    if (program.markers.length === 0) {
      throw commandError(
        "the program has no marker that reads input, so there is no type to generate from",
      );
    }
    this.sandbox = new Sandbox(program, limits);
  }

  private async probe(): Promise<ProbeResult> {
    const recipe = {
      size: "probe",
      seed: 0,
      counts: [],
      maxTextLength: 2 ** 20,
      isTextOnly: true,
    } as const;
    const { kind, drafted } = await this.sandbox.run({ recipe }, PROBE_SECONDS);
    return {
      counts: drafted?.counts ?? [],
      eofMarker: kind === "completed" ? drafted?.eofMarker : undefined,
    };
  }

  /**
   * Runs the program, and generates its input as it reads. If only the text is wanted, the seconds
   * count from the last marker that the program reached.
   */
  async generate(
    options: Omit<Recipe, "counts" | "maxTextLength">,
    seconds: number,
  ): Promise<Outcome> {
    this.probeResult ??= await this.probe();
    const recipe = { ...options, ...this.probeResult, maxTextLength: this.maxInputLength };
    const outcome = await this.sandbox.run({ recipe }, seconds, options.isTextOnly);
    if (outcome.kind === "impossible") throw commandError(outcome.reason);
    const hasFailed = outcome.kind === "crashed" || outcome.kind === "timed out";
    if (hasFailed && outcome.drafted?.text === "") {
      throw commandError(
        `the program fails before it reads anything: ${escapeInvisible(outcome.reason)}`,
      );
    }
    return outcome;
  }

  close(): void {
    this.sandbox.close();
  }
}

/** A command gives up once all its inputs have been discarded for this long. */
export const MAX_DISCARDING_MS = 20_000;

/** Whether the run gave no valid input, though another try may. */
export function isDiscarded({ kind }: Outcome): boolean {
  return kind === "assumption failed" || kind === "unsatisfied" || kind === "too large";
}

export function noInputError(tries: number, last: Pick<Outcome, "kind" | "reason">): Error {
  const reason =
    last.kind === "assumption failed"
      ? "an assume failed. Let the type say more of what it asks"
      : last.reason;
  return commandError(
    `no input came of ${tries} ${tries === 1 ? "try" : "tries"}. In the last, ${reason}`,
  );
}
