import { p, read, readInt, readParse, readWord } from "inputln";
import { enter, foldRow } from "./contest.js";

const n = readInt();
const row = p.tuple(p.int, p.int, p.int);

enter({
  ints: () => read(p.array(p.int, n)),
  decimals: () => read(p.array(p.number, n)),
  tuples: () => read(p.array(row, n)),
  columns() {
    const [a, b, c] = [new Int32Array(n), new Int32Array(n), new Int32Array(n)];
    for (let i = 0; i < n; i++) {
      a[i] = readInt();
      b[i] = readInt();
      c[i] = readInt();
    }
    return [a, b, c];
  },
  calls() {
    let sum = 0;
    for (let i = 0; i < n; i++) {
      const [a, b, c] = readParse(row);
      sum = foldRow(sum, a, b, c);
    }
    return sum;
  },
  longs: () => read(p.array(p.bigint, n)),
  words: () => read(p.array(p.string, n)),
  grid: () => Array.from({ length: n }, () => Buffer.from(readWord(), "latin1")),
});
