import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** The version of a package as a folder would find it. Its `exports` may hide its package.json. */
export function installedVersion(name: string, directory: string): string | undefined {
  const manifest = join(directory, "node_modules", name, "package.json");
  if (existsSync(manifest)) {
    return (JSON.parse(readFileSync(manifest, "utf8")) as { version?: string }).version;
  }
  return directory === dirname(directory) ? undefined : installedVersion(name, dirname(directory));
}
