// Code that a release expanded must compile and read as it did, against today's runtime.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { compileFunction } from "node:vm";
import { beforeAll, expect, test } from "vitest";
import { ok, project, tsconfig } from "../support/project.mjs";
import { FROZEN, VERSIONS } from "./frozen.mjs";
import { outcomesOf } from "./outcomes.cjs";

const require = createRequire(import.meta.url);
const ENTRIES = ["inputln/primitives", "inputln/formats"];

const frozen = (version, file) => readFileSync(join(FROZEN, version, file), "utf8");
const folder = project({
  ...Object.fromEntries(VERSIONS.map((each) => [`${each}.ts`, frozen(each, "expansion.ts")])),
  "tsconfig.json": tsconfig({ types: [], plugins: [] }),
});

/** The primitives that have been used. The methods of a search are among them, as `search.next`. */
const used = new Set();

function watched(name, value) {
  if (typeof value !== "function") {
    return new Proxy(value, { get: (all, key) => (used.add(name), all[key]) });
  }
  return (...args) => {
    used.add(name);
    const result = value(...args);
    if (name !== "search") return result;
    const get = (search, key) => (
      used.add(`search.${key}`),
      search[key].bind?.(search) ?? search[key]
    );
    return new Proxy(result, { get });
  };
}

function load(version) {
  const exports = {};
  const watching = (name) =>
    ENTRIES.includes(name)
      ? Object.fromEntries(
          Object.entries(require(name)).map(([key, value]) => [key, watched(key, value)]),
        )
      : require(name);
  compileFunction(folder.read(`${version}.js`), ["require", "exports"])(watching, exports);
  return exports;
}

let compiled, outcomes;
const rowsOf = (version) => JSON.parse(frozen(version, "outcomes.json"));
beforeAll(() => {
  compiled = folder.tsc();
  outcomes = VERSIONS.map((version) => {
    const inputs = rowsOf(version).map(({ input }) => input);
    return outcomesOf(load(version).reads, inputs, require("inputln"));
  });
});

test("each compiles against today's declarations", () => expect(compiled).toEqual(ok()));

test.each(VERSIONS)("what %s expanded gives what it gave", (version) => {
  const [rows, now] = [rowsOf(version), outcomes[VERSIONS.indexOf(version)]];
  expect(rows.map((row, i) => ({ ...row, outcome: now[i] }))).toEqual(rows);
});

/** The names of a search's public members, from the report of the surface. */
function searchMembers() {
  const report = readFileSync(join(FROZEN, "../surface.md"), "utf8");
  const classes = report.match(/^(export )?(declare )?class (Search|Finding) [^]*?^\}/gm);
  const names = classes.flatMap((text) => text.match(/(?<=^ {4})\w+(?=[(<:])/gm));
  return names.filter((name) => name !== "constructor").map((name) => `search.${name}`);
}

test("together they use every primitive: a new one needs a row in reads.mjs, and `npm run freeze`", () => {
  const all = [...ENTRIES.flatMap((entry) => Object.keys(require(entry))), ...searchMembers()];
  expect(all.filter((name) => !used.has(name))).toEqual([]);
});
