// What the hosts make of a macro. test/language/macros.test.mjs has what it reads.
import { utimesSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { leanProject, ok, PATIENTLY, project, QUICK_TSPC, tsconfig } from "../support/project.mjs";

const library = (type) => `import { $read } from "inputln";
export function $pair<T>() {
  return $read<${type}>();
}
export const $one = <T>(): T => $read();
export async function* $each<T>(...labels: string[]) {
  for (const label of labels) yield { label, value: $one<T>() };
}
`;
const FILES = {
  "library.ts": library("[T, T]"),
  "barrel.ts": 'export * from "./library";',
  "main.ts": 'import { $pair } from "./barrel";\nconsole.log($pair<number>());\n',
};

test("declarations are as they were written, and with only those a call throws", () => {
  const folder = project({
    ...FILES,
    "tsconfig.json": tsconfig({ declaration: true, outDir: "plugin" }, { files: ["main.ts"] }),
    "user/main.ts": 'import { $pair } from "../plugin/library";\n$pair<number>();',
  });
  expect(folder.tspc()).toEqual(ok());
  expect(folder.tsc(["--outDir", "plain"])).toEqual(ok());
  expect(folder.read("plugin/library.d.ts")).toBe(folder.read("plain/library.d.ts"));
  expect(
    folder.precompile("user/main.ts").inputln(["run", "user/main.ts"], { input: "1 2" }),
  ).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("$pair was not expanded"),
  });
});

/** Its declaration never changes, so the compiler sees no reason to emit its callers again. */
const body = (type) => ({
  "library.ts": library(type).replace("$pair<T>()", "$pair<T>(): unknown"),
});
const BODIES = [
  ["[T, T]", "[ 1, 2 ]\n"],
  ["[T, string]", "[ 1, '2' ]\n"],
  ["[string, T]", "[ '1', 2 ]\n"],
];

test("a change to a body alone expands its callers again under --watch", async () => {
  const folder = leanProject({ ...FILES, "tsconfig.json": tsconfig({ outDir: "dist" }) });
  const session = folder.start(process.execPath, [
    ...QUICK_TSPC,
    "--watch",
    "--preserveWatchOutput",
  ]);
  const built = () => vi.waitFor(() => expect(session.stdout).toContain("Found 0"), PATIENTLY);
  try {
    await built();
    for (const [type, output] of BODIES) {
      session.stdout = "";
      folder.write(body(type));
      await built();
      expect(folder.node(["dist/main.js"], { input: "1 2" })).toEqual(ok(output));
    }
  } finally {
    session.child.kill();
  }
});

test("a change to a body alone expands its callers again, incrementally and under run", () => {
  const folder = leanProject({
    ...FILES,
    "tsconfig.json": tsconfig({ incremental: true, outDir: "dist" }),
  });
  for (const [type, output] of BODIES) {
    expect(folder.write(body(type)).tspc()).toEqual(ok());
    expect(folder.node(["dist/main.js"], { input: "1 2" })).toEqual(ok(output));
    expect(folder.inputln(["run", "main.ts"], { input: "1 2" })).toEqual(ok(output));
  }
});

test("an incremental build expands a macro again that an earlier release has", () => {
  const folder = leanProject({
    ...FILES,
    "tsconfig.json": tsconfig({ incremental: true, outDir: "dist" }),
  });
  expect(folder.tspc()).toEqual(ok());
  folder.write({
    "dist/library.js": 'exports.$pair = () => require("inputln/primitives").take("$pair").read();',
    "main.ts": FILES["main.ts"].replace("number", "string"),
  });
  utimesSync(folder.path("dist/library.js"), 1, 1);
  expect(folder.tspc()).toEqual(ok());
  expect(folder.node(["dist/main.js"], { input: "1 2" })).toEqual(ok("[ '1', '2' ]\n"));
});

test("a build that has the transformer twice expands once", () => {
  const plugins = [{ transform: "inputln/transformer" }, { transform: "inputln/transformer" }];
  const folder = leanProject({
    "main.ts": `import { $read } from "inputln";
      function $some<T>(count: number) { return $read<T[]>(count); }
      console.log($some<number>(1));`,
    "tsconfig.json": tsconfig({ plugins }),
  });
  expect(folder.tspc()).toEqual(ok());
  expect(folder.node(["main.js"], { input: "1 2" })).toEqual(ok("[ 1 ]\n"));
});

test("expand --diff shows a definition and its call beside what they became", async () => {
  const folder = project(FILES);
  const diffs = [];
  for (const file of ["main.ts", "library.ts"]) {
    diffs.push((await folder.warm(["expand", "--diff", file])).stdout);
  }
  await expect(diffs.join("\n")).toMatchFileSnapshot("macros-diff.snap");
});
