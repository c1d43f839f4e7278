// Starts a Node that waits to be handed a compiled program.
import { spawn, type ChildProcess, type IOType, type StdioOptions } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import type { Writable } from "node:stream";
import type { CompiledProgram } from "../cache/programs.js";
import { waitForExit, HAS_PROCESS_GROUPS, trackChild, type Exit } from "./children.js";
import type { LaunchRequest } from "./launch-request.js";
import type { PipeSpawner } from "./pipes.js";

export interface StartOptions {
  /** A file to use as stdin. */
  readonly input?: string | undefined;
  /**
   * With pipes, the process is detached from the terminal, leads its own group, and sends an
   * `ExitReport`.
   */
  readonly pipes?: PipeSpawner;
  /** In megabytes. */
  readonly stackSize?: number | undefined;
}

export interface IdleNode {
  readonly child: ChildProcess;
  readonly run: (compiled: CompiledProgram, args: readonly string[]) => Promise<Exit>;
}

/**
 * In kilobytes. V8's limit must be reached before the system's, since exceeding that is a crash.
 */
const STACK_MARGIN = 4096;

/**
 * Only a shell can raise the system's limit on the stack. Where that fails, the script is started
 * without `--stack-size`.
 */
export function nodeCommandLine(
  script: string,
  stackSize: number | undefined,
): [string, ...string[]] {
  if (stackSize === undefined || process.platform === "win32") return [process.execPath, script];
  const kilobytes = stackSize * 1024;
  const withStack = `ulimit -S -s ${kilobytes + STACK_MARGIN} 2>/dev/null && exec "$0" --stack-size=${kilobytes} "$1"`;
  return ["/bin/sh", "-c", `${withStack} || exec "$0" "$1"`, process.execPath, script];
}

export function startNode({ input, pipes, stackSize }: StartOptions): IdleNode {
  const [command, ...args] = nodeCommandLine(require.resolve("./child-main.js"), stackSize);
  const isPiped = pipes !== undefined;
  const inputFd = input === undefined ? undefined : openSync(input, "r");
  // Colour that was forced for our own report must not get into the program's output.
  const env = isPiped ? { ...process.env, FORCE_COLOR: undefined } : process.env;
  const detached = isPiped && HAS_PROCESS_GROUPS;
  const spawnNode = ([stdin, ...outputs]: readonly (number | IOType)[]): ChildProcess => {
    const stdio: StdioOptions = [inputFd ?? stdin, ...outputs, "pipe", isPiped ? "pipe" : "ignore"];
    return trackChild(spawn(command, args, { stdio, env, detached }), detached);
  };
  const child = pipes ? pipes(spawnNode) : spawnNode(["inherit", "inherit", "inherit"]);
  if (inputFd !== undefined) closeSync(inputFd);
  const exit = waitForExit(child);
  // If the child has died, `exit` reports that.
  const requests = (child.stdio[3] as Writable).on("error", () => undefined);
  return {
    child,
    run(compiled, args): Promise<Exit> {
      const request: LaunchRequest = {
        compiled: { ...compiled, dependencies: [] },
        args,
        stackSize,
        wantsReport: isPiped,
      };
      requests.end(JSON.stringify(request));
      return exit;
    },
  };
}
