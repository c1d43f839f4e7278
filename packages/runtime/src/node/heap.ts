// V8 ends the process when its heap is full, and nothing can catch that. So the heap is measured in
// advance.

/** Any heap has room for this much, so a smaller program need not load `v8` to ask. */
const ALWAYS_FREE = 12 * 2 ** 20;

/** V8's heap limit includes the young generation, which cannot hold long-lived data. */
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
    // If a collection cannot be forced, garbage counts as used.
  }
}

/**
 * How many bytes the heap is known to have free after `bytes` more. Negative if those do not fit.
 */
export function heapLeft(bytes: number): number {
  const needed = usedBytes() + bytes;
  if (needed < ALWAYS_FREE) return 0;
  const limit = process.getBuiltinModule("v8").getHeapStatistics().heap_size_limit;
  const usable = limit - Math.min(YOUNG_GENERATION, limit / 2);
  if (needed < 0.9 * usable) return 0.9 * usable - needed;
  collectGarbage();
  // The lower threshold keeps a nearly full heap from being collected at every measurement.
  return 0.85 * usable - usedBytes() - bytes;
}
