import { inspect } from "loupe";
import type { OutputChunk } from "./messages.js";

function stringify(value: unknown): string {
  return typeof value === "string" ? value : inspect(value, { depth: 10 });
}

/** Makes the methods of `console` that the page declares. A format specifier such as `%d` takes the next value, but converts nothing. */
export function createConsole(write: (chunk: OutputChunk) => void): object {
  const loggerFor =
    (stream: OutputChunk["stream"]) =>
    (...values: unknown[]): void => {
      const [first, ...others] = values;
      const substitute = (specifier: string): string =>
        specifier === "%%" ? "%" : others.length > 0 ? stringify(others.shift()) : specifier;
      const head =
        typeof first === "string" && others.length > 0
          ? [first.replace(/%[sdifoO%]/g, substitute)]
          : values.slice(0, 1);
      write({ stream, text: `${[...head, ...others].map(stringify).join(" ")}\n` });
    };
  return {
    log: loggerFor("stdout"),
    info: loggerFor("stdout"),
    debug: loggerFor("stdout"),
    warn: loggerFor("stderr"),
    error: loggerFor("stderr"),
  };
}
