import { spawnSync } from "node:child_process";
import { commandError } from "../../shared/base/errors.js";

export interface PackageManager {
  readonly name: string;
  /** The commands that install what package.json lists. */
  readonly install: readonly string[];
}

/** ts-patch loads TypeScript and does not declare it, which Plug'n'Play forbids. */
const DECLARE_TYPESCRIPT =
  'yarn config set "packageExtensions[ts-patch@*].peerDependencies.typescript" "*"';

/** The package manager that this folder uses, or the workspace that it is in. */
export async function detectPackageManager(): Promise<PackageManager> {
  const { detect } = await import("package-manager-detector/detect");
  const { name = "npm" } = (await detect()) ?? {};
  // Where `CI` is set, pnpm and Yarn change the lock file only if they are told that they may.
  const install = `${name} install${name === "pnpm" ? " --no-frozen-lockfile" : ""}`;
  return {
    name,
    install: name === "yarn" && process.versions.pnp ? [DECLARE_TYPESCRIPT, install] : [install],
  };
}

export function runInstall({ install }: PackageManager): void {
  // This is a variable and not a flag, since Yarn 1 would refuse the flag, and a lock file does not
  // tell the version of Yarn.
  const env = { ...process.env, YARN_ENABLE_IMMUTABLE_INSTALLS: "false" };
  for (const command of install) {
    console.log(`Running ${command}`);
    if (
      spawnSync(command, { shell: true, env, stdio: ["ignore", "inherit", "inherit"] }).status !== 0
    ) {
      throw commandError(
        `${command} failed. The files are set up: run it again once that is fixed.`,
      );
    }
  }
}
