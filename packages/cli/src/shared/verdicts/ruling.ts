import { describeExit, type Exit } from "../process/children.js";
import { partialCreditOf } from "./partial-credit.js";
import type { Tool } from "./tools.js";
import type { Ruling } from "./verdict.js";

/**
 * Reads an exit status as testlib (0 accepts, 1 and 2 reject) and Kattis (42 and 43) define it.
 * A judge with no placeholders follows neither, and rejects by any status but 0. Partial credit is
 * a wrong answer, since no tool tells what the full points are.
 */
export function rulingOf({ role, hasPlaceholders }: Tool, exit: Exit, log: string): Ruling {
  const isPlainJudge = role === "judge" && !hasPlaceholders;
  const { status } = exit;
  const credit = isPlainJudge ? undefined : partialCreditOf(status, log);
  if (credit) return { verdict: "WA", reason: `${role}: ${credit}` };
  if (status === 0 || (status === 42 && !isPlainJudge)) return { verdict: "AC" };
  return isPlainJudge || [1, 2, 43].includes(status ?? 0)
    ? { verdict: "WA", reason: `${role}: ${describeExit(exit)}` }
    : { verdict: "?", reason: `the ${role} failed: ${describeExit(exit)}` };
}
