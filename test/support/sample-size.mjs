import { inject } from "vitest";

/** How many random cases to try: all in the long suite, and a third in the quick one. `RUNS` overrides both. */
export function sampleSize(all) {
  return Number(process.env.RUNS ?? (inject("isLong") ? all : Math.ceil(all / 3)));
}
