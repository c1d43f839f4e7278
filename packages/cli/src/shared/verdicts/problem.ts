// problem.json, beside a program. Users keep these files, so a key never changes its meaning.
import { readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { badInput } from "../base/failure.js";
import { MEMORY_LIMIT, TIME_LIMIT, TOLERANCE, type Range } from "../base/ranges.js";
import { visible } from "../base/terminal.js";
import type { Facts } from "../cache/facts.js";
import type { Comparison } from "./compare.js";
import { decodeSample } from "../base/decode.js";

export interface Problem extends Partial<Comparison> {
  readonly name?: string;
  readonly url?: string;
  /** In seconds. */
  readonly timeLimit?: number;
  /** In megabytes. */
  readonly memoryLimit?: number;
}

type Check = readonly [holds: (value: unknown) => boolean, what: string];

function numberIn({ holds, what }: Range): Check {
  return [(value) => typeof value === "number" && holds(value), what];
}

const TEXT: Check = [(value) => typeof value === "string", "a string"];

const KEYS: Record<keyof Problem, Check> = {
  name: TEXT,
  url: TEXT,
  timeLimit: numberIn(TIME_LIMIT),
  memoryLimit: numberIn(MEMORY_LIMIT),
  tolerance: numberIn(TOLERANCE),
  compare: [(value) => value === "lines" || value === "tokens", '"lines" or "tokens"'],
  ignoreCase: [(value) => typeof value === "boolean", "true or false"],
};

function parse(path: string): unknown {
  const text = decodeSample(readFileSync(path));
  try {
    return JSON.parse(text);
  } catch (error) {
    throw badInput(`${path} is not JSON: ${visible((error as Error).message)}`);
  }
}

export function readProblem(program: string, facts?: Facts): Problem {
  const path = join(dirname(program), "problem.json");
  facts?.note("file", path);
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return {};
  const problem = parse(path);
  if (typeof problem !== "object" || problem === null || Array.isArray(problem)) {
    throw badInput(`${path} must hold an object, such as { "timeLimit": 2 }`);
  }
  for (const [key, value] of Object.entries(problem)) {
    if (!Object.hasOwn(KEYS, key)) {
      throw badInput(
        `${path} has the key "${visible(key.slice(0, 80))}", which is not one of ${Object.keys(KEYS).join(", ")}`,
      );
    }
    const [holds, what] = KEYS[key as keyof Problem];
    if (!holds(value)) throw badInput(`in ${path}, "${key}" must be ${what}`);
  }
  return problem;
}
