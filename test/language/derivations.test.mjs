import { createRequire } from "node:module";
import fc from "fast-check";
import { expect, test } from "vitest";
import { outcomeOn } from "../support/expressions.mjs";
import { project, tsconfig } from "../support/project.mjs";
import { sampleSize } from "../support/sample-size.mjs";
import { randomDerivation } from "./random-derivations.mjs";

const cases = fc.sample(randomDerivation, { seed: 11, numRuns: sampleSize(300) });

test("a derived record reads in its declared order, with its formats, or is refused", () => {
  // Keys of their own let the unions of each case be the first that the checker meets of them.
  const own = (text, i) => text.replace(/(?<![\w$])[a-h](?=[":])/g, `$&${i}`);
  const sources = cases.map(({ declarations, type }, i) => [
    `case${i}.ts`,
    `import { $readParse, type Index1, type int, type Split } from "inputln";
     ${own(`${declarations}\nexport const read = () => $readParse<${type}>();`, i)}`,
  ]);
  const folder = project({
    ...Object.fromEntries(sources),
    "tsconfig.json": tsconfig({ types: [] }),
  });
  const errors = [...folder.tspc().stdout.matchAll(/^case(\d+)\.ts.*error TS(\d+).*/gm)];
  expect(errors.filter(([, , code]) => code !== "20015").map(([line]) => line)).toEqual([]);

  const refused = new Set(errors.map(([, index]) => Number(index)));
  const require = createRequire(folder.path("index.js"));
  cases.forEach(({ input, value }, i) => {
    if (refused.has(i)) return;
    expect(outcomeOn(input, require(`./case${i}.js`).read), sources[i][1]).toEqual({
      value: JSON.parse(own(JSON.stringify(value), i)),
    });
  });
  expect(refused.size).toBeLessThan(cases.length / 10);
});
