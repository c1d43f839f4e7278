// A sample: each fills a heap, and test/long has the rest.
import { FULL, ONES, SMALL_HEAP, testLimits } from "./limits.mjs";

testLimits([
  ['$read<{ n: int; g: Vec<Vec<Vec<int, 0>, "n">, "n"> }>()', "echo 99999", SMALL_HEAP, FULL],
  ["$read<int[]>()", ONES, SMALL_HEAP, FULL],
  ["$read<[int, int][]>()", ONES, SMALL_HEAP, FULL],
]);
