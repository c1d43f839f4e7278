// A problem, as Competitive Companion sends it.
import { MEMORY_LIMIT, TIME_LIMIT, type NumberRange } from "../../shared/base/ranges.js";
import type { Problem } from "../../shared/verdicts/problem.js";
import { Refusal } from "./request.js";

export interface Task {
  readonly problem: Problem & { readonly name: string };
  readonly isInteractive: boolean;
  readonly tests: readonly { readonly input: string; readonly output: string }[];
}

const MOST_TESTS = 1000;

function check(holds: boolean, fault: string): asserts holds {
  if (!holds) throw new Refusal(400, fault);
}

function fieldsOf(value: unknown): Partial<Record<string, unknown>> {
  return typeof value === "object" && value !== null ? value : {};
}

/** A page that states no limit gives `null` or 0. */
function limit(
  key: string,
  value: unknown,
  unit: number,
  { contains: holds }: NumberRange,
): Problem {
  check(
    value === undefined || value === null || typeof value === "number",
    `its ${key} is no number`,
  );
  return typeof value === "number" && holds(value / unit) ? { [key]: value / unit } : {};
}

export function taskOf(json: unknown): Task {
  const { name, url, interactive, timeLimit, memoryLimit, tests } = fieldsOf(json);
  check(typeof name === "string", "it has no name");
  check(url === undefined || typeof url === "string", "its url is no string");
  check(
    Array.isArray(tests) && tests.length <= MOST_TESTS,
    `it has no list of up to ${MOST_TESTS} tests`,
  );
  return {
    problem: {
      name,
      ...(url !== undefined && { url }),
      ...limit("timeLimit", timeLimit, 1000, TIME_LIMIT),
      ...limit("memoryLimit", memoryLimit, 1, MEMORY_LIMIT),
    },
    isInteractive: interactive === true,
    tests: tests.map(fieldsOf).map(({ input, output }) => {
      check(
        typeof input === "string" && typeof output === "string",
        "a test lacks its input or its output",
      );
      return { input, output };
    }),
  };
}
