// The richer formats, each against the libraries or the idiom that would do the same job.
import { join } from "node:path";
import { compare } from "./measure.mjs";
import { inputFile } from "./workloads.mjs";

const RACES = [
  ["`Csv`", "csv", "Papa Parse, typing on", "papaparse"],
  ["`Csv`", "csv", "csv-parse, typing on", "csv-parse"],
  ["`Json`", "json", "`JSON.parse`, unchecked", "json"],
  ["`Digits`", "digits", "`split`", "digits"],
  ["`Block`", "blocks", "`split`", "blocks"],
  ["`Until`", "until", "`split`", "until"],
];

export function measureFormats({ work, rounds }) {
  return RACES.map(([title, job, rivalTitle, rivalJob]) => {
    const input = inputFile(work, job);
    const entrant = (file, name) => ({
      command: [process.execPath, join(work, file), name],
      input,
    });
    return compare(
      title,
      rivalTitle,
      entrant("formats.js", job),
      entrant("formats-by-hand.js", rivalJob),
      rounds,
    );
  });
}
