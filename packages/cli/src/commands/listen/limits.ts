// Decides which of a problem's limits go into problem.json. Judges set them for compiled languages,
// and one that Node itself exceeds would make `test` fail every right answer.
import { MEMORY_LIMIT, TIME_LIMIT } from "../../shared/base/ranges.js";
import { NODE_MEGABYTES } from "../../shared/process/limits.js";
import type { Problem } from "../../shared/verdicts/problem.js";

export interface SelectedLimits {
  readonly limits: Pick<Problem, "timeLimit" | "memoryLimit">;
  /** A sentence for each limit that is left out. */
  readonly limitNotes: readonly string[];
}

/** On two cores, a program that sorts two numbers takes 90 to 140 ms, and 180 ms for 100,000. */
const MIN_MILLISECONDS = 200;

/** Those two programs take 49 and 52 MB under Node 20, and 50 and 61 MB under Node 24. */
const MIN_MEGABYTES = 64;

function timeObjection(milliseconds: number): string | undefined {
  if (milliseconds < MIN_MILLISECONDS) return "Node alone takes about 100 ms";
  return TIME_LIMIT.contains(milliseconds / 1000) ? undefined : "it is over a day";
}

function memoryObjection(megabytes: number): string | undefined {
  if (megabytes < MIN_MEGABYTES) return `Node alone takes about ${NODE_MEGABYTES} MB`;
  return MEMORY_LIMIT.contains(megabytes) ? undefined : "it limits nothing";
}

/** A limit of 0 or less means that the problem states none. */
export function selectLimits(milliseconds: number, megabytes: number): SelectedLimits {
  const limits: { timeLimit?: number; memoryLimit?: number } = {};
  const limitNotes: string[] = [];
  const leaveOut = (limit: string, objection: string): void => {
    limitNotes.push(`The ${limit} is left out of problem.json, since ${objection}.`);
  };
  if (milliseconds > 0) {
    const objection = timeObjection(milliseconds);
    if (objection) leaveOut(`time limit of ${milliseconds} ms`, objection);
    else limits.timeLimit = milliseconds / 1000;
  }
  if (megabytes > 0) {
    const objection = memoryObjection(megabytes);
    if (objection) leaveOut(`memory limit of ${megabytes} MB`, objection);
    else limits.memoryLimit = megabytes;
  }
  return { limits, limitNotes };
}
