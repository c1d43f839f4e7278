// Unbuffered writes, which have reached the other side when they return.
import { ioError } from "../reader/buffer.js";
import { fs, hooks, makeBlocking, relayed, retrying } from "../system.js";

export function writeBytes(fd: 1 | 2, bytes: Uint8Array): void {
  const stream = fd === 1 ? process.stdout : process.stderr;
  // Only the stream turns UTF-8 into what a Windows console expects, and in a worker only the
  // stream comes after what was logged.
  if ((stream.isTTY && process.platform === "win32") || relayed.has(stream)) {
    stream.write(Buffer.from(bytes));
    return;
  }
  for (let done = 0; done < bytes.length;) {
    done += retrying(
      () => fs.writeSync(fd, bytes, done, bytes.length - done),
      () => {
        makeBlocking(stream);
      },
    );
  }
}

function writeText(fd: 1 | 2, text: string): void {
  hooks.flush?.();
  try {
    writeBytes(fd, Buffer.from(text));
  } catch (cause) {
    throw ioError("to write a prompt", cause);
  }
}

export function writePrompt(prompt: string): void {
  writeText(1, prompt);
}

/** Writes the prompt, if there is one, and a line end. */
export function promptLine(prompt: string | undefined): void {
  if (prompt !== undefined) writeText(1, `${prompt}\n`);
}

export function writeError(message: string): void {
  writeText(2, `${message}\n`);
}
