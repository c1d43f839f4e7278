// Tries every run of neighbours: too slow for the judge, and plainly right.
import { $read, println, type Counted, type int } from "inputln";

const a = $read<Counted<int>>();

let best = -Infinity;
for (let from = 0; from < a.length; from++) {
  let sum = 0;
  for (const value of a.slice(from)) best = Math.max(best, (sum += value));
}
println(best);
