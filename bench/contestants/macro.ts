import { $read, $readParse, type Bytes, type Columns, type int } from "inputln";
import { enter, foldRow } from "./contest.js";

const n = $read<int>();

enter({
  ints: () => $read<Int32Array>(n),
  decimals: () => $read<number[]>(n),
  tuples: () => $read<[int, int, int][]>(n),
  columns: () => $read<Columns<[Int32Array, Int32Array, Int32Array]>>(n),
  calls() {
    let sum = 0;
    for (let i = 0; i < n; i++) {
      const [a, b, c] = $readParse<[int, int, int]>();
      sum = foldRow(sum, a, b, c);
    }
    return sum;
  },
  longs: () => $read<BigInt64Array>(n),
  words: () => $read<string[]>(n),
  grid: () => $read<Bytes[]>(n),
});
