// In canonical mode, Linux's terminal driver keeps this many bytes of a line and silently drops the
// rest.
export const MAX_LINE_BYTES = 4095;

/** Whether the bytes start with a line so long that the driver may have truncated it. */
export function mayBeTruncated(bytes: string): boolean {
  return (
    process.platform === "linux" &&
    bytes.length >= MAX_LINE_BYTES &&
    !/[\r\n]/.test(bytes.slice(0, MAX_LINE_BYTES))
  );
}

/**
 * After `stty -icanon` the driver truncates nothing. Asks `stty`, since Node has no API for this.
 */
export function isCanonical(fd: number): boolean {
  const { stdout } = process
    .getBuiltinModule("child_process")
    .spawnSync("stty", ["-a"], { stdio: [fd, "pipe", "ignore"] });
  return !String(stdout).includes("-icanon");
}
