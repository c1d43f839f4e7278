import { readFileSync } from "node:fs";

/**
 * The peak resident memory of a running process in megabytes, where the system tells. Linux's
 * `getrusage` would count the parent's memory from before the `exec`.
 */
export function peakMemoryOf(pid: number | undefined): number | undefined {
  try {
    const kilobytes = /^VmHWM:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, "latin1"))?.[1];
    return kilobytes === undefined ? undefined : Number(kilobytes) / 1024;
  } catch {
    return undefined;
  }
}
