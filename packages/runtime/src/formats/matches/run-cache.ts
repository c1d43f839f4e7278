const STRIDE = 64;

/**
 * Finds where runs of characters end. A search enters one run at many indexes, and would take
 * quadratic time if it scanned to the end each time. So the end is cached at every multiple of
 * `STRIDE`.
 */
export class RunCache {
  private ends: Map<string, number> | undefined;

  /**
   * The first index from `at` where `continues` is false. `kind` identifies that predicate in the
   * cache.
   */
  end(kind: string | number, at: number, continues: (at: number) => boolean): number {
    const first = at;
    let cachedEnd;
    for (; continues(at); at++) {
      if (
        at % STRIDE === 0 &&
        at - first >= STRIDE &&
        (cachedEnd = this.ends?.get(`${at} ${kind}`))
      ) {
        break;
      }
    }
    const end = cachedEnd ?? at;
    for (let passed = (Math.ceil(first / STRIDE) + 1) * STRIDE; passed < at; passed += STRIDE) {
      (this.ends ??= new Map()).set(`${passed} ${kind}`, end);
    }
    return end;
  }
}
