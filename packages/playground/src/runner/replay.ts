// A worker can wait for a line only on shared memory, which needs headers that a static host does not
// send. So a program that needs a line is ended, and is run again from its start once it is typed.
// Chance and the clocks give what they gave before, and so the program comes to the same place.
import type { Past } from "./messages.js";

/** A counter, scrambled by multiplying and shifting. */
function seededRandom(seed: number): () => number {
  return () => {
    let bits = (seed = (seed + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

/** Returns a function that gives the past as it has grown since. */
export function relive({ seed, clock }: Past): () => Past {
  const readings = clock.map(([time, count]): [number, number] => [time, count]);
  const [RealDate, realNow] = [Date, Date.now];
  let [index, used] = [0, 0];

  function now(): number {
    const earlier = clock[index];
    if (earlier) {
      if (++used === earlier[1]) [index, used] = [index + 1, 0];
      return earlier[0];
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
