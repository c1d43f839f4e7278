import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { openSite } from "./site.mjs";

let site;
beforeAll(async () => {
  site = await openSite();
});
afterAll(() => site?.close());

/** Polls for something that depends on a worker. The timeout is so long that only a hang reaches it. */
export const eventually = (read) => expect.poll(read, { timeout: 60_000, interval: 25 });

/** Opens the page as a new visitor. The test fails if the page logs an error, or makes a request outside the site. */
export async function visit(fragment = "", options = {}) {
  const context = await site.browser.newContext({
    permissions: ["clipboard-read", "clipboard-write"],
    ...options,
  });
  const page = await context.newPage();
  const errors = [];
  context.on(
    "request",
    (request) => request.url().startsWith(site.url) || errors.push(request.url()),
  );
  page.on("pageerror", (error) => errors.push(error.stack));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  onTestFinished(async () => {
    await context.close();
    expect(errors).toEqual([]);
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
    /** Returns an editor's text through the clipboard, since the DOM holds only the lines in view. */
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
