// Stage 3: the program alone, in real processes, on the largest inputs of each character.
import {
  CHARACTER_COUNT,
  findLargest,
  seedFor,
  type CasesCharacter,
  type Plan,
} from "#samples/generate";
import {
  isDiscarded,
  type GenerationLimits,
  type MarkerInputs,
} from "../../shared/sandbox/marker-inputs.js";
import type { Failure, SearchContext, Stage } from "./context.js";
import { LargeRuns, type LargeInput } from "./large-runs.js";

/** A program that reaches no marker for this long most likely has all its input. */
const IDLE_SECONDS = 1;

/** What making an input may take, beyond the program's own time. */
const GENERATING_SECONDS = 4;

/** For the search for the lengths of each sort of cases. */
const SEARCH_MS = 8000;

/** Inputs of mixed characters follow, until the stage has taken this long or made this many. */
const MIXED = { milliseconds: 10_000, count: 12 };

/** Every other mixed input has small values, since a small step or divisor makes many programs slow. */
const SMALL_VALUE_LIMITS = [undefined, 2, undefined, 100];

/** Apart from the indexes of the earlier stages, so that the seeds differ. */
const FIRST_INDEX = 2 ** 20;

interface Variant extends Pick<Plan, "characterIndex" | "valueLimit"> {
  readonly cases: CasesCharacter;
  /** The last length is half of what it could be, as a pattern is that occurs most often in its text. */
  readonly isUneven?: boolean;
}

const VARIANTS: readonly Variant[] = [
  ...Array.from(
    { length: CHARACTER_COUNT },
    (_, characterIndex) => ({ cases: "one large case", characterIndex }) as const,
  ),
  ...[1, 3].map(
    (characterIndex) => ({ cases: "one large case", characterIndex, isUneven: true }) as const,
  ),
  { cases: "many small cases", characterIndex: 0 },
  { cases: "several cases", characterIndex: 0 },
];

class LargestInputs {
  /** The plan that the search gave for each sort of cases, which mostly serves the other characters too. */
  private readonly plans = new Map<CasesCharacter, Plan | undefined>();
  private readonly limits: GenerationLimits;
  private index = FIRST_INDEX;
  private isWhole = false;

  constructor(
    private readonly inputs: MarkerInputs,
    private readonly context: SearchContext,
  ) {
    const maxSeconds = 1.5 * context.limits.seconds + GENERATING_SECONDS;
    this.limits = { seconds: IDLE_SECONDS, isIdleTimeout: true, maxSeconds };
  }

  /** Gives nothing if the variant has no valid input at the lengths that were found. */
  async generate({ cases, isUneven, ...variant }: Variant): Promise<LargeInput | undefined> {
    const seed = seedFor(this.context.seed, this.index++);
    // Where all lengths can be at their most, there is only one sort of cases.
    if (cases !== "one large case" && this.isWhole) return undefined;
    if (!this.plans.has(cases)) return this.search(cases, seed, variant.characterIndex);
    const known = this.plans.get(cases);
    if (!known || (isUneven && (known.scales?.size ?? 0) < 2)) return undefined;
    // Lengths that are rounded at random may add up to a little more for another seed.
    for (const share of [1, 0.95]) {
      const scales = new Map(
        [...(known.scales ?? [])].map(([id, scale]) => [id, scale < 1 ? share * scale : 1]),
      );
      const last = [...scales].at(-1);
      if (isUneven && last) scales.set(last[0], last[1] / 2);
      const plan = { ...known, characterIndex: undefined, ...variant, seed, scales };
      const outcome = await this.inputs.generate(plan, this.limits);
      if (!isDiscarded(outcome)) return { plan, outcome };
    }
    return undefined;
  }

  private async search(
    cases: CasesCharacter,
    seed: number,
    characterIndex: number | undefined,
  ): Promise<LargeInput | undefined> {
    const request = await this.inputs.searchRequest(seed, this.limits, SEARCH_MS);
    const { plan, trial, obstacle } = await findLargest({ ...request, cases, characterIndex });
    this.isWhole = trial.isValid && !obstacle;
    this.plans.set(cases, trial.isValid ? plan : undefined);
    if (!trial.isValid) {
      this.context.coverage.whyNoLargest = `none was found. In the last try, ${trial.reason}`;
    }
    return trial.isValid ? { plan, outcome: trial } : undefined;
  }
}

function* variantsInTime(): Generator<Variant> {
  const deadline = performance.now() + MIXED.milliseconds;
  yield* VARIANTS;
  for (let i = 0; i < MIXED.count && (i < 2 || performance.now() < deadline); i++) {
    yield {
      cases: "one large case",
      valueLimit: SMALL_VALUE_LIMITS[i % SMALL_VALUE_LIMITS.length],
    };
  }
}

async function whyNoLargest({ source, maxSize }: SearchContext): Promise<string | undefined> {
  if (!source.markerInputs) return "the inputs come from a generator";
  if (maxSize !== undefined) return "--size was given";
  return (await source.markerInputs.hasBoundedLengths()) ? undefined : "the types bound no length";
}

export const runLargestInputs: Stage = async (context): Promise<Failure | undefined> => {
  const { coverage, source } = context;
  coverage.whyNoLargest = await whyNoLargest(context);
  if (coverage.whyNoLargest !== undefined || !source.markerInputs) return undefined;
  const [inputs, runs] = [
    new LargestInputs(source.markerInputs, context),
    new LargeRuns(source.markerInputs, context),
  ];
  for (const variant of variantsInTime()) {
    coverage.activity = `largest input ${coverage.largestRuns + 1}`;
    const input = await inputs.generate(variant);
    const failure = input && (await runs.tryInput(input));
    if (failure) return failure;
  }
  return undefined;
};
