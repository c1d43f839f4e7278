// A problem, as Competitive Companion sends it.
import type { Problem } from "../../shared/verdicts/problem.js";
import { selectLimits } from "./limits.js";
import type { NamedFiles } from "./named-files.js";
import { RequestError } from "./request.js";

export interface Task {
  readonly problem: Problem & { readonly name: string };
  /** A sentence for each limit that `problem` leaves out. */
  readonly limitNotes: readonly string[];
  /** `undefined` if the problem uses stdin and stdout. */
  readonly files: NamedFiles | undefined;
  readonly isInteractive: boolean;
  readonly tests: readonly { readonly input: string; readonly output: string }[];
}

const MAX_TESTS = 1000;

function assertValid(condition: boolean, reason: string): asserts condition {
  if (!condition) throw new RequestError(400, reason);
}

function propertiesOf(value: unknown): Partial<Record<string, unknown>> {
  return typeof value === "object" && value !== null ? value : {};
}

/** A page that states no limit gives `null` or 0. */
function parseLimit(key: string, value: unknown): number {
  assertValid(
    value === undefined || value === null || typeof value === "number",
    `its ${key} is no number`,
  );
  return value ?? 0;
}

function parseFileName(stream: unknown): string | undefined {
  const { type, fileName, pattern } = propertiesOf(stream);
  if (type !== "file" && type !== "regex") return undefined;
  const name = type === "file" ? fileName : pattern;
  return typeof name === "string" ? name : "";
}

function parseFiles(json: unknown): NamedFiles | undefined {
  const streams = propertiesOf(json);
  const [input, output] = [streams.input, streams.output].map(parseFileName);
  if (input === undefined && output === undefined) return undefined;
  return { input, isInputPattern: propertiesOf(streams.input).type === "regex", output };
}

export function parseTask(json: unknown): Task {
  const { name, url, interactive, timeLimit, memoryLimit, tests } = propertiesOf(json);
  assertValid(typeof name === "string", "it has no name");
  assertValid(url === undefined || typeof url === "string", "its url is no string");
  assertValid(
    Array.isArray(tests) && tests.length <= MAX_TESTS,
    `it has no list of up to ${MAX_TESTS} tests`,
  );
  const { limits, limitNotes } = selectLimits(
    parseLimit("timeLimit", timeLimit),
    parseLimit("memoryLimit", memoryLimit),
  );
  return {
    problem: { name, ...(url !== undefined && { url }), ...limits },
    limitNotes,
    files: parseFiles(json),
    isInteractive: interactive === true,
    tests: tests.map(propertiesOf).map(({ input, output }) => {
      assertValid(
        typeof input === "string" && typeof output === "string",
        "a test lacks its input or its output",
      );
      return { input, output };
    }),
  };
}
