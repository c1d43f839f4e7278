const STRIDE = 64;

/**
 * Finds where runs of characters end. A search enters one run at many places, and would take
 * quadratic time if it went through all of it each time. So the end is noted at every stride.
 */
export class Runs {
  private known: Map<string, number> | undefined;

  /** The first index from `at` where `goesOn` fails. `kind` tells one `goesOn` from another. */
  end(kind: string | number, at: number, goesOn: (at: number) => boolean): number {
    const first = at;
    let noted;
    for (; goesOn(at); at++) {
      if (at % STRIDE === 0 && at - first >= STRIDE && (noted = this.known?.get(`${at} ${kind}`))) {
        break;
      }
    }
    const end = noted ?? at;
    for (let passed = (Math.ceil(first / STRIDE) + 1) * STRIDE; passed < at; passed += STRIDE) {
      (this.known ??= new Map()).set(`${passed} ${kind}`, end);
    }
    return end;
  }
}
