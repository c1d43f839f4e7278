// Some fields of a pattern have a second, lenient way to end. A union first tries its alternatives
// with that forbidden, so that it never prefers a lenient match to a strict one.

let isAllowed = true;
/** How often the lenient way has been refused. */
let refusals = 0;

/** Called where only a lenient match could succeed. Returns whether one is allowed. */
export function requestLeniency(): boolean {
  if (!isAllowed) refusals++;
  return isAllowed;
}

/**
 * Runs `read` strictly. If it fails and leniency could have helped, runs it again with leniency.
 */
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
