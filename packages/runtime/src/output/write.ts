// Unbuffered, synchronous writes, for prompts and their error messages.
import { hooks } from "../hooks.js";
import { Buffer, writeBytes } from "../node/index.js";
import { ioError } from "../reader/buffer.js";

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

export function writeError(message: string): void {
  writeText(2, `${message}\n`);
}
