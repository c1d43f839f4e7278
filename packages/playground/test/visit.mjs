import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { openSite } from "./site.mjs";

let site;
beforeAll(async () => {
  site = await openSite();
});
afterAll(() => site?.close());

/** For what follows a worker's answer: only a hang reaches the limit. */
export const eventually = (read) => expect.poll(read, { timeout: 60_000, interval: 25 });

/** A first visit. It must end with no error in the page, and no request to anywhere else. */
export async function visit(fragment = "", options = {}) {
  const context = await site.browser.newContext({
    permissions: ["clipboard-read", "clipboard-write"],
    ...options,
  });
  const page = await context.newPage();
  const faults = [];
  context.on(
    "request",
    (request) => request.url().startsWith(site.url) || faults.push(request.url()),
  );
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });

  const settled = () => page.waitForSelector('#expansion[aria-busy="false"]', { timeout: 60_000 });
  const selectAll = async (id) => {
    await page.focus(`#${id} .cm-content`);
    await page.keyboard.press("ControlOrMeta+A");
  };
  await page.goto(site.url + fragment);
  await settled();
  return {
    page,
    settled,
    shows: (selector) => eventually(() => page.textContent(selector)),
    async write(id, text) {
      await selectAll(id);
      await page.keyboard.insertText(text);
      await settled();
    },
    /** An editor draws only the lines in sight, so its text is copied. */
    async copy(id) {
      await selectAll(id);
      await page.keyboard.press("ControlOrMeta+C");
      return page.evaluate(() => navigator.clipboard.readText());
    },
    async answer(line) {
      await eventually(() => page.textContent("#status")).toBe("Waiting for a line");
      await page.keyboard.type(`${line}\n`);
      await eventually(() => page.textContent("#status")).not.toBe("Running");
    },
  };
}
