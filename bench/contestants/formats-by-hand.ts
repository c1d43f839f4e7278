// The same jobs as in formats.ts, by a library or the usual idiom.
import { readFileSync } from "node:fs";
import { report } from "./contest.js";
import { foldGroups, foldPart, foldSale, type Sale } from "./sales.js";

type Cells = [number, string, number, boolean];

const text = readFileSync(0, "utf8");
const lines = (): string[] => text.trimEnd().split("\n");
const foldCells = (sum: number, [id, item, price, paid]: Cells): number =>
  foldSale(sum, { id, item, price, paid });

async function typedByUdsv(): Promise<Sale[]> {
  const { inferSchema, initParser } = await import("udsv");
  return initParser(inferSchema(text)).typedObjs(text) as unknown as Sale[];
}

const jobs: Record<string, () => number | Promise<number>> = {
  udsv: async () => (await typedByUdsv()).reduce(foldSale, 0),
  "udsv-wide": async () => (await typedByUdsv()).reduce(foldPart, 0),
  async papaparse() {
    const { default: papa } = await import("papaparse");
    return papa
      .parse<Cells>(text, { dynamicTyping: true, skipEmptyLines: true })
      .data.reduce(foldCells, 0);
  },
  async "csv-parse"() {
    const { parse } = await import("csv-parse/sync");
    const rows = parse(text, { cast: true }) as unknown as [number, string, number, string][];
    return rows.reduce(
      (sum, [id, item, price, paid]) => foldCells(sum, [id, item, price, paid === "true"]),
      0,
    );
  },
  json() {
    let sum = 0;
    for (const line of lines()) sum = foldSale(sum, JSON.parse(line) as Sale);
    return sum;
  },
  digits: () => foldGroups(lines().map((line) => line.split("").map(Number))),
  blocks: () =>
    foldGroups(
      text
        .trimEnd()
        .split("\n\n")
        .map((block) => block.split("\n").map(Number)),
    ),
  until() {
    const rows = [];
    for (const line of lines()) {
      if (line === "0 0") break;
      rows.push(line.split(" ").map(Number));
    }
    return foldGroups(rows);
  },
};
void Promise.resolve(jobs[process.argv[2]]()).then(report);
