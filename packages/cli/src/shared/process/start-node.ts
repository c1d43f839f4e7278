// Starts a Node that waits to be handed a compiled program.
import { spawn, type ChildProcess, type IOType, type StdioOptions } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import type { Writable } from "node:stream";
import type { CompiledProgram } from "../cache/programs.js";
import { endingOf, HAS_GROUPS, keepTrackOf, type Exit } from "./children.js";
import type { LaunchRequest } from "./launch-request.js";
import type { PipeSpawner } from "./pipes.js";

export interface Setting {
  /** A file, in the place of the stdin that it would have. */
  readonly input?: string | undefined;
  /** With these it is off the terminal, in a group of its own, and sends a report. */
  readonly pipes?: PipeSpawner;
  /** In megabytes. */
  readonly stackSize?: number | undefined;
}

export interface IdleNode {
  readonly child: ChildProcess;
  readonly run: (compiled: CompiledProgram, args: readonly string[]) => Promise<Exit>;
}

/** In kilobytes: V8's limit must be reached before the system's, which is a crash. */
const STACK_MARGIN = 4096;

/** Only a shell can raise the system's limit. Where it cannot, the child starts a thread with such a stack. */
export function nodeCommandLine(
  script: string,
  stackSize: number | undefined,
): [string, ...string[]] {
  if (stackSize === undefined || process.platform === "win32") return [process.execPath, script];
  const kilobytes = stackSize * 1024;
  const withStack = `ulimit -S -s ${kilobytes + STACK_MARGIN} 2>/dev/null && exec "$0" --stack-size=${kilobytes} "$1"`;
  return ["/bin/sh", "-c", `${withStack} || exec "$0" "$1"`, process.execPath, script];
}

export function startNode({ input, pipes, stackSize }: Setting): IdleNode {
  const [command, ...args] = nodeCommandLine(require.resolve("./child-main.js"), stackSize);
  const isPiped = pipes !== undefined;
  const file = input === undefined ? undefined : openSync(input, "r");
  // Colour that is forced for the verdicts would be a part of the program's answer.
  const env = isPiped ? { ...process.env, FORCE_COLOR: undefined } : process.env;
  const detached = isPiped && HAS_GROUPS;
  const start = ([stdin, ...outputs]: readonly (number | IOType)[]): ChildProcess => {
    const stdio: StdioOptions = [file ?? stdin, ...outputs, "pipe", isPiped ? "pipe" : "ignore"];
    return keepTrackOf(spawn(command, args, { stdio, env, detached }), detached);
  };
  const child = pipes ? pipes(start) : start(["inherit", "inherit", "inherit"]);
  if (file !== undefined) closeSync(file);
  const ending = endingOf(child);
  // If the child has gone, its ending says so.
  const orders = (child.stdio[3] as Writable).on("error", () => undefined);
  return {
    child,
    run(compiled, args): Promise<Exit> {
      const order: LaunchRequest = {
        compiled: { ...compiled, dependencies: [] },
        args,
        stackSize,
        wantsReport: isPiped,
      };
      orders.end(JSON.stringify(order));
      return ending;
    },
  };
}
