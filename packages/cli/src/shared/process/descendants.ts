import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";

/** The process's id, followed by the fields of /proc/PID/stat from its parent's id on. */
function statOf(pid: string): string {
  try {
    // The name, in parentheses, may hold anything.
    return `${pid} ${readFileSync(`/proc/${pid}/stat`, "latin1").replace(/^.*\) \S /s, "")}`;
  } catch {
    return "";
  }
}

/**
 * Returns a line for each process, which starts with its id and its parent's. Linux may have no
 * `ps`.
 */
function processTable(): string[] {
  if (process.platform === "linux") return readdirSync("/proc").filter(Number).map(statOf);
  const { stdout } = spawnSync("ps", ["-A", "-o", "pid=", "-o", "ppid="]);
  return String(stdout).split("\n");
}

/**
 * Kills a process and its descendants. This is for a child that has no process group of its own,
 * since it must read the terminal.
 */
export function killTree(root: number): void {
  if (process.platform === "win32") {
    spawnSync("taskkill", ["/PID", String(root), "/T", "/F"]);
    return;
  }
  const table = processTable().map((line) => line.trim().split(/\s+/, 2).map(Number));
  const tree = new Set([root]);
  for (const pid of tree) {
    for (const [child = 0, parent] of table) if (parent === pid && child > 0) tree.add(child);
    try {
      process.kill(pid, "SIGKILL");
    } catch {
      // It has ended by itself.
    }
  }
}
