// Starts a Node that waits to be handed a compiled program.
import { spawn, type ChildProcess } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import type { Writable } from "node:stream";
import type { Compiled } from "../cache/programs.js";
import { endingOf, HAS_GROUPS, keepTrackOf, type Ending } from "./children.js";
import type { Order } from "./orders.js";

export interface Setting {
  /** A file, or else as `output`. */
  readonly input?: string | undefined;
  /** With "pipe", it is off the terminal, in a group of its own. */
  readonly output: "inherit" | "pipe";
  /** In megabytes. */
  readonly stackSize?: number | undefined;
}

export interface Waiting {
  readonly child: ChildProcess;
  readonly run: (compiled: Compiled, args: readonly string[]) => Promise<Ending>;
}

/** In kilobytes: V8's limit must be reached before the system's, which is a crash. */
const STACK_MARGIN = 4096;

/** Only a shell can raise the system's limit. Where it cannot, the child starts a thread with such a stack. */
function commandFor(stackSize: number | undefined): [string, ...string[]] {
  const script = require.resolve("./child.js");
  if (stackSize === undefined || process.platform === "win32") return [process.execPath, script];
  const kilobytes = stackSize * 1024;
  const withStack = `ulimit -S -s ${kilobytes + STACK_MARGIN} 2>/dev/null && exec "$0" --stack-size=${kilobytes} "$1"`;
  return ["/bin/sh", "-c", `${withStack} || exec "$0" "$1"`, process.execPath, script];
}

export function startNode({ input, output, stackSize }: Setting): Waiting {
  const [command, ...args] = commandFor(stackSize);
  const isPiped = output === "pipe";
  const stdin = input === undefined ? output : openSync(input, "r");
  // Colour that is forced for the verdicts would be a part of the program's answer.
  const env = isPiped ? { ...process.env, FORCE_COLOR: undefined } : process.env;
  const detached = isPiped && HAS_GROUPS;
  const child = keepTrackOf(
    spawn(command, args, {
      stdio: [stdin, output, output, "pipe", isPiped ? "pipe" : "ignore"],
      env,
      detached,
    }),
    detached,
  );
  if (typeof stdin === "number") closeSync(stdin);
  const ending = endingOf(child);
  // If the child has gone, its ending says so.
  const orders = (child.stdio[3] as Writable).on("error", () => undefined);
  return {
    child,
    run(compiled, args): Promise<Ending> {
      const order: Order = {
        compiled: { ...compiled, facts: [] },
        args,
        stackSize,
        wantsReport: isPiped,
      };
      orders.end(JSON.stringify(order));
      return ending;
    },
  };
}
