import { spawnSync } from "node:child_process";
import { isatty } from "node:tty";

function stty(argument: string): string {
  const { stdout, status } = spawnSync("stty", [argument], {
    stdio: ["inherit", "pipe", "ignore"],
    encoding: "utf8",
  });
  return status === 0 ? stdout.trim() : "";
}

/**
 * Returns a function that restores the terminal's present mode. A program that is killed at a
 * prompt leaves it raw.
 */
export function saveTerminalMode(): () => void {
  const mode = isatty(0) && process.platform !== "win32" ? stty("-g") : "";
  return () => {
    if (mode) stty(mode);
  };
}
