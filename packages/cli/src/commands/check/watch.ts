import { resolveSourcePath } from "../../shared/base/source-path.js";
import { trackingSystem } from "../../shared/compile/tracking-system.js";
import { projectCache } from "../../shared/watch/recompile.js";
import { watchLoop } from "../../shared/watch/loop.js";
import { check } from "./check.js";

export function watchCheck(files: readonly string[]): Promise<never> {
  files.forEach((file) => resolveSourcePath(file));
  return watchLoop((dependencies) => {
    for (const file of files) dependencies.track("file", file);
    check(files, trackingSystem(dependencies, "sources"), projectCache);
    return Promise.resolve("No errors");
  });
}
