import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { DIST } from "./site.mjs";
import { visit } from "./visit.mjs";

test("the whole site is under 2 MB gzipped", () => {
  const files = readdirSync(DIST, { recursive: true, withFileTypes: true }).filter((each) =>
    each.isFile(),
  );
  const sizes = files.map(
    ({ parentPath, name }) => gzipSync(readFileSync(join(parentPath, name))).length,
  );
  expect(sizes.reduce((a, b) => a + b)).toBeLessThan(2e6);
});

test("Tab alone reaches every control, and no editor keeps it", async () => {
  const { page, shows } = await visit();
  await shows("#status").toBe("Finished");
  const reached = [];
  for (let i = 0; i < 11; i++) {
    await page.keyboard.press("Tab");
    reached.push(
      await page.evaluate(() =>
        ["id", "name", "ariaLabel"].map((key) => document.activeElement[key]).find(Boolean),
      ),
    );
  }
  expect(reached).toEqual([
    "view",
    "examples",
    "share",
    "Source",
    "language",
    "Expansion",
    "infer",
    "input-mode",
    "Input",
    "run",
    "screen",
  ]);
});

test("nothing is wider than a phone, in either view", async () => {
  const { page } = await visit("", { viewport: { width: 340, height: 700 } });
  const overflow = () =>
    page.evaluate(
      () =>
        [document.documentElement, ...document.querySelectorAll("header")].filter(
          (each) => each.scrollWidth > each.clientWidth,
        ).length,
    );
  expect(await overflow()).toBe(0);
  await page.getByLabel("Compare").check();
  expect(await overflow()).toBe(0);
});

test("the colours follow the system's scheme", async () => {
  const { page } = await visit();
  const red = async (colorScheme) => {
    await page.emulateMedia({ colorScheme });
    return page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)));
  };
  expect([(await red("light")) > 200, (await red("dark")) < 50]).toEqual([true, true]);
});
