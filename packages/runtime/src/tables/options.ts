import { bytesOf } from "../reader/literals.js";
import { settings } from "../settings.js";
import type { TableOptions } from "../types/table-options.js";
import { BLANK_RUNS } from "./header.js";

export interface Options {
  /** The separators to try, in order. */
  readonly separators: readonly string[];
  readonly comment: Uint8Array | undefined;
  readonly missing: readonly Uint8Array[];
}

function isOneLine(text: unknown): boolean {
  return text === undefined || (typeof text === "string" && /^[^\r\n]+$/.test(text));
}

export function resolveOptions(given: TableOptions = {}): Options {
  const { separator, comment, missing = [], ...others } = given;
  const unknown = Object.keys(others).join(", ");
  if (unknown !== "") {
    throw new TypeError(`$table takes separator, comment and missing, not ${unknown}`);
  }
  if (!isOneLine(separator) || separator?.includes('"') || !isOneLine(comment)) {
    throw new TypeError(
      "A separator or a comment must be text with no line end, and a separator with no quote",
    );
  }
  if (!Array.isArray(given.missing ?? []) || missing.some((each) => typeof each !== "string")) {
    throw new TypeError('missing must be an array of words, such as ["NA"]');
  }
  // The order matters for a single column, where a decimal comma must not split the cell.
  const usual = settings.decimalComma ? [";", ","] : [",", ";"];
  return {
    separators: separator === undefined ? [...usual, "\t", "|", BLANK_RUNS] : [separator],
    comment: comment === undefined ? undefined : bytesOf(comment),
    missing: missing.map(bytesOf),
  };
}
