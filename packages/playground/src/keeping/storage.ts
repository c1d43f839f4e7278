// A browser may refuse storage, or have no room in it. The page works without.
import { parseWork, type Work } from "./work.js";

const KEY = "inputln.playground.v1";

export function storedWork(): Work | undefined {
  try {
    return parseWork(localStorage.getItem(KEY) ?? "");
  } catch {
    return undefined;
  }
}

/** Tells whether it could. */
export function storeWork(work: Work): boolean {
  try {
    localStorage.setItem(KEY, JSON.stringify(work));
    return true;
  } catch {
    return false;
  }
}
