import { createColors } from "picocolors";

export type Colors = ReturnType<typeof createColors>;

export function colorsFor(stream: NodeJS.WriteStream): Colors {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isWanted = FORCE_COLOR ? FORCE_COLOR !== "0" : stream.isTTY && TERM !== "dumb";
  // Off a terminal `isTTY` is undefined, for which picocolors would make its own guess.
  return createColors(isWanted ? !NO_COLOR : false);
}

/** Writes a command's result. A reader that has seen enough, such as `head`, is no error. */
export function printResult(text: string): void {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  process.stdout.write(text);
}
