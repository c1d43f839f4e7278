import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onShutdown } from "./children.js";

export interface TempFolder {
  /** Writes a file in the folder, and returns its path. */
  readonly write: (name: string, content: Buffer | string) => string;
  /** Makes an empty folder in the folder, and returns its path. */
  readonly mkdir: (name: string) => string;
  readonly remove: () => void;
}

/** The folder is removed even if a signal ends this process. */
export function createTempFolder(prefix: string): TempFolder {
  const folder = mkdtempSync(join(tmpdir(), prefix));
  return {
    write(name, content): string {
      const path = join(folder, name);
      writeFileSync(path, content);
      return path;
    },
    mkdir(name): string {
      const path = join(folder, name);
      mkdirSync(path);
      return path;
    },
    remove: onShutdown(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 })),
  };
}
