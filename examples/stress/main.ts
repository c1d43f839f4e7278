// The largest sum of some neighbours, at least one. It passes its sample, and has a fault for
// `inputln stress main.ts slow.ts` to find.
import { $readAll, println, type Between, type Vec } from "inputln";

const { a } = $readAll<{ n: Between<1, 200000>; a: Vec<Between<-1000, 1000>, "n"> }>();

let [best, ending] = [0, 0];
for (const value of a) {
  ending = Math.max(ending + value, value);
  best = Math.max(best, ending);
}
println(best);
