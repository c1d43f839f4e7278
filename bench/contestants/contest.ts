// What every JavaScript contestant shares: one builds the data, and this code sums it up.
import { existsSync, readFileSync } from "node:fs";

export type Row = [number, number, number];

export interface Contestant {
  ints(): ArrayLike<number>;
  decimals(): number[];
  tuples(): Row[];
  columns(): ArrayLike<number>[];
  /** Keeps no row: returns `foldRow` over all of them. */
  calls(): number;
  longs(): BigInt64Array | bigint[];
  words(): string[];
  grid(): Uint8Array[];
}

export function foldRow(sum: number, a: number, b: number, c: number): number {
  return (sum + a - b + c) | 0;
}

function total(items: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < items.length; i++) sum = (sum + items[i]) | 0;
  return sum;
}

function totalOf<T>(items: ArrayLike<T>, value: (item: T) => number): number {
  let sum = 0;
  for (let i = 0; i < items.length; i++) sum = (sum + value(items[i])) | 0;
  return sum;
}

const CHECKSUMS: { [Name in keyof Contestant]: (data: ReturnType<Contestant[Name]>) => number } = {
  ints: total,
  decimals(items) {
    let sum = 0;
    for (let i = 0; i < items.length; i++) sum += items[i];
    return Math.floor(sum * 1e6);
  },
  tuples: (rows) => totalOf(rows, (row) => foldRow(0, row[0], row[1], row[2])),
  columns: ([a, b, c]) => foldRow(0, total(a), total(b), total(c)),
  calls: (sum) => sum,
  longs: (items) =>
    total(new Int32Array((Array.isArray(items) ? BigInt64Array.from(items) : items).buffer)),
  words: (words) => totalOf(words, (word) => word.length * word.charCodeAt(0)),
  grid: (rows) => totalOf(rows, (row) => row.length + row[0] + row[row.length - 1]),
};

/** In KiB. On Linux, `maxRSS` would include that of the process that started this one. */
function peakMemory(): number {
  const status = "/proc/self/status";
  return existsSync(status)
    ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(status, "latin1"))?.[1])
    : process.resourceUsage().maxRSS;
}

export const workload = process.argv[2] as keyof Contestant;

export function report(checksum: number): void {
  console.log(`${checksum} ${peakMemory()}`);
}

export function finish(data: unknown): void {
  report(CHECKSUMS[workload](data as never));
}

export function enter(contestant: Contestant): void {
  finish(contestant[workload]());
}
