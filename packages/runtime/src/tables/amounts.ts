// The fast path for displayed numbers. A column writes all its amounts one way, so a cell that the
// exact path has read is a template for those after it.
import { isDigit, ZERO } from "../ascii.js";
import { Buffer } from "../node/index.js";
import { reader } from "../reader/state.js";
import { lastScan, NO_POINT } from "../values/plain-scalars.js";
import { EXACT_DIGITS, POWERS_OF_TEN } from "../values/swar.js";
import { isAt } from "./cells.js";
import type { DisplayedNumber, Reading } from "./text/index.js";

export interface AmountTemplate {
  readonly before: Uint8Array;
  readonly after: Uint8Array;
  readonly group: Uint8Array;
  /** The byte of the decimal mark. */
  readonly point: number;
  readonly sign: 1 | -1;
  /** Whether one thousands mark and no other, as in `1,234`, is known to be that. */
  readonly allowsLoneGroup: boolean;
  /** Whether a decimal mark before three digits, as in `1.234`, is known to be that. */
  readonly allowsThreePlaces: boolean;
}

export function templateOf(
  number: DisplayedNumber,
  { decimal, group }: Reading,
  hasLocale: boolean,
): AmountTemplate {
  const point = decimal || (group === "," ? "." : group === "." ? "," : "");
  return {
    before: Buffer.from(number.before),
    after: Buffer.from(number.after),
    group: Buffer.from(group),
    point: point === "." || point === "," ? point.charCodeAt(0) : NO_POINT,
    sign: number.isNegative ? -1 : 1,
    allowsLoneGroup: hasLocale || !/[.,]/.test(group) || number.readings.length > 1,
    allowsThreePlaces: hasLocale,
  };
}

/**
 * The value of `bytes[at..end)` if that fits the template, and otherwise `NaN`. `lastScan.places` is
 * then its number of decimal places.
 */
export function scanAmount(template: AmountTemplate, at: number, end: number): number {
  const { bytes } = reader;
  const { before, after, group } = template;
  end -= after.length;
  if (end <= at + before.length || !isAt(before, at) || !isAt(after, end)) return NaN;
  const first = (at += before.length);
  let value = 0;
  for (; at < end && isDigit(bytes[at]); at++) value = value * 10 + (bytes[at] - ZERO);
  const leading = at - first;
  const mayLeadGroups = leading <= 3 && bytes[first] !== ZERO;
  let groups = 0;
  for (
    ;
    mayLeadGroups && group.length > 0 && at + group.length + 3 <= end && isAt(group, at);
    groups++
  ) {
    at += group.length;
    for (const groupEnd = at + 3; at < groupEnd; at++) {
      if (!isDigit(bytes[at])) return NaN;
      value = value * 10 + (bytes[at] - ZERO);
    }
  }
  let places = 0;
  if (at + 1 < end && bytes[at] === template.point) {
    for (at++; at < end && isDigit(bytes[at]); at++, places++) {
      value = value * 10 + (bytes[at] - ZERO);
    }
  }
  const hasTwoValues =
    groups === 0
      ? places === 3 && mayLeadGroups && !template.allowsThreePlaces
      : groups === 1 && places === 0 && !template.allowsLoneGroup;
  if (at < end || leading === 0 || leading + 3 * groups + places > EXACT_DIGITS || hasTwoValues) {
    return NaN;
  }
  lastScan.places = places;
  return (template.sign * value) / POWERS_OF_TEN[places];
}
