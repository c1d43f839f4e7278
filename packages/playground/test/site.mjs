// Serves the built site under a sub-path, as a plain static host would, and launches Chromium to open it.
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const DIST = fileURLToPath(new URL("../dist", import.meta.url));
const BASE = "/some/where/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

function findChromium() {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
    ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? candidates.find(existsSync);
  if (!found) throw new Error("Install Chromium, or give its path in CHROMIUM.");
  return found;
}

export async function openSite() {
  const server = createServer(({ url }, response) => {
    const path = join(DIST, url.slice(BASE.length) || "index.html");
    if (!url.startsWith(BASE) || !existsSync(path)) response.writeHead(404).end();
    else response.writeHead(200, { "content-type": TYPES[extname(path)] }).end(readFileSync(path));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const browser = await chromium.launch({ executablePath: findChromium() });
  return {
    url: `http://127.0.0.1:${server.address().port}${BASE}`,
    browser,
    async close() {
      await browser.close();
      server.close();
    },
  };
}
