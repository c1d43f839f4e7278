// Keeps the workspace in `localStorage`. A browser may refuse that or have no room, and the page must still work.
import { parseWorkspace, type Workspace } from "./workspace.js";

const KEY = "inputln.playground.v1";

export function loadWorkspace(): Workspace | undefined {
  try {
    return parseWorkspace(localStorage.getItem(KEY) ?? "");
  } catch {
    return undefined;
  }
}

/** Returns whether the browser stored the workspace. */
export function saveWorkspace(workspace: Workspace): boolean {
  try {
    localStorage.setItem(KEY, JSON.stringify(workspace));
    return true;
  } catch {
    return false;
  }
}
