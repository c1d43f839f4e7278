// What the docs show as output is what the product prints.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { importsFor } from "../support/expressions.mjs";
import { Folder, ok, ROOT } from "../support/project.mjs";
import { COMMAND, inTerminal } from "../support/terminal.mjs";

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const blocks = (page, language) =>
  Array.from(
    read(page).matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, "gm")),
    ([, code]) => code,
  );
const textOfPicture = (name) =>
  read(`docs/images/${name}`)
    .replace(/<[^>]*>/g, "")
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
const squeeze = (code) => code.replace(/\s/g, "");

const [markers, learner, program, table] = blocks("README.md", "ts");
const folder = new Folder({
  "top.ts": `import { $input, $readParse } from "inputln";\n${markers}`,
  "main.ts": program,
});

test("the README's first expansion", async () => {
  expect((await folder.warm(["expand", "--js", "top.ts"])).stdout).toContain(
    blocks("README.md", "js")[0],
  );
});

test("the expansion that the page on architecture follows", async () => {
  const [marker, expansion] = blocks("docs/architecture.md", "ts");
  folder.write({ "followed.ts": importsFor(marker) + marker });
  expect((await folder.warm(["expand", "followed.ts"])).stdout).toContain(expansion);
});

test("the README's program, its error and its picture", async () => {
  folder.precompile("main.ts");
  expect(folder.inputln(["run", "main.ts"], { input: "3  1 2  2 3\n" })).toEqual(ok("3 0 1 1 2\n"));
  expect(folder.inputln(["run", "main.ts"], { input: "3  1 2  2 4\n" }).stderr).toContain(
    blocks("README.md", "text")[0],
  );
  expect(textOfPicture("expand-diff.svg")).toContain(
    (await folder.warm(["expand", "--diff", "main.ts"])).stdout,
  );
});

test.each([
  ["a learner", learner, "Ada\n36\n", "Name: Age: Ada is 37 next year.\n"],
  [
    "a CSV",
    table,
    'Date,Amount ($)\n1/27/2031,"($1,234.50)"\n2/3/2031,$20\nTotal,x\n',
    "-1214.5\n",
  ],
  ["Markdown", table, "| Date | Amount |\n|---|---|\n| 9 Aug 2031 | 3.5 |\n", "3.5\n"],
])("the README's program for %s", (_, source, input, output) => {
  folder.write({ "other.ts": source }).precompile("other.ts");
  expect(folder.inputln(["run", "other.ts"], { input })).toEqual(ok(output));
});

test("the README's picture of inputln test", () => {
  const timeless = (text) => text.replace(/ +\d+ (ms|MB)/g, "");
  const main = join(ROOT, "examples/samples/main.ts");
  const { stdout } = folder.precompile(main).inputln(["test", main]);
  expect(stdout).toMatch(/^WA/m);
  expect(timeless(textOfPicture("test.svg"))).toContain(timeless(stdout));
});

test("the README's figures are those of the benchmark", () => {
  const rowsOf = (page) =>
    read(page)
      .match(/^\| \dM [^|]*(\| +\d+ )+\|$/gm)
      .map((row) => row.match(/(?<= )\d+(?= \|)/g));
  const measured = rowsOf("docs/performance.md").map(([macro, , scanner, split, , cin]) => [
    macro,
    split,
    scanner,
    cin,
  ]);
  expect(measured).toEqual(expect.arrayContaining(rowsOf("README.md")));
});

test("the comparison of designs", async () => {
  const page = "docs/macro-or-function.md";
  ["concrete", "generic", "macro"].forEach((name, i) =>
    expect(read(`examples/designs/${name}.ts`)).toContain(blocks(page, "ts")[i]),
  );
  const emitted = (await folder.warm(["expand", "--js", join(ROOT, "examples/designs/macro.ts")]))
    .stdout;
  expect(squeeze(emitted)).toContain(squeeze(blocks(page, "js")[0]));
});

test("each step of the page on macros", async () => {
  const [concrete, generic, ...macros] = blocks("docs/macros.md", "ts");
  const program = (code) => importsFor(code) + code;
  folder.write({
    "steps.ts": program(concrete + macros.join("")),
    "generic.ts": program(`${generic}println(a, b);`),
  });
  expect(folder.precompile("generic.ts").inputln(["run", "generic.ts"], { input: "1 2" })).toEqual(
    ok("1 2\n"),
  );
  const emitted = squeeze((await folder.warm(["expand", "--js", "steps.ts"])).stdout);
  const parts = blocks("docs/macros.md", "js");
  expect(parts).toHaveLength(3);
  for (const part of parts) expect(emitted).toContain(squeeze(part));
  expect(
    folder.precompile("steps.ts").inputln(["run", "steps.ts"], { input: "1 2 1 a b" }),
  ).toEqual(ok("a b\n"));
});

test.runIf(process.platform === "linux")("the learner's page, typed at a terminal", async () => {
  const page = "docs/first-program.md";
  const programs = blocks(page, "ts");
  expect(read("examples/guessing-game/main.ts")).toContain(programs[2]);
  for (const [i, screen] of blocks(page, "text").entries()) {
    folder.write({ "first.ts": programs[i] }).precompile("first.ts");
    const session = inTerminal(folder, `${COMMAND} run first.ts`);
    for (const [, prompt, answer] of screen.matchAll(/^(\w+: )(.*)/gm)) {
      await session.answer(prompt, `${answer}\r`);
    }
    await session.shows(screen.trimEnd());
  }
});
