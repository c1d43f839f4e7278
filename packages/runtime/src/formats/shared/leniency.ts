// Some fields of a pattern have a second, lenient way to end. A union tries its alternatives without that
// first, so that it never prefers a lenient match to a plain one.

let isAllowed = true;
/** How often the lenient way has been refused. */
let refusals = 0;

/** Asked where only the lenient way could read on. */
export function requestLeniency(): boolean {
  if (!isAllowed) refusals++;
  return isAllowed;
}

/** What `choose` gives without leniency or, if that `isNone`, with it. */
export function strictFirst<T>(read: () => T, isFailure: (result: T) => boolean): T {
  const [wasAllowed, refusalsBefore] = [isAllowed, refusals];
  let result;
  isAllowed = false;
  try {
    result = read();
  } finally {
    isAllowed = wasAllowed;
  }
  return wasAllowed && refusals > refusalsBefore && isFailure(result) ? read() : result;
}
