// Finds the judge's number by halving. Output is flushed before each read, with no call for it.
import { $read, println, type int } from "inputln";

for (let games = $read<int>(); games > 0; games--) {
  let [low, high] = $read<[low: int, high: int]>();
  for (;;) {
    const guess = Math.floor((low + high) / 2);
    println("?", guess);
    const answer = $read<"lower" | "higher" | "correct">();
    if (answer === "correct") break;
    if (answer === "lower") high = guess - 1;
    else low = guess + 1;
  }
}
