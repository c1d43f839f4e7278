// The time of day and the zone in a displayed date, such as `1:05 PM +0100`.
import type { Calendar } from "./locale.js";

export interface Time {
  /** As ISO 8601 writes it after the day, such as `T13:05+01:00`; or `""` if there is none. */
  readonly iso: string;
  /** The text without the time. */
  readonly rest: string;
}

const ZONE = String.raw`(?: ?(?<utc>Z|UTC|GMT)\b)?(?: ?(?<sign>[+-])(?<hours>\d\d?)(?::?(?<minutes>\d\d))?(?: (?:UTC|GMT))?)?`;

function escapeRegExp(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&").replace(/\p{Zs}/gu, " ");
}

/** Returns a function that takes the time out of a text whose blanks are single spaces. */
export function timeFinder(calendar: Calendar | undefined): (text: string) => Time {
  const [am, pm] = (calendar?.dayPeriods ?? ["AM", "PM"]).map(escapeRegExp);
  const period = String.raw`(?:${am}|${pm}|[ap]\.? ?m\.?)`;
  const isAfternoon = new RegExp(String.raw`^(?:${pm}|p\.? ?m\.?)$`, "i");
  const withClock = (start: string, mark: string, end: string): RegExp =>
    new RegExp(
      String.raw`(?<before>(?<![a-z])${period} ?)?${start}(?<hour>\d\d?)${mark}(?<minute>\d\d)(?<seconds>${mark}\d\d(?:[.,]\d+)?)?(?!\d)(?: ?(?<after>${period})(?![a-z]))?${ZONE}${end}`,
      "i",
    );
  // Apache writes a colon between the year and the hour.
  const patterns = [withClock(String.raw`(?:(?<=\d)T|(?<=\d{4}):|(?<![\d:]))`, ":", "")];
  if (calendar?.hasPointInTime) {
    patterns.push(withClock(String.raw`(?<=\S{4}.* )`, String.raw`\.`, "$"));
  }

  return (text) => {
    const match = patterns.map((pattern) => pattern.exec(text)).find(Boolean);
    if (!match) return { iso: "", rest: text };
    const groups: Partial<Record<string, string>> = match.groups ?? {};
    const { minute, seconds = "", utc, sign, hours = "", minutes = "00" } = groups;
    const dayPeriod = groups.after ?? groups.before?.trim();
    let hour = Number(groups.hour);
    if (dayPeriod !== undefined) {
      const isPm = isAfternoon.test(dayPeriod);
      // No such hour exists, so the caller refuses it. Japanese clocks show 0 at noon.
      hour = hour > 12 ? 99 : (hour % 12) + (isPm ? 12 : 0);
    }
    const zone = sign ? `${sign}${hours.padStart(2, "0")}:${minutes}` : utc ? "Z" : "";
    return {
      iso: `T${hour}:${minute}${seconds.replace(/^\./, ":")}${zone}`,
      rest: `${text.slice(0, match.index)} ${text.slice(match.index + match[0].length)}`,
    };
  };
}
