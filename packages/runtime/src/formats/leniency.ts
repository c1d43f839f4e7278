// Some fields of a pattern have a second, lenient way to end. A union tries its alternatives without that
// first, so that it never prefers a lenient match to a plain one.

let isAllowed = true;
/** How often the lenient way has been refused. */
let refusals = 0;

/** Asked where only the lenient way could read on. */
export function mayBeLenient(): boolean {
  if (!isAllowed) refusals++;
  return isAllowed;
}

/** What `choose` gives without leniency or, if that `isNone`, with it. */
export function plainFirst<T>(choose: () => T, isNone: (chosen: T) => boolean): T {
  const [wasAllowed, refusalsBefore] = [isAllowed, refusals];
  let chosen;
  isAllowed = false;
  try {
    chosen = choose();
  } finally {
    isAllowed = wasAllowed;
  }
  return wasAllowed && refusals > refusalsBefore && isNone(chosen) ? choose() : chosen;
}
