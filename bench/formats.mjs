// The richer formats, each against the libraries or the idiom that would do the same job.
import { join } from "node:path";
import { compare } from "./measure.mjs";
import { inputFile } from "./workloads.mjs";

const RACES = [
  ["`Csv`", "csv", "Papa Parse, typing on", "papaparse", 1],
  ["`Csv`", "csv", "csv-parse, typing on", "csv-parse", 1],
  ["`Json`", "json", "`JSON.parse`, unchecked", "json", 1.3],
  ["`Digits`", "digits", "`split`", "digits", 1],
  ["`Block`", "blocks", "`split`", "blocks", 1],
  ["`Until`", "until", "`split`", "until", 1],
];

export function measureFormats({ work, rounds }) {
  return RACES.map(([title, job, rivalTitle, rivalJob, ratio]) => {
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
      { ratio },
    );
  });
}
