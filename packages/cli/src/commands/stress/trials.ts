// What one input shows of the two programs.
import type { Outcome } from "../../shared/sandbox/messages.js";
import { ruleOn } from "../../shared/verdicts/checker.js";
import { firstDifference } from "../../shared/verdicts/compare.js";
import type { JudgingSettings } from "../../shared/verdicts/judging.js";
import type { Contestant } from "./contestant.js";
import type { Scratch } from "./scratch.js";

export interface Finding {
  readonly kind:
    | "agreed"
    | "assumed"
    | "differs"
    | "crashed"
    | "stopped"
    | "reference failed"
    | "checker failed";
  readonly input: string;
  /** The program has asked for more than it holds. */
  readonly isCutShort?: boolean;
  readonly answer?: string | undefined;
  /** Why the reference or the checker failed. */
  readonly reason?: string | undefined;
}

export function isFault({ kind }: Finding): boolean {
  return kind !== "agreed" && kind !== "assumed";
}

export class Trials {
  constructor(
    readonly program: Contestant,
    private readonly reference: Contestant | undefined,
    private readonly judging: JudgingSettings,
    private readonly scratch: Scratch,
  ) {}

  /** `own` is what the program did with it, if it has been run already. */
  async quickly(input: string, seconds: number, own?: Outcome): Promise<Finding> {
    const run = own ?? (await this.program.quickly(input, seconds));
    return this.judged(input, run, () => this.reference?.quickly(input, seconds));
  }

  async surely(input: string): Promise<Finding> {
    const own = await this.program.surely(input);
    const finding = await this.judged(input, own, () => this.reference?.surely(input));
    return { ...finding, isCutShort: own.reason.includes("found the end of input") };
  }

  private async judged(
    input: string,
    own: Outcome,
    runReference: () => Promise<Outcome> | undefined,
  ): Promise<Finding> {
    const other = own.kind === "assumed" ? own : await runReference();
    if (other?.kind === "assumed") return { kind: "assumed", input };
    const [answer, reason] = other?.kind === "done" ? [other.output] : [undefined, other?.reason];
    // A program that fails early has not had the rest of its input, which the reference may then miss.
    if (own.kind !== "done") {
      return { kind: own.kind === "stopped" ? "stopped" : "crashed", input, answer, reason };
    }
    if (answer === undefined) return { kind: other ? "reference failed" : "agreed", input, reason };
    if (answer === own.output) return { kind: "agreed", input };
    const { checker, comparison, limits } = this.judging;
    if (!checker) {
      return {
        kind: firstDifference(answer, own.output, comparison) ? "differs" : "agreed",
        input,
        answer,
      };
    }
    const ruling = await ruleOn(
      Buffer.from(own.output),
      this.scratch.caseOf(input, answer),
      checker,
      limits,
    );
    if (ruling.verdict !== "?") {
      return { kind: ruling.verdict === "AC" ? "agreed" : "differs", input, answer };
    }
    return {
      kind: "checker failed",
      input,
      reason: `${ruling.reason ?? ""}\n${ruling.toolLog ?? ""}`,
    };
  }

  close(): void {
    this.program.close();
    this.reference?.close();
  }
}
