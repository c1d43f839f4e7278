import { once } from "node:events";
import { createServer, type RequestListener, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { commandError } from "../../shared/base/errors.js";

/** The ports that the extension posts to by default. */
const PORTS = [1327, 4244, 6174, 10042, 10043, 10045, 27121];

/** Returns the listening server, or the code of the error. */
async function bind(
  host: string,
  port: number,
  listener: RequestListener,
): Promise<Server | string> {
  const server = createServer(listener);
  try {
    await once(server.listen(port, host), "listening");
    return server;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code ?? "";
  }
}

/**
 * Listens on IPv4 and IPv6, and returns the port. A browser may resolve `localhost` to either, so a
 * port must be free on both.
 */
export async function listenOnLoopback(
  wanted: number | undefined,
  listener: RequestListener,
): Promise<number> {
  for (const candidate of wanted === undefined ? PORTS : [wanted]) {
    const server = await bind("127.0.0.1", candidate, listener);
    if (typeof server === "string") continue;
    const { port } = server.address() as AddressInfo;
    if ((await bind("::1", port, listener)) !== "EADDRINUSE") return port;
    server.close();
  }
  const problem =
    wanted === undefined
      ? `the ports ${PORTS.join(", ")} are all in use`
      : `port ${wanted} is in use, or not allowed`;
  throw commandError(
    `${problem}. Give another with --port, and add it to the extension's custom ports`,
  );
}
