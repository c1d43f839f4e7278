// Validates and reads a request. Any page in a browser can post to a local port, so the checks are
// strict.
import type { IncomingMessage } from "node:http";

const MAX_BODY_BYTES = 2 ** 24;

export class RequestError extends Error {
  constructor(
    readonly status: number,
    reason: string,
  ) {
    super(reason);
  }
}

/**
 * Any other host name would be a web page's own, which its owner has pointed here by DNS rebinding.
 */
const LOCAL_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;
const EXTENSION_ORIGIN = /^(chrome|moz|safari-web)-extension:\/\/[\w-]+$/i;

function checkHeaders({
  method,
  headers: { host = "", origin, ...headers },
}: IncomingMessage): void {
  if (!LOCAL_HOST.test(host)) throw new RequestError(403, "its Host is not local");
  if (origin !== undefined && !EXTENSION_ORIGIN.test(origin)) {
    throw new RequestError(403, "its Origin is no extension");
  }
  if (method !== "POST") throw new RequestError(405, "it is no POST");
  const type = headers["content-type"]?.split(";")[0]?.trim().toLowerCase();
  // The extension fetches with no-cors, under which a browser may send its JSON as plain text.
  if (type !== "application/json" && !(type === "text/plain" && origin !== undefined)) {
    throw new RequestError(415, "its Content-Type is not application/json");
  }
}

export async function readJsonBody(request: IncomingMessage): Promise<unknown> {
  checkHeaders(request);
  const tooLarge = new RequestError(413, `it is over ${MAX_BODY_BYTES / 2 ** 20} MiB`);
  if (Number(request.headers["content-length"]) > MAX_BODY_BYTES) throw tooLarge;
  const chunks: Buffer[] = [];
  let length = 0;
  await new Promise((resolve, reject) => {
    request
      .on("data", (chunk: Buffer) => {
        if ((length += chunk.length) > MAX_BODY_BYTES) reject(tooLarge);
        else chunks.push(chunk);
      })
      .on("end", resolve)
      .on("error", () => reject(new RequestError(400, "it was cut short")));
  });
  try {
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    throw new RequestError(400, "it is not JSON");
  }
}
