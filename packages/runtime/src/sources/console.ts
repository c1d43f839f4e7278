// A Windows console gives typed text in its own code page, whatever encoding the files are in.
import { CTRL_Z, LF } from "../ascii.js";
import { Buffer, consoleCodePage } from "../node/index.js";
import type { ByteSource } from "../types/byte-source.js";
import { canonicalEncoding, transcode } from "./encodings.js";
import { prepend } from "./source.js";

const CODE_PAGE_HINT = "Choose another code page, as with: chcp 1252";

function consoleEncoding(): string {
  const page = consoleCodePage();
  const encoding = canonicalEncoding(`cp${page}`);
  if (encoding === undefined) {
    throw new Error(`a console whose code page is ${page}. ${CODE_PAGE_HINT}`);
  }
  return encoding;
}

/** A line that starts with Ctrl-Z ends typed input at once: there is no later end to wait for. */
function untilCtrlZ(source: ByteSource): ByteSource {
  let last = LF;
  let ended = false;
  return (into, at, room) => {
    const count = ended ? 0 : source(into, at, room);
    ended = count === 0 || (last === LF && into[at] === CTRL_Z);
    last = into[at + count - 1];
    return ended ? 0 : count;
  };
}

/**
 * The console's text as UTF-8. Finding the code page starts a process, so that waits for a byte
 * that is not ASCII.
 */
export function fromConsole(bytes: ByteSource): ByteSource {
  const typed = untilCtrlZ(bytes);
  let decoded: ByteSource | undefined;
  return (into, at, room) => {
    if (decoded) return decoded(into, at, room);
    const chunk = into.subarray(at, at + typed(into, at, room));
    // In code page 65001, the console of Windows 10 gives a NUL for each character that is not
    // ASCII.
    if (chunk.includes(0)) throw new Error(`NUL in the place of a character. ${CODE_PAGE_HINT}`);
    if (chunk.every((byte) => byte < 0x80)) return chunk.length;
    decoded = transcode(prepend(Buffer.from(chunk), typed), consoleEncoding());
    return decoded(into, at, room);
  };
}
