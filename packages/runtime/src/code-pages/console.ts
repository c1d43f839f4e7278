// A Windows console gives typed text in its own code page, whatever encoding the files are in.
import { CTRL_Z, LF } from "../ascii.js";
import { canonicalEncoding, transcode } from "../sources/encodings.js";
import { prepend, type Source } from "../sources/source.js";
import { fs } from "../system.js";

const ADVICE = "Choose another code page, as with: chcp 1252";

/** `NUL` passes for one too, and gives nothing to decode. */
export function isWindowsConsole(fd: number): boolean {
  try {
    return process.platform === "win32" && fs.fstatSync(fd).isCharacterDevice();
  } catch {
    return false;
  }
}

/** Node has no call for this. The output of `chcp` is in the user's language, but for the number. */
function consoleEncoding(): string {
  const { stdout } = process
    .getBuiltinModule("child_process")
    .spawnSync(`${process.env.SystemRoot ?? "C:\\Windows"}\\System32\\chcp.com`, {
      stdio: ["inherit", "pipe", "ignore"],
      encoding: "latin1",
    });
  const page = /\d+(?=\D*$)/.exec(stdout)?.[0] ?? "unknown";
  const encoding = canonicalEncoding(`cp${page}`);
  if (encoding === undefined) {
    throw new Error(`a console whose code page is ${page}. ${ADVICE}`);
  }
  return encoding;
}

/** A line that starts with Ctrl-Z ends typed input at once: there is no later end to wait for. */
function untilCtrlZ(source: Source): Source {
  let last = LF;
  let ended = false;
  return (into, at, room) => {
    const count = ended ? 0 : source(into, at, room);
    ended = count === 0 || (last === LF && into[at] === CTRL_Z);
    last = into[at + count - 1];
    return ended ? 0 : count;
  };
}

/** The console's text as UTF-8. Asking for its code page starts a process, so ASCII does not. */
export function fromConsole(bytes: Source): Source {
  const typed = untilCtrlZ(bytes);
  let decoded: Source | undefined;
  return (into, at, room) => {
    if (decoded) return decoded(into, at, room);
    const chunk = into.subarray(at, at + typed(into, at, room));
    // In code page 65001, the console of Windows 10 gives this for all but ASCII.
    if (chunk.includes(0)) throw new Error(`NUL in the place of a character. ${ADVICE}`);
    if (chunk.every((byte) => byte < 0x80)) return chunk.length;
    decoded = transcode(prepend(Buffer.from(chunk), typed), consoleEncoding());
    return decoded(into, at, room);
  };
}
