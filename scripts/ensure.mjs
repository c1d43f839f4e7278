// Installs and builds what is missing or out of date, so that `npm start` and `npm test` work alone.
import { spawnSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function run(command, cwd) {
  const { status } = spawnSync(command, {
    cwd,
    shell: true,
    stdio: ["ignore", "inherit", "inherit"],
  });
  if (status !== 0) process.exit(status ?? 1);
}

function install(folder) {
  const installedAt = changedAt(join(folder, "node_modules/.package-lock.json"));
  if (installedAt < changedAt(join(folder, "package-lock.json")) - 1000) {
    run("npm ci --include=dev", folder);
  }
}

install(".");
// It has a manifest of its own, since an install from a git URL takes all of the root's tools.
if (process.argv.includes("--playground")) install("packages/playground");

const sources = ["runtime", "transformer", "samples", "cli"].flatMap((name) => {
  const directory = join("packages", name, "src");
  return readdirSync(directory, { recursive: true }).map((file) => join(directory, file));
});
const builtAt = changedAt("packages/runtime/dist/primitives.d.mts");
if ([...sources, "scripts/build.mjs"].some((path) => changedAt(path) > builtAt)) {
  run("npm run build");
}
