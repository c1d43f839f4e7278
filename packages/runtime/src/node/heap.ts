// V8 ends the process when its heap is full, and nothing can catch that. So it is foreseen.

/** A smaller need spares a program the loading of `v8`. */
const ALWAYS_FREE = 12 * 2 ** 20;

/** V8's limit counts the young generation too, in which nothing stays. */
const YOUNG_GENERATION = 48 * 2 ** 20;
const IDLE_SEMI_SPACE = 16 * 2 ** 20;

/** Large strings leave up to a third of their pages unusable, which only the total shows. */
function usedBytes(): number {
  const { heapUsed, heapTotal } = process.memoryUsage();
  return Math.max(heapUsed, heapTotal - IDLE_SEMI_SPACE);
}

function collectGarbage(): void {
  const { setFlagsFromString } = process.getBuiltinModule("v8");
  try {
    setFlagsFromString("--expose-gc");
    process.getBuiltinModule("vm").runInNewContext("gc()");
    setFlagsFromString("--no-expose-gc");
  } catch {
    // Where it cannot be asked for, garbage counts as used.
  }
}

/** The bytes that the heap is known to have left after `bytes` more: below 0 if it has no room. */
export function heapLeft(bytes: number): number {
  const needed = usedBytes() + bytes;
  if (needed < ALWAYS_FREE) return 0;
  const limit = process.getBuiltinModule("v8").getHeapStatistics().heap_size_limit;
  const usable = limit - Math.min(YOUNG_GENERATION, limit / 2);
  if (needed < 0.9 * usable) return 0.9 * usable - needed;
  collectGarbage();
  // The gap keeps a heap that is nearly full from being collected at every look.
  return 0.85 * usable - usedBytes() - bytes;
}
