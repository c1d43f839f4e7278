import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { eventually, visit } from "./visit.mjs";

async function visitAndRun(source, input) {
  const visitor = await visit();
  await visitor.write("source", source);
  if (input !== undefined) await visitor.write("input", input);
  await visitor.page.keyboard.press("Control+Enter");
  return visitor;
}

test("the first screen has an example, expanded and run", async () => {
  const { shows } = await visit();
  await shows("#output").toBe("0 5 2 6 -\n");
  await shows("#expansion").toContain("io.");
});

test("an InputError underlines the field that could not be read", async () => {
  const { page, shows, write } = await visitAndRun(
    'import { $read, type int } from "inputln"; $read<[int, string, int]>();',
    "1\n😀 2x 3",
  );
  await shows("#output").toMatch(/^InputError: line 2, column 3/);
  await shows("#input .cm-lintRange-error").toBe("2x");
  await write("input", "1");
  expect(await page.locator("#input .cm-lintRange-error").count()).toBe(0);
});

test("input that was left unread is noted under the output", async () => {
  const { shows } = await visitAndRun(
    'import { $read, print, type int } from "inputln"; print($read<int>());',
    "1\n\n 2 3",
  );
  await shows("#output").toBe('1\nnote: input was left unread, from line 3: "2 3"\n');
});

test("output keeps its order, is text, and may come after an await", async () => {
  const { page, shows } = await visitAndRun(
    'import { print } from "inputln"; print("<img src=x>"); console.error("%d!", 1); await Promise.resolve(); console.log([1n]); throw new Error("<b>");',
  );
  await shows("#output").toBe("<img src=x>1!\n[ 1n ]\nError: <b>\n");
  expect(await page.locator("#output :not(span)").count()).toBe(0);
});

test("an endless program is stopped by the button, or by the cap on output", async () => {
  const { page, shows, write } = await visitAndRun('console.log("begun"); for (;;);');
  await shows("#output").toBe("begun\n");
  await page.click("#stop");
  await shows("#status").toBe("Stopped");
  await write("source", 'for (;;) try { console.log("x"); } catch {}');
  await page.click("#run");
  await shows("#status").toMatch(/^Stopped after 100,000/);
  expect(await page.textContent("#output")).toHaveLength(100_000);
});

test("the guessing game can be won by halving, with no special headers", async () => {
  const { page, shows, answer } = await visit();
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(false);
  await page.selectOption("#examples", { label: "guessing-game" });
  await page.click("#run");
  await answer("many");
  await shows("#output").toMatch(/100: many\nExpected an integer/);
  for (let [low, high] = [1, 100], hint = ""; !hint.startsWith("Right!");) {
    expect(low).toBeLessThanOrEqual(high);
    const guess = (low + high) >> 1;
    await answer(guess);
    hint = (await page.textContent("#output")).split("\n").at(-2);
    [low, high] = hint.includes("small") ? [guess + 1, high] : [low, guess - 1];
  }
  await answer("n");
  await shows("#status").toBe("Finished");
  expect(await page.textContent("#notice")).toBe("");
});

test("a typed run keeps its clock, can be told that input has ended, and reports output that differs on replay", async () => {
  const { page, shows, write, answer } = await visit();
  const echoing = (first) =>
    `import { $lines } from "inputln"; console.log(${first}); console.log([...$lines<string>()].length);`;
  await page.getByLabel("At each prompt").check();
  await write("source", echoing("Date.now(), +new Date()"));
  await page.click("#run");
  await answer("a");
  await page.keyboard.press("Control+d");
  await shows("#output").toMatch(/^\d+ \d+\na\n1\n$/);
  expect(await page.textContent("#notice")).toBe("");

  await write("source", echoing("(globalThis as any).crypto.randomUUID()"));
  await page.click("#run");
  await answer("a");
  await shows("#notice").toMatch(/output differs/);
});

test("a hidden answer is in neither the page, nor a link, nor storage", async () => {
  const { page, shows, write, answer } = await visit();
  await page.getByLabel("At each prompt").check();
  await write(
    "source",
    'import { $ask, $input, type int } from "inputln"; console.log($ask<int>("PIN: ", { hidden: true }) % 10, $input("Name: "));',
  );
  await page.click("#run");
  await answer("sesame");
  expect(await page.getAttribute("#line", "type")).toBe("password");
  await answer("90817");
  expect(await page.getAttribute("#line", "type")).toBe("text");
  await answer("Ada");
  await shows("#output").toBe("PIN: \nExpected an integer.\nPIN: \nName: Ada\n7 Ada\n");
  await page.click("#share");
  await eventually(() => page.evaluate(() => navigator.clipboard.readText())).toContain("#v1.");
  const link = await page.evaluate(() => navigator.clipboard.readText());
  const persisted = [
    gunzipSync(Buffer.from(link.split("#v1.")[1], "base64url")).toString(),
    await page.evaluate(() => JSON.stringify([localStorage, sessionStorage])),
  ];
  for (const text of persisted) expect(text).toContain("PIN");
  expect(persisted.join() + (await page.content())).not.toMatch(/sesame|90817/);
});

test("one button turns the input into a program, which Undo takes back", async () => {
  const { page, shows, write, copy } = await visit();
  await write("source", "// mine");
  await write("input", " ");
  await page.click("#infer");
  await shows("#notice").toMatch(/is empty/);
  await write("input", "3\n7 8 9");
  await page.click("#infer");
  await shows("#output").toBe("{ n: 3, a: [ 7, 8, 9 ] }\n");
  expect(await copy("source")).toContain('type Input = { n: int; a: Vec<int, "n"> };');
  await page.keyboard.press("ControlOrMeta+Z");
  expect(await copy("source")).toBe("// mine");
});

test("the comparison shows and times three designs", async () => {
  const { page, shows } = await visit();
  await page.getByLabel("Compare").check();
  await eventually(() => page.locator(".emitted .cm-content").allTextContents()).toEqual(
    ["readWord()", "p.record", "io.word"].map((part) => expect.stringContaining(part)),
  );
  await page.click("#time");
  await shows("#timing").toMatch(/All three printed the same/);
  expect(await page.locator(".time").allTextContents()).toEqual(
    Array(3).fill(expect.stringMatching(/^[1-9]\d* ms$/)),
  );
});
