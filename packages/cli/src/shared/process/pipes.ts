// What Node calls a pipe is a socket, and Linux cannot open a socket as /dev/stdin or /dev/stdout,
// as many solutions do. So a shell makes real pipes for us. Other systems can open those names on a
// socket.
import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { closeSync, constants, openSync } from "node:fs";
import { Socket } from "node:net";

type Stdio = (number | "pipe")[];

/**
 * Spawns one process on the pipes, and makes our ends of them its `stdin`, `stdout` and `stderr`.
 */
export type PipeSpawner = (start: (stdio: Stdio) => ChildProcess) => ChildProcess;

/**
 * This script holds three pipes open as descriptors 4, 5 and 6, prints the id of the process that
 * has them, and waits for the end of its stdin.
 */
const HOLDER_SCRIPT =
  "exec 3<&0; : | { exec 4<&0; : | { exec 5<&0; : | { exec 6<&0; read pid _ </proc/self/stat; echo $pid; read _ <&3; }; }; }";

type PipeEnds = readonly [parentFd: number, childFd: number];

async function openThroughShell(): Promise<PipeEnds[]> {
  const holder = spawn("/bin/sh", ["-c", HOLDER_SCRIPT], { stdio: ["pipe", "pipe", "ignore"] });
  try {
    const [holderPid] = (await Promise.race([
      once(holder.stdout, "data"),
      once(holder, "close"),
    ])) as unknown[];
    const open = (fd: number, flags: number): number =>
      openSync(`/proc/${parseInt(String(holderPid))}/fd/${fd}`, flags);
    const { O_RDONLY, O_WRONLY } = constants;
    return [
      [open(4, O_WRONLY), open(4, O_RDONLY)],
      [open(5, O_RDONLY), open(5, O_WRONLY)],
      [open(6, O_RDONLY), open(6, O_WRONLY)],
    ];
  } finally {
    holder.stdin.destroy();
  }
}

export async function createPipes(): Promise<PipeSpawner> {
  const pipes =
    process.platform === "linux" ? await openThroughShell().catch(() => undefined) : undefined;
  if (!pipes) return (start) => start(["pipe", "pipe", "pipe"]);
  return (start) => {
    const child = start(pipes.map(([, childFd]) => childFd));
    const streams = pipes.map(([fd, childFd], i) => {
      closeSync(childFd);
      return new Socket({ fd, readable: i > 0, writable: i === 0 });
    });
    const [stdin, stdout, stderr] = streams;
    Object.assign(child.stdio, streams);
    return Object.assign(child, { stdin, stdout, stderr }).on("exit", () => stdin?.destroy());
  };
}
