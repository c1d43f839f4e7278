import { fs } from "./system.js";

/** `NUL` passes for one too, and gives nothing to decode. */
export function isWindowsConsole(fd: number): boolean {
  try {
    return process.platform === "win32" && fs.fstatSync(fd).isCharacterDevice();
  } catch {
    return false;
  }
}

/** Node has no call for this. The output of `chcp` is in the user's language, but for the number. */
export function consoleCodePage(): string {
  const { stdout } = process
    .getBuiltinModule("child_process")
    .spawnSync(`${process.env.SystemRoot ?? "C:\\Windows"}\\System32\\chcp.com`, {
      stdio: ["inherit", "pipe", "ignore"],
      encoding: "latin1",
    });
  return /\d+(?=\D*$)/.exec(stdout)?.[0] ?? "unknown";
}
