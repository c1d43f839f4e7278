// What the listener takes. Any page in a browser can post to a local port, so it is strict.
import type { IncomingMessage } from "node:http";

export const MOST_BYTES = 2 ** 24;

export class Refusal extends Error {
  constructor(
    readonly status: number,
    reason: string,
  ) {
    super(reason);
  }
}

/** Another name would be a page's own, which its owner has pointed here. */
const LOCAL_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;
const EXTENSION = /^(chrome|moz|safari-web)-extension:\/\/[\w-]+$/i;

function checkHead({ method, headers: { host = "", origin, ...headers } }: IncomingMessage): void {
  if (!LOCAL_HOST.test(host)) throw new Refusal(403, "its Host is not local");
  if (origin !== undefined && !EXTENSION.test(origin)) {
    throw new Refusal(403, "its Origin is no extension");
  }
  if (method !== "POST") throw new Refusal(405, "it is no POST");
  const type = headers["content-type"]?.split(";")[0]?.trim().toLowerCase();
  // The extension fetches with no-cors, under which a browser may send its JSON as plain text.
  if (type !== "application/json" && !(type === "text/plain" && origin !== undefined)) {
    throw new Refusal(415, "its Content-Type is not application/json");
  }
}

export async function jsonOf(request: IncomingMessage): Promise<unknown> {
  checkHead(request);
  const tooLarge = new Refusal(413, `it is over ${MOST_BYTES / 2 ** 20} MiB`);
  if (Number(request.headers["content-length"]) > MOST_BYTES) throw tooLarge;
  const chunks: Buffer[] = [];
  let length = 0;
  await new Promise((resolve, reject) => {
    request
      .on("data", (chunk: Buffer) => {
        if ((length += chunk.length) > MOST_BYTES) reject(tooLarge);
        else chunks.push(chunk);
      })
      .on("end", resolve)
      .on("error", () => reject(new Refusal(400, "it was cut short")));
  });
  try {
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    throw new Refusal(400, "it is not JSON");
  }
}
