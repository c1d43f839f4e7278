// The usual idiom: read everything, and cut it into lines and fields.
import { readFileSync } from "node:fs";
import { enter, foldRow, type Row } from "./contest.js";

const lines = readFileSync(0, "utf8").split("\n");
const n = Number(lines[0]);
const rowAt = (i: number): Row => lines[i + 1].split(" ").map(Number) as Row;

enter({
  ints: () => new Int32Array(lines[1].split(" ").map(Number)),
  decimals: () => lines[1].split(" ").map(Number),
  tuples: () => Array.from({ length: n }, (_, i) => rowAt(i)),
  columns() {
    const [a, b, c] = [new Int32Array(n), new Int32Array(n), new Int32Array(n)];
    for (let i = 0; i < n; i++) [a[i], b[i], c[i]] = rowAt(i);
    return [a, b, c];
  },
  calls() {
    let sum = 0;
    for (let i = 0; i < n; i++) {
      const [a, b, c] = rowAt(i);
      sum = foldRow(sum, a, b, c);
    }
    return sum;
  },
  longs: () => new BigInt64Array(lines[1].split(" ").map(BigInt)),
  words: () => lines[1].split(" "),
  grid: () => lines.slice(1, n + 1).map((line) => Buffer.from(line, "latin1")),
});
