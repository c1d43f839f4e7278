import { inspect } from "loupe";
import type { Text } from "./messages.js";

function show(value: unknown): string {
  return typeof value === "string" ? value : inspect(value, { depth: 10 });
}

/** The methods that the page's compiler knows of. Of Node's directives, it has `%s`, `%d` and their kind. */
export function consoleOf(write: (text: Text) => void): object {
  const to =
    (stream: Text["stream"]) =>
    (...values: unknown[]): void => {
      const [first, ...others] = values;
      const fill = (directive: string): string =>
        directive === "%%" ? "%" : others.length > 0 ? show(others.shift()) : directive;
      const head =
        typeof first === "string" && others.length > 0
          ? [first.replace(/%[sdifoO%]/g, fill)]
          : values.slice(0, 1);
      write({ stream, text: `${[...head, ...others].map(show).join(" ")}\n` });
    };
  return {
    log: to("stdout"),
    info: to("stdout"),
    debug: to("stdout"),
    warn: to("stderr"),
    error: to("stderr"),
  };
}
