import { describe, expect, test, vi } from "vitest";
import { ok, PATIENTLY, project, tsconfig, TSPC } from "../support/project.mjs";

// The declarations of middle.ts never change, so the compiler sees no reason to emit main.ts again.
const FILES = {
  "far.ts": "export type Far = number;",
  "middle.ts": 'import type { Far } from "./far";\nexport type Row = [Far];',
  "main.ts":
    'import { $read } from "inputln";\nimport type { Row } from "./middle";\nconsole.log(typeof $read<Row>()[0]);',
};

const run = (folder) => folder.node(["dist/main.js"], { input: "1" });

describe.each([
  ["--incremental", { incremental: true }, []],
  ["--incremental with isolatedModules", { incremental: true, isolatedModules: true }, []],
  ["--build", { composite: true }, ["--build"]],
])("%s", (_, options, args) => {
  test("expands again after a distant type changes, and reports what that breaks", () => {
    const folder = project({
      ...FILES,
      "tsconfig.json": tsconfig({ ...options, types: [], lib: ["es2022", "dom"], outDir: "dist" }),
    });
    const build = () => folder.node([TSPC, ...args]);
    expect([build(), run(folder)]).toEqual([ok(), ok("number\n")]);
    folder.write({ "far.ts": "export type Far = bigint;" });
    expect([build(), run(folder)]).toEqual([ok(), ok("bigint\n")]);
    folder.write({ "far.ts": "export type Far = Date;" });
    for (let time = 0; time < 2; time++) expect(build().stdout).toContain("TS20014");
    folder.write({ "far.ts": "export type Far = string;" });
    expect([build(), run(folder)]).toEqual([ok(), ok("string\n")]);
  });
});

test("--build expands again after a type changes in a referenced project", () => {
  const { "main.ts": main, ...library } = FILES;
  const folder = project({
    ...Object.fromEntries(Object.entries(library).map(([name, text]) => [`lib/${name}`, text])),
    "lib/tsconfig.json": tsconfig({ composite: true, types: [], outDir: "out" }),
    "main.ts": main.replace("./middle", "./lib/middle"),
    "tsconfig.json": tsconfig(
      { composite: true, outDir: "dist" },
      { files: ["main.ts"], references: [{ path: "lib" }] },
    ),
  });
  expect([folder.node([TSPC, "--build"]), run(folder)]).toEqual([ok(), ok("number\n")]);
  folder.write({ "lib/far.ts": "export type Far = bigint;" });
  expect([folder.node([TSPC, "--build"]), run(folder)]).toEqual([ok(), ok("bigint\n")]);
});

test("--watch expands again after a distant type changes", async () => {
  const folder = project({ ...FILES, "tsconfig.json": tsconfig({ outDir: "dist" }) });
  const session = folder.start(process.execPath, [TSPC, "--watch", "--preserveWatchOutput"]);
  const builds = (count) =>
    vi.waitFor(() => expect(session.stdout.match(/Watching for/g)).toHaveLength(count), PATIENTLY);
  try {
    await builds(1);
    folder.write({ "far.ts": "export type Far = bigint;" });
    await builds(2);
    expect(run(folder)).toEqual(ok("bigint\n"));
  } finally {
    session.child.kill();
  }
});
