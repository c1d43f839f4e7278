import { ONES, testLimits } from "../runtime/limits.mjs";

testLimits([
  ["$lines<int>(200000000)", ONES, "", "limit: at most 100000000 items"],
  ["$read<int[]>(200000000)", ONES, "", "limit: at most 100000000 items"],
  ["$read<Set<int>>()", "seq 17000000", "", "limit: at most 16777216 items"],
  ["$read<Set<int>>().size", "yes 1 | head -17000000", "", "1"],
]);
