// The richer formats, each against the libraries or the idiom that would do the same job.
import { join } from "node:path";
import { medianMegabytes, medianTime, race } from "./measure.mjs";
import { inputFile } from "./workloads.mjs";

/** Ours and its job; the rival, its job, and its input where that is another. */
const RACES = [
  ["`$table`", "table", "uDSV, typed objects", "udsv"],
  ["`$table`, 3 columns of 20", "wide", "uDSV, typed objects", "udsv-wide"],
  ["`$table`, amounts and dates", "displayed", "`$table`, plain", "table", "table", "formats.js"],
  ["`Csv`", "csv", "uDSV, typed objects", "udsv", "table"],
  ["`Csv`", "csv", "Papa Parse, typing on", "papaparse"],
  ["`Csv`", "csv", "csv-parse, typing on", "csv-parse"],
  ["`Json`", "json", "`JSON.parse`, unchecked", "json"],
  ["`Digits`", "digits", "`split`", "digits"],
  ["`Block`", "blocks", "`split`", "blocks"],
  ["`Until`", "until", "`split`", "until"],
];

/** The rivals that read the same records, and so must give the same checksum. */
const BY_HAND = "formats-by-hand.js";

export function measureFormats({ work, rounds }) {
  const entrant = (file, job, input) => ({
    command: [process.execPath, join(work, file), job],
    input: inputFile(work, input),
  });
  return RACES.map(
    ([title, job, baselineTitle, rivalJob, rivalInput = job, rivalFile = BY_HAND]) => {
      const entrants = {
        ours: entrant("formats.js", job, job),
        baseline: entrant(rivalFile, rivalJob, rivalInput),
      };
      const { ours, baseline } = race(title, entrants, rounds);
      const [one, other] = [ours, baseline].map(([{ output }]) => output.split(" ")[0]);
      if (rivalFile === BY_HAND && one !== other) throw new Error(`${title}: the checksums differ`);
      const megabytes = [ours, baseline].map(medianMegabytes);
      return {
        title,
        baselineTitle,
        ours: medianTime(ours),
        baseline: medianTime(baseline),
        megabytes,
      };
    },
  );
}
