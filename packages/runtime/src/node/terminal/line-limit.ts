// Linux's driver keeps this many bytes of a line, and drops the rest without a word.
export const MAX_LINE_BYTES = 4095;

/** Whether the bytes start with a line that the driver would have cut. */
export function mayBeTruncated(bytes: string): boolean {
  return (
    process.platform === "linux" &&
    bytes.length >= MAX_LINE_BYTES &&
    !/[\r\n]/.test(bytes.slice(0, MAX_LINE_BYTES))
  );
}

/** After `stty -icanon` the driver holds no lines, and so cuts none. Node has no call for this. */
export function isCanonical(fd: number): boolean {
  const { stdout } = process
    .getBuiltinModule("child_process")
    .spawnSync("stty", ["-a"], { stdio: [fd, "pipe", "ignore"] });
  return !String(stdout).includes("-icanon");
}
