import { gunzipSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { eventually, visit } from "./visit.mjs";

const WORKSPACE = { source: 'console.log("<i>é😀</i>");', input: "1 2\n", isTyped: false };
const linkTo = (data) => `#v1.${gzipSync(data).toString("base64url")}`;

test("a link holds the source and the input, and opening it runs nothing", async () => {
  const author = await visit();
  await author.write("source", WORKSPACE.source);
  await author.write("input", WORKSPACE.input);
  await author.page.click("#share");
  await author.shows("#notice").toMatch(/copied/);
  const { hash } = new URL(await author.page.evaluate(() => navigator.clipboard.readText()));

  const { page, shows, copy } = await visit(hash);
  await shows("#expansion").toContain("é😀");
  expect([await copy("source"), await copy("input")]).toEqual([WORKSPACE.source, WORKSPACE.input]);
  expect([
    await page.textContent("#status"),
    await page.textContent("#output"),
    page.workers().length,
  ]).toEqual(["", "", 1]);
  await page.click("#run");
  await shows("#output").toBe("<i>é😀</i>\n");
});

const validLink = linkTo(JSON.stringify(WORKSPACE));

test.each([
  ["cut short", validLink.slice(0, -6)],
  [
    "changed",
    `${validLink.slice(0, 30)}${validLink[30] === "A" ? "B" : "A"}${validLink.slice(31)}`,
  ],
  ["not base64", "#v1.%%%"],
  ["of other data", linkTo('{"source":1}')],
  ["too large", linkTo(JSON.stringify({ ...WORKSPACE, input: " ".repeat(5e6) }))],
])("a link that is %s says so", async (_, fragment) => {
  const { page, shows } = await visit(fragment);
  await shows("#notice").toMatch(/damaged/);
  expect(await page.textContent("#status")).toBe("");
});

test("work survives a reload, and a look at a link or an example", async () => {
  const { page, write, copy, shows } = await visit();
  await write("source", "// mine");
  await write("input", "my input");
  await page.selectOption("#examples", { label: "filter" });
  await page.evaluate((fragment) => (location.hash = fragment), validLink);
  await shows("#source").toContain("é😀");
  await page.goto(page.url().split("#")[0]);
  await eventually(async () => [await copy("source"), await copy("input")]).toEqual([
    "// mine",
    "my input",
  ]);
  expect(await page.textContent("#status")).toBe("");
});

test("an edit of a link's code survives a reload too", async () => {
  const { page, write, shows } = await visit(validLink);
  await shows("#source").toContain("é😀");
  await write("source", "// changed");
  await page.reload();
  await shows("#source").toContain("// changed");
});

test("links and stored work are written in the format v1, which visitors already have", async () => {
  const { page, write, shows } = await visit();
  await write("source", WORKSPACE.source);
  await write("input", WORKSPACE.input);
  const json = JSON.stringify(WORKSPACE);
  expect(await page.evaluate(() => ({ ...localStorage }))).toEqual({
    "inputln.playground.v1": json,
  });
  await page.click("#share");
  await shows("#notice").toMatch(/copied/);
  const [version, payload] = new URL(page.url()).hash.split(".");
  expect([version, gunzipSync(Buffer.from(payload, "base64url")).toString()]).toEqual([
    "#v1",
    json,
  ]);
});
