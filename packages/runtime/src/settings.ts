import { shared } from "./shared.js";

export const settings = shared("settings", () => ({
  /** `undefined` leaves the choice to `INPUTLN_ENCODING`. */
  encoding: undefined as string | undefined,
  decimalComma: false,
  editing: true,
  maxLength: 2 ** 26,
}));
