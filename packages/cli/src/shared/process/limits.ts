// The limits that a program runs under, and the words for a run that exceeds one.

export interface ResourceLimits {
  /** Wall-clock time. */
  readonly seconds: number;
  /** Peak resident memory. */
  readonly megabytes?: number | undefined;
  /** The total of stdout and stderr. */
  readonly outputBytes: number;
  /** In megabytes. */
  readonly stackSize: number;
  /** Stops the run early. `--watch` aborts it when a file is saved. */
  readonly signal?: AbortSignal | undefined;
}

/** A case that has an expected output may write this much more than that. */
export const MAX_OUTPUT_BYTES = 64 * 2 ** 20;

/** Roughly the peak of resident memory of a program that does nothing. */
export const NODE_MEGABYTES = 50;

export const OUTPUT_FLOOD_MESSAGE = "it floods its output";

export function describeTimeout(seconds: number): string {
  return `stopped after ${seconds} s`;
}

export function describeMemoryExcess(megabytes: number): string {
  return `more than ${megabytes} MB; Node alone takes about ${NODE_MEGABYTES} MB`;
}
