// A dependency may bring its own copy of another release. Two buffers on one stdin would lose
// input, so all releases share one state. That state only ever gains fields, and a later release
// adds those that an earlier one has left out.
import { settings } from "../settings.js";
import { shared } from "../shared.js";
import { withTerminal } from "../sources/descriptors.js";
import type { Reader } from "./layout.js";
import { suspended } from "./suspended.js";

/**
 * The version of the shared state's layout, which a test compares with a snapshot. Releases up to
 * 0.3.0 have versions 1 to 3. For a new field, raise this number and add the field to
 * `LATER_FIELDS`. Earlier releases neither set nor reset such a field, so it may matter only within
 * one read.
 */
const LAYOUT = 4;

const releases = shared("releases", () => ({
  /**
   * The oldest layout that can share this state. A release with an incompatible layout raises it.
   */
  oldestLayout: 1,
  /** The `identity` of each source that was checked for being a terminal when it was opened. */
  inspected: new WeakSet(),
}));

/** The fields that layout 1 lacks, each with the value that it has between two reads. */
const LATER_FIELDS: Partial<Reader> = {
  onFault: undefined,
  trial: undefined,
  dropped: 0,
  terminal: undefined,
  keptFrom: -1,
  hiddenLines: undefined,
};

function addMissing<T extends object>(found: T, fields: Partial<T>): void {
  for (const key in fields) if (!(key in found)) Object.assign(found, { [key]: fields[key] });
}

export function noteInspected(identity: object): void {
  releases.inspected.add(identity);
}

/** Adds what this release needs to the shared state, which an earlier release may have created. */
export function joinOtherReleases(current: Reader): void {
  if (releases.oldestLayout > LAYOUT) {
    throw new Error(
      "A later release of inputln is loaded already, and this one cannot share stdin with it. " +
        "Find the two with `npm ls inputln`, and update the older.",
    );
  }
  const [stdin = current] = suspended;
  if (releases.inspected.has(stdin.identity)) return;
  for (const state of [...suspended, current]) addMissing(state, LATER_FIELDS);
  addMissing(settings, { editing: true });
  if (!stdin.terminal) Object.assign(stdin, withTerminal(0, stdin.source));
  noteInspected(stdin.identity);
}

/** Throws unless it is known whether the current source is a terminal, which would show what is typed. */
export function assertCanHideInput(
  identity: object,
  encoding: Reader["encoding"],
  terminal: Reader["terminal"],
): void {
  // Releases before 0.3.0 do not reset `terminal`, so it may be that of a suspended source.
  const hasOwnTerminal = terminal && suspended.every((outer) => outer.terminal !== terminal);
  if (hasOwnTerminal || encoding === "fixed" || releases.inspected.has(identity)) return;
  throw new Error(
    "This answer cannot be hidden: its source was opened by the withInput of an earlier release of inputln, " +
      "and may be a terminal. Use this release's withInput, or update the other, which `npm ls inputln` shows.",
  );
}
