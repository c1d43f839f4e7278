import { changeEncoding } from "./reader/encoding.js";
import { settings } from "./settings.js";
import { canonicalEncoding } from "./sources/encodings.js";

export interface Settings {
  /** How input with no byte-order mark is encoded, such as `"shift_jis"`. Default: `"utf-8"`. */
  encoding?: string | undefined;
  /** Read `3,5` as 3.5. Default: `false`. */
  decimalComma?: boolean | undefined;
  /** Whether a prompt at a terminal edits its line, with history and completion. Default: `true`. */
  editing?: boolean | undefined;
  /** The most bytes in one word or line that is held as text. Default: 64 MiB. */
  maxLength?: number | undefined;
}

/** V8 cannot make a longer string. */
const MAX_STRING_LENGTH = 2 ** 29 - 24;

/**
 * Changes how input is read from now on. A setting that is left out stays as it is.
 *
 * @example
 * configure({ encoding: "windows-1252", decimalComma: true });
 */
export function configure(changes: Settings): void {
  const { encoding, decimalComma, editing, maxLength, ...others } = changes;
  const unknown = Object.keys(others).join(", ");
  if (unknown !== "") {
    throw new TypeError(
      `configure takes encoding, decimalComma, editing and maxLength, not ${unknown}`,
    );
  }
  for (const [name, value] of Object.entries({ decimalComma, editing })) {
    if (![undefined, true, false].includes(value)) {
      throw new TypeError(`${name} must be true or false`);
    }
  }
  if (maxLength !== undefined && !(typeof maxLength === "number" && maxLength >= 1)) {
    throw new RangeError(`maxLength must be a number from 1, not ${String(maxLength)}`);
  }
  if (encoding !== undefined) {
    const name = canonicalEncoding(encoding);
    if (name === undefined) throw new RangeError(`Unknown encoding ${JSON.stringify(encoding)}`);
    changeEncoding(name);
    settings.encoding = name;
  }
  if (decimalComma !== undefined) settings.decimalComma = decimalComma;
  if (editing !== undefined) settings.editing = editing;
  if (maxLength !== undefined) {
    settings.maxLength = Math.min(Math.floor(maxLength), MAX_STRING_LENGTH);
  }
}
