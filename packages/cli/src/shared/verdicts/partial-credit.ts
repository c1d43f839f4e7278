// Recognises testlib's two ways to give a part of the points.
import type { Exit } from "../process/children.js";

/** The status of `quitp` and `quitpi`, which print "points 0.5" and "points points_info=...". */
const POINTS_STATUS = 7;

/** `_pc(n)` exits with n, or with 50 + n if testlib is compiled with TESTSYS. */
const PC_BASE_STATUSES = [0, 50];

/**
 * Describes the credit, or gives `undefined` for any other ruling. The status of `_pc` may be any,
 * even one that accepts, so it counts only if the tool printed the same number.
 */
export function partialCreditOf(status: Exit["status"], log: string): string | undefined {
  const score = /^partially correct \((\d{1,9})\)/m.exec(log)?.[1];
  const statuses = PC_BASE_STATUSES.map((base) => base + Number(score));
  // POSIX keeps the low byte of a status, and Windows all of it.
  if (statuses.some((each) => status === each || status === each % 256)) {
    return `partially correct (${score})`;
  }
  if (status !== POINTS_STATUS) return undefined;
  const points = /^points (\d{1,20}(?:\.\d{1,20})?)(?!\S)/m.exec(log)?.[1];
  if (points === undefined) return "partial credit";
  return `${Number(points)} ${Number(points) === 1 ? "point" : "points"}`;
}
