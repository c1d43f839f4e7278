import { expect, test } from "vitest";
import { Folder, ROOT } from "../../../test/support/project.mjs";
import { examples } from "../content/examples.mjs";
import { eventually, visit } from "./visit.mjs";

const IMPORT = 'import { $input, $read, type int, type Vec } from "inputln";\n';

test("every example expands as by inputln expand, and prints what it does under inputln run", async () => {
  const { page, settled, copy, shows } = await visit();
  const all = examples(ROOT);
  const folder = new Folder();
  expect(await page.locator("#examples optgroup option").count()).toBe(all.length);
  for (const [index, { title, group, workspace }] of all.entries()) {
    folder.write({ "main.ts": workspace.source });
    await page.selectOption("#examples", String(index));
    for (const [language, ...flags] of [["TypeScript"], ["JavaScript", "--js"]]) {
      await page.getByLabel(language, { exact: true }).check();
      await settled();
      expect(await copy("expansion"), title).toBe(
        folder.inputln(["expand", ...flags, "main.ts"]).stdout,
      );
    }
    expect(await page.textContent("#problems"), title).toBe("");
    if (workspace.isTyped) continue;
    await shows("#status").toBe("Finished");
    if (group !== "Programs") continue;
    expect(await page.textContent("#output")).toBe(
      folder.inputln(["run", "main.ts"], { input: workspace.input }).stdout,
    );
  }
});

test("type errors and marker errors come as they are typed, and go again", async () => {
  const { page, write, shows } = await visit();
  await write("source", `${IMPORT}const a: string = $input<int>();`);
  await shows("#problems").toMatch(/^Line 2: Type .* \(2322\)$/);
  await write("source", "process.exit();");
  await shows("#problems").toMatch(
    /^Line 1: This page has no Node, and so no 'process'(?!.*install)/,
  );
  await write("source", `${IMPORT}$read<[int, RegExp]>();`);
  await shows("#problems").toMatch(/no text form.*\(20014\)/);
  expect([
    await page.textContent("#source .cm-lintRange-error"),
    await page.isVisible("#expansion.stale"),
  ]).toEqual(["RegExp", true]);
  await page.click("#run");
  await shows("#status").toMatch(/Not run/);
  await write("source", `${IMPORT}$read<int>();`);
  expect([await page.textContent("#problems"), await page.isVisible("#expansion.stale")]).toEqual([
    "",
    false,
  ]);
});

test("a completion brings its import, and a hover its documentation", async () => {
  const { page, write, copy, shows } = await visit();
  await write("source", `${IMPORT}let x: `);
  await page.keyboard.type("Index");
  await page.getByRole("option", { name: /^Index1/ }).click();
  await eventually(() => copy("source")).toMatch(
    /^import \{[^}]*Index1[^}]*\} from "inputln";\nlet x: Index1$/,
  );
  await page.locator("#source .cm-line").last().getByText("Index1").hover();
  await shows(".hover").toMatch(/less one[^]*input: 1 3/);
});

test.each(["TypeScript", "JavaScript"])(
  "a marker and the %s that it became highlight each other",
  async (language) => {
    const { page, write, settled } = await visit();
    const highlighted = (id) =>
      eventually(async () => (await page.locator(`#${id} .highlight`).allTextContents()).join(""));
    await page.getByLabel(language, { exact: true }).check();
    await write(
      "source",
      `${IMPORT}const age = $input<int>("Age: ");\nconst rows = $read<[n: int, Vec<int, "n">][]>(age);\nconsole.log(rows);`,
    );
    await settled();
    await page.locator("#source").getByText("Age: ").click();
    await highlighted("expansion").toBe('io.answer(io.int, "Age: ")');
    await page.locator("#source .cm-line").nth(2).getByText("$read").click();
    await highlighted("expansion").toMatch(/^readRows\(age\)function readRows[^]*\}$/);
    await page.locator("#source").getByText("console").click();
    await highlighted("expansion").toBe("");
    await page.locator("#expansion").getByText("return").first().click();
    await highlighted("source").toBe('$read<[n: int, Vec<int, "n">][]>(age)');
  },
);

test.each([
  [1280, 720],
  [1024, 640],
  [1920, 1080],
])(
  "the first screen of %i by %i shows all the function that the marker became",
  async (width, height) => {
    const { page } = await visit("", { viewport: { width, height } });
    const visibleHighlight = () =>
      page.$eval("#expansion", (pane) => {
        const { top, bottom } = pane.getBoundingClientRect();
        const isVisible = (box) =>
          box.top >= top &&
          box.bottom <= Math.min(bottom, pane.ownerDocument.defaultView.innerHeight);
        return [...pane.querySelectorAll(".highlight")]
          .filter((each) => isVisible(each.getBoundingClientRect()))
          .map((each) => each.textContent)
          .join("");
      });
    await eventually(visibleHighlight).toMatch(
      /function readGraph.*io\.array.*return \{ n, m, edges \};\}$/,
    );
  },
);
