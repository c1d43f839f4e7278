// Inputs from a program's own markers.
import { randomInt } from "node:crypto";
import { obstacleTo, type Recipe } from "#samples/generate";
import { commandError } from "../base/errors.js";
import { escapeInvisible } from "../base/terminal.js";
import { loadCompiling } from "../cache/bytecode.js";
import type { Outcome, SandboxProgram } from "./messages.js";
import { Sandbox, type Room } from "./sandbox.js";

export function freshSeed(): number {
  return randomInt(1_000_000);
}

/** The seed of each of the inputs that one seed stands for. */
export function seedFor(seed: number, index: number): number {
  return seed + index * 2 ** 32;
}

export function programAt(path: string, isFed: boolean): SandboxProgram {
  const { exports, save } = loadCompiling<typeof import("./compile.js")>(
    require.resolve("./compile.js"),
  );
  const program = exports.compileForSandbox(path, isFed);
  save();
  return program;
}

/** A probe has small numbers, so a program that takes longer will not end. */
const PROBE_SECONDS = 2;

export class Inputs {
  readonly sandbox: Sandbox;
  private known: Pick<Recipe, "counts" | "ends"> | undefined;

  constructor(
    path: string,
    room: Room,
    private readonly mostText: number,
  ) {
    const program = programAt(path, true);
    for (const use of program.markers) {
      const obstacle = obstacleTo(use);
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
    this.sandbox = new Sandbox(program, room);
  }

  private async probe(): Promise<Pick<Recipe, "counts" | "ends">> {
    const recipe = {
      size: "probe",
      seed: 0,
      counts: [],
      mostText: 2 ** 20,
      isTextOnly: true,
    } as const;
    const { kind, drafted } = await this.sandbox.run({ recipe }, PROBE_SECONDS);
    return { counts: drafted?.counts ?? [], ends: kind === "done" ? drafted?.ends : undefined };
  }

  /** Makes an input, by running the program on it. For its text only, time counts from the last marker. */
  async make(given: Omit<Recipe, "counts" | "mostText">, seconds: number): Promise<Outcome> {
    const { sandbox, mostText } = this;
    const recipe = { ...given, ...(this.known ??= await this.probe()), mostText };
    const outcome = await sandbox.run({ recipe }, seconds, given.isTextOnly);
    if (outcome.kind === "impossible") throw commandError(outcome.reason);
    const hasFailed = outcome.kind === "crashed" || outcome.kind === "stopped";
    if (hasFailed && outcome.drafted?.text === "") {
      throw commandError(
        `the program fails before it reads anything: ${escapeInvisible(outcome.reason)}`,
      );
    }
    return outcome;
  }
}

export const TRYING_MS = 20_000;

export function isDropped({ kind }: Pick<Outcome, "kind">): boolean {
  return kind === "assumed" || kind === "unmet" || kind === "too large";
}

export function noInput(tries: number, { kind, reason }: Pick<Outcome, "kind" | "reason">): Error {
  const why =
    kind === "assumed" ? "an assume failed. Let the type say more of what it asks" : reason;
  return commandError(
    `no input came of ${tries} ${tries === 1 ? "try" : "tries"}. In the last, ${why}`,
  );
}
