import { once } from "node:events";
import { createServer, type RequestListener, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { commandError } from "../../shared/base/errors.js";

/** Those that the extension posts to with no setting. */
const PORTS = [1327, 4244, 6174, 10042, 10043, 10045, 27121];

/** The server, or the code of the error. */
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

/** A browser may take `localhost` for either address, so a port is free only if it is on both. Gives the port. */
export async function listenOnLoopback(
  wanted: number | undefined,
  listener: RequestListener,
): Promise<number> {
  for (const each of wanted === undefined ? PORTS : [wanted]) {
    const server = await bind("127.0.0.1", each, listener);
    if (typeof server === "string") continue;
    const { port } = server.address() as AddressInfo;
    if ((await bind("::1", port, listener)) !== "EADDRINUSE") return port;
    server.close();
  }
  const fault =
    wanted === undefined
      ? `the ports ${PORTS.join(", ")} are all in use`
      : `port ${wanted} is in use, or not allowed`;
  throw commandError(
    `${fault}. Give another with --port, and add it to the extension's custom ports`,
  );
}
