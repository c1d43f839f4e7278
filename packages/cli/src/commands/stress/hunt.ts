// Tries inputs of growing size until one shows a fault in real processes, and then shrinks that one.
import { shrink, type Drafted } from "#samples/generate";
import { commandError } from "../../shared/base/errors.js";
import { escapeInvisible } from "../../shared/base/terminal.js";
import {
  isDropped,
  noInput,
  seedFor,
  Inputs,
  TRYING_MS,
} from "../../shared/sandbox/marker-inputs.js";
import type { Outcome } from "../../shared/sandbox/messages.js";
import type { Limits } from "../../shared/verdicts/program-run.js";
import type { Tool } from "../../shared/verdicts/tools.js";
import { runCommand } from "./run-command.js";
import { isFault, type Finding, type Trials } from "./trials.js";

export interface Tally {
  cases: number;
  /** The inputs for which an `assume` failed. */
  dropped: number;
  size: number;
  /** Of the input that first showed the fault, in characters. */
  found?: number;
  /** Of the smallest so far. */
  shrunk?: number;
}

/** In seconds. The inputs are small, so a run that takes longer is worth a real process. */
const SUSPECT = 1;

/** The same while an endless run is shrunk, when many tries wait it out. */
const ENDLESS = 0.25;
const SHRINKING_MS = 10_000;

/** The inputs stop growing once a case takes this long: a slow reference gets slower quickly. */
const SLOW_MS = 250;
const MOST_DROPS_IN_A_ROW = 2000;

export class Hunt {
  readonly tally: Tally = { cases: 0, dropped: 0, size: 1 };
  /** The sandbox has been wrong about these programs, so each run has a process of its own. */
  isSlow = false;
  private mostSize = Infinity;

  constructor(
    private readonly source: Inputs | Tool,
    private readonly trials: Trials,
    private readonly limits: Limits,
    private readonly seed: number,
  ) {}

  async run(cases: number): Promise<Finding | undefined> {
    const { tally } = this;
    for (let [index, drops, lastKept] = [0, 0, performance.now()]; tally.cases < cases; index++) {
      // A short run too must come to inputs of some size.
      tally.size = Math.min(
        1 + Math.floor(Math.sqrt(index * Math.max(0.5, 100 / cases))),
        this.mostSize,
      );
      const made = await this.make(index);
      const start = performance.now();
      const finding = isDropped(made)
        ? undefined
        : await this.tryOut(made, Math.min(SUSPECT, this.limits.seconds));
      if (finding && isFault(finding)) {
        const confirmed = await this.confirmed(finding, made);
        if (confirmed) return confirmed;
      }
      const isAssumed = made.kind === "assumed" || finding?.kind === "assumed";
      if (isAssumed) tally.dropped++;
      drops = isAssumed || !finding ? drops + 1 : 0;
      if (drops === 0) lastKept = performance.now();
      if (drops === MOST_DROPS_IN_A_ROW || performance.now() - lastKept > TRYING_MS) {
        throw noInput(drops, isAssumed ? { kind: "assumed", reason: "" } : made);
      }
      if (drops === 0) tally.cases++;
      const isHeavy =
        made.kind === "too large" ||
        (tally.cases > 1 && !this.isSlow && performance.now() - start > SLOW_MS && tally.size > 4);
      if (isHeavy) this.mostSize = Math.max(tally.size - 1, 1);
    }
    return undefined;
  }

  /** From markers, it is also the program's run. From a generator, its output is the input. */
  private async make(index: number): Promise<Outcome> {
    const { source, limits, seed } = this;
    if (source instanceof Inputs) {
      return source.make(
        { seed: seedFor(seed, index), size: this.tally.size },
        Math.min(SUSPECT, limits.seconds),
      );
    }
    const made = await runCommand(source, String(seed + index), "ignore", {
      ...limits,
      seconds: Math.max(limits.seconds, 10),
    });
    if (made.kind === "crashed") {
      throw commandError(
        `the generator failed for the seed ${seed + index}: ${made.reason.split("\n").map(escapeInvisible).join("\n").trim()}`,
      );
    }
    return made;
  }

  private tryOut(made: Outcome, seconds: number): Promise<Finding> {
    const input = made.drafted?.text ?? made.output;
    return this.isSlow
      ? this.trials.surely(input)
      : this.trials.quickly(input, seconds, made.drafted && made);
  }

  /** The smallest input that shows the fault in real processes, if this one does. */
  private async confirmed(
    finding: Finding,
    { drafted, kind, reason }: Outcome,
  ): Promise<Finding | undefined> {
    const { tally, trials } = this;
    tally.cases++;
    tally.found = finding.input.length;
    const smallest = drafted ? await this.shrunk(finding, drafted) : finding.input;
    for (const input of new Set([smallest, finding.input])) {
      const real = await trials.surely(input);
      // The run that made the input ended early, and a real one does not.
      if (real.isCutShort && kind === "crashed") {
        throw commandError(
          `the program fails only while its input is being made: ${escapeInvisible(reason)}. Use --generator`,
        );
      }
      if (isFault(real) && !(real.isCutShort && kind === "stopped")) return real;
    }
    // One that was only slow says nothing against the sandbox.
    if (finding.kind === "stopped" || finding.reason?.startsWith("stopped")) {
      this.mostSize = Math.max(tally.size - 1, 1);
    } else this.isSlow = true;
    tally.cases--;
    delete tally.found;
    return undefined;
  }

  private async shrunk(finding: Finding, { trace }: Drafted): Promise<string> {
    const { source, tally } = this;
    if (!(source instanceof Inputs)) return finding.input;
    const seconds = finding.kind === "stopped" ? ENDLESS : SUSPECT;
    const texts = new Map([[trace, finding.input]]);
    const end = performance.now() + SHRINKING_MS;
    let hasAnswer = finding.answer !== undefined;
    const best = await shrink(
      trace,
      async (given) => {
        const made = await source.make({ seed: 0, size: tally.size, given }, seconds);
        const again = isDropped(made) ? undefined : await this.tryOut(made, seconds);
        // An input that the reference can answer is whole, and must stay so.
        if (
          !made.drafted ||
          again?.kind !== finding.kind ||
          (hasAnswer && again.answer === undefined)
        ) {
          return undefined;
        }
        hasAnswer = again.answer !== undefined;
        tally.shrunk = Math.min(tally.shrunk ?? Infinity, again.input.length);
        texts.set(made.drafted.trace, again.input);
        return made.drafted.trace;
      },
      () => performance.now() > end,
    );
    return texts.get(best) ?? finding.input;
  }
}
