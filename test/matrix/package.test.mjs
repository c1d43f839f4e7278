import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { Folder, ok, ROOT } from "../support/project.mjs";
import { consumer, INPUT, output, PROGRAM } from "./consumer.mjs";

test("the tarball passes publint and attw, and holds no tests, benchmarks or sources", () => {
  const folder = consumer(["publint", "@arethetypeswrong/cli"]);
  expect(folder.bin("publint", ["run", inject("tarball"), "--strict"])).toMatchObject({
    status: 0,
  });
  expect(folder.bin("attw", [inject("tarball")])).toMatchObject({ status: 0 });
  const names = folder.exec("tar", ["-tzf", inject("tarball")]).stdout.split("\n");
  expect(names).toContain("package/LICENSE");
  // The examples are packed with their cases, since the docs link to them.
  const others = names.filter((name) => !name.startsWith("package/examples/"));
  expect(others.filter((name) => /\/(test|bench|examples|src)\/|tsbuildinfo/.test(name))).toEqual(
    [],
  );
});

test("in an empty folder, init sets up a build", () => {
  const folder = consumer([]).write(PROGRAM);
  expect(folder.bin("inputln", ["init"], { env: process.env })).toMatchObject({ status: 0 });
  expect(folder.npm("run", "build")).toMatchObject({ status: 0 });
  expect(folder.node(["dist/src/main.js"], { input: INPUT })).toEqual(output());
});

/** A repository of the files as they are now, committed or not. */
function repository() {
  const copy = new Folder();
  const files = copy
    .exec("git", ["-C", ROOT, "ls-files", "-z", "--cached", "--others", "--exclude-standard"])
    .stdout.split("\0");
  for (const file of files.filter(Boolean)) cpSync(join(ROOT, file), copy.path(file));
  for (const command of [
    "init -q",
    "add -A",
    "-c user.name=test -c user.email=test@example.invalid commit -qm copy",
  ]) {
    expect(copy.exec("git", command.split(" ")).status).toBe(0);
  }
  return copy;
}

test("it installs from a git URL, beside TypeScript 7", () => {
  const folder = consumer(["typescript@7"], `git+file://${repository().dir}`).write(PROGRAM);
  expect(folder.bin("inputln", ["run", "src/main.ts"], { input: INPUT })).toEqual(output());
  expect(folder.bin("inputln", ["expand", "src/main.ts"])).toEqual(
    ok(expect.stringContaining('io.int("n")')),
  );
});

test("in a fresh clone, `npm start` alone shows an example and runs it", () => {
  const { status, stdout, stderr } = repository().exec("npm", ["start"], { env: process.env });
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/\$input<number>[^]*io\.answer\(io\.number[^]*Hello, Ada/),
  ]);
  expect(stderr).not.toContain("EBADENGINE");
});
