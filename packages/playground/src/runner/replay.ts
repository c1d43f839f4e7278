// A worker can wait for a line only on shared memory, which needs headers that a static host does not
// send. So a program that needs a line is ended, and is run again from its start once the line is typed.
// `Math.random` and `Date` then give what they gave before, so that the program reaches the same prompt.
import { seededRandom } from "inputln/seeded-random";
import type { ReplayLog } from "./messages.js";

/**
 * Replaces `Math.random` and `Date`, which repeat the log and then extend it. Returns a function
 * that gives the extended log.
 */
export function startReplay({ seed, clock }: ReplayLog): () => ReplayLog {
  const readings = clock.map(([time, count]): [number, number] => [time, count]);
  const [RealDate, realNow] = [Date, Date.now];
  let [index, repeats] = [0, 0];

  function now(): number {
    const recorded = clock[index];
    if (recorded) {
      if (++repeats === recorded[1]) [index, repeats] = [index + 1, 0];
      return recorded[0];
    }
    const [time, last] = [realNow(), readings.at(-1)];
    if (last?.[0] === time) last[1]++;
    else readings.push([time, 1]);
    return time;
  }

  Math.random = seededRandom(seed);
  RealDate.now = now;
  globalThis.Date = new Proxy(RealDate, {
    construct: (target, args, subclass) =>
      Reflect.construct(target, args.length > 0 ? args : [now()], subclass) as Date,
  });
  return () => ({ seed, clock: readings });
}
