import { spawnSync } from "node:child_process";
import { isatty } from "node:tty";

function stty(argument: string): string {
  const { stdout, status } = spawnSync("stty", [argument], {
    stdio: ["inherit", "pipe", "ignore"],
    encoding: "utf8",
  });
  return status === 0 ? stdout.trim() : "";
}

/** Returns a function that puts the terminal back as it is now. A program that is killed at a prompt cannot. */
export function saveTerminalMode(): () => void {
  const mode = isatty(0) && process.platform !== "win32" ? stty("-g") : "";
  return () => {
    if (mode) stty(mode);
  };
}
