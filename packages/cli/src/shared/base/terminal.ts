import { createColors } from "picocolors";

export type Colors = ReturnType<typeof createColors>;

export function colorsFor(stream: NodeJS.WriteStream): Colors {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isWanted = FORCE_COLOR ? FORCE_COLOR !== "0" : stream.isTTY && TERM !== "dumb";
  // Off a terminal `isTTY` is undefined, for which picocolors would make its own guess.
  return createColors(isWanted ? !NO_COLOR : false);
}

function ignoreEpipe(error: NodeJS.ErrnoException): void {
  if (error.code !== "EPIPE") throw error;
}

/**
 * Writes a command's result to stdout. A consumer that closes the pipe early, such as `head`, is no
 * error.
 */
export function printResult(text: string): void {
  process.stdout.off("error", ignoreEpipe).on("error", ignoreEpipe).write(text);
}

/**
 * Escapes control and invisible characters, so that untrusted text can neither control the terminal
 * nor hide a difference.
 */
export function escapeInvisible(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\u00a0]/gu, (character) =>
    character === "\t" ? "\\t" : `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`,
  );
}
