import type { Plugin } from "rollup";
import { expandFile, openIfHasMarkers } from "./expand-file.js";
import { Workspace } from "./workspace.js";

export function vitePlugin(tsconfig: string | undefined): Plugin & { enforce: "pre" } {
  const workspace = new Workspace(tsconfig);
  return {
    name: "inputln",
    enforce: "pre",
    buildStart: () => workspace.invalidate(),
    watchChange: () => workspace.invalidate(),
    transform(text, id) {
      const opened = openIfHasMarkers(workspace, id, text);
      return opened && expandFile(opened, (path) => this.addWatchFile(path));
    },
  };
}
