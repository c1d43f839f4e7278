import { fs } from "./system.js";

/** Also true of `NUL`, which is harmless since it gives no bytes to decode. */
export function isWindowsConsole(fd: number): boolean {
  try {
    return process.platform === "win32" && fs.fstatSync(fd).isCharacterDevice();
  } catch {
    return false;
  }
}

/**
 * Asks `chcp`, since Node has no API for this. Its output is localised, so only the number is used.
 */
export function consoleCodePage(): string {
  const { stdout } = process
    .getBuiltinModule("child_process")
    .spawnSync(`${process.env.SystemRoot ?? "C:\\Windows"}\\System32\\chcp.com`, {
      stdio: ["inherit", "pipe", "ignore"],
      encoding: "latin1",
    });
  return /\d+(?=\D*$)/.exec(stdout)?.[0] ?? "unknown";
}
