import { expect, onTestFinished, vi } from "vitest";
import { Folder, INPUTLN, PATIENTLY } from "./project.mjs";

/** Starts a command in a new folder, until the test ends. */
export function watching(files, ...args) {
  const folder = new Folder(files);
  const session = folder.start(process.execPath, [INPUTLN, ...args]);
  onTestFinished(() => session.child.kill());
  const sees = (stream, pattern) =>
    vi.waitFor(() => expect(session[stream]).toMatch(pattern), PATIENTLY);
  /** Makes a change, and waits for what must follow it. */
  const after = (change, stream, pattern) => {
    session.stdout = session.stderr = "";
    if (typeof change === "function") change();
    else folder.write(change);
    return sees(stream, pattern);
  };
  return { folder, session, sees, after };
}
