// Node's own way: an event for each line.
import { createInterface } from "node:readline";
import { finish, foldRow, workload, type Contestant, type Row } from "./contest.js";

const rowOf = (line: string): Row => line.split(" ").map(Number) as Row;
const rows: unknown[] = [];
let data: unknown = rows;
let columns: Int32Array[] = [];
let index = 0;
let sum = 0;

const onLine: Record<keyof Contestant, (line: string) => unknown> = {
  ints: (line) => (data = new Int32Array(line.split(" ").map(Number))),
  decimals: (line) => (data = line.split(" ").map(Number)),
  tuples: (line) => rows.push(rowOf(line)),
  columns(line) {
    [columns[0][index], columns[1][index], columns[2][index]] = rowOf(line);
    index++;
  },
  calls(line) {
    const [a, b, c] = rowOf(line);
    data = sum = foldRow(sum, a, b, c);
  },
  longs: (line) => (data = new BigInt64Array(line.split(" ").map(BigInt))),
  words: (line) => (data = line.split(" ")),
  grid: (line) => rows.push(Buffer.from(line, "latin1")),
};

const lines = createInterface({ input: process.stdin });
lines.once("line", (count) => {
  if (workload === "columns") data = columns = [0, 1, 2].map(() => new Int32Array(Number(count)));
  lines.on("line", onLine[workload]);
});
lines.on("close", () => {
  finish(data);
});
