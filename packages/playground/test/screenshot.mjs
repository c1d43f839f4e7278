// Takes the README's picture of the built site.
import { fileURLToPath } from "node:url";
import { openSite } from "./site.mjs";

const site = await openSite();
const page = await site.browser.newPage({
  viewport: { width: 1280, height: 720 },
  colorScheme: "dark",
});
await page.goto(site.url);
await page.getByText("Finished").waitFor();
await page.waitForSelector("#expansion .highlight");
await page.screenshot({
  path: fileURLToPath(new URL("../../../docs/images/playground.png", import.meta.url)),
});
await site.close();
