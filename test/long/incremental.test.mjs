import { renameSync, rmSync, utimesSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { describe, expect, test, vi } from "vitest";
import { leanProject, ok, PATIENTLY, QUICK_TSPC, tsconfig } from "../support/project.mjs";

// The declarations of middle.ts never change, so the compiler sees no reason to emit main.ts again.
const FILES = {
  "far.ts": "export type Far = number;",
  "middle.ts": 'import type { Far } from "./far";\nexport type Row = [Far];',
  "main.ts":
    'import { $read } from "inputln";\nimport type { Row } from "./middle";\nconsole.log(typeof $read<Row>()[0]);',
};

const BROKEN = { ...FILES, "far.ts": "export type Far = RegExp;", "other.ts": "export {};" };
const MENDS = [
  ["far.ts", FILES["far.ts"]],
  ["main.ts", FILES["main.ts"].replace("<Row>", "<[number]>")],
];

const config = (options, rest) => tsconfig({ lib: ["es5"], ...options }, rest);
const run = (folder) => folder.node(["dist/main.js"], { input: "1" });

const apart = (folder, args) => folder.node([...QUICK_TSPC, ...args]);

/** The plugin finishes a build when the compiler exits or, as here, waits. */
const here = (folder, args) => setImmediate(folder.tspc(args));

describe.each([
  ["--incremental", { incremental: true }, [], apart],
  ["--incremental with isolatedModules", { incremental: true, isolatedModules: true }, [], here],
  ["--build", { composite: true }, ["--build"], here],
])("%s", (_, options, args, tspc) => {
  test("expands again after a distant type changes, and reports what that breaks", async () => {
    const folder = leanProject({
      ...FILES,
      "tsconfig.json": config({ ...options, outDir: "dist" }),
    });
    const build = () => tspc(folder, args);
    expect([await build(), run(folder)]).toEqual([ok(), ok("number\n")]);
    folder.write({ "far.ts": "export type Far = bigint;" });
    expect([await build(), run(folder)]).toEqual([ok(), ok("bigint\n")]);
    folder.write({ "far.ts": "export type Far = RegExp;" });
    for (let time = 0; time < 2; time++) expect((await build()).stdout).toContain("TS20014");
    folder.write({ "far.ts": "export type Far = string;" });
    expect([await build(), run(folder)]).toEqual([ok(), ok("string\n")]);
  });

  test.each(MENDS)("forgets an error once %s is mended", async (file, text) => {
    const folder = leanProject({
      ...BROKEN,
      "tsconfig.json": config({ ...options, outDir: "dist" }),
    });
    expect((await tspc(folder, args)).stdout).toContain("TS20014");
    expect(await tspc(folder.write({ [file]: text }), args)).toEqual(ok());
  });
});

test.each([
  ["file", "next/far.ts", "types/far.ts"],
  ["folder", "next", "types"],
])("--incremental sees a type whose %s is moved into place", (_, from, to) => {
  const folder = leanProject({
    "types/far.ts": FILES["far.ts"],
    "next/far.ts": "export type Far = bigint;",
    "middle.ts": FILES["middle.ts"].replace("./far", "./types/far"),
    "main.ts": FILES["main.ts"],
    "tsconfig.json": config({ incremental: true, outDir: "dist" }, { files: ["main.ts"] }),
  });
  expect([folder.tspc(), run(folder)]).toEqual([ok(), ok("number\n")]);
  rmSync(folder.path(to), { recursive: true });
  renameSync(folder.path(from), folder.path(to));
  // Saved with no change, so that the compiler does not emit it though it is newer than its output.
  utimesSync(folder.path("main.ts"), new Date(), new Date());
  expect([folder.tspc(), run(folder)]).toEqual([ok(), ok("bigint\n")]);
});

test("--build expands again after a type changes in a referenced project", () => {
  const { "main.ts": main, ...library } = FILES;
  const folder = leanProject({
    ...Object.fromEntries(Object.entries(library).map(([name, text]) => [`lib/${name}`, text])),
    "lib/tsconfig.json": config({ composite: true, types: [], outDir: "out" }),
    "main.ts": main.replace("./middle", "./lib/middle"),
    "tsconfig.json": config(
      { composite: true, outDir: "dist" },
      { files: ["main.ts"], references: [{ path: "lib" }] },
    ),
  });
  expect([folder.tspc(["--build"]), run(folder)]).toEqual([ok(), ok("number\n")]);
  folder.write({ "lib/far.ts": "export type Far = bigint;" });
  expect([folder.tspc(["--build"]), run(folder)]).toEqual([ok(), ok("bigint\n")]);
});

test("--watch follows a distant type, and shows an error for just as long as it is there", async () => {
  const folder = leanProject({
    ...FILES,
    "other.ts": "export {};",
    "dist/tsconfig.tsbuildinfo": "of another build",
    "tsconfig.json": config({ outDir: "dist" }),
  });
  const session = folder.start(process.execPath, [
    ...QUICK_TSPC,
    "--watch",
    "--preserveWatchOutput",
  ]);
  async function errorsAfter(files) {
    session.stdout = "";
    folder.write(files);
    return vi.waitFor(() => Number(/Found (\d+) error/.exec(session.stdout)[1]), PATIENTLY);
  }
  try {
    expect(await errorsAfter({})).toBe(0);
    expect([await errorsAfter({ "far.ts": "export type Far = bigint;" }), run(folder)]).toEqual([
      0,
      ok("bigint\n"),
    ]);
    for (const [file, text] of MENDS) {
      expect(await errorsAfter({ "far.ts": BROKEN["far.ts"] })).toBe(1);
      expect(await errorsAfter({ "other.ts": `export const mending = "${file}";` })).toBe(1);
      expect([await errorsAfter({ [file]: text }), run(folder)]).toEqual([0, ok("number\n")]);
    }
    expect(folder.read("dist/tsconfig.tsbuildinfo")).toBe("of another build");
  } finally {
    session.child.kill();
  }
});
