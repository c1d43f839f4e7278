import { InvalidArgumentError } from "commander";

export function lineNumber(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("It must be a line number, from 1.");
  return Number(text);
}

function numberWhere(isValid: (value: number) => boolean, what: string): (text: string) => number {
  return (text) => {
    if (text.trim() === "" || !isValid(Number(text))) {
      throw new InvalidArgumentError(`It must be ${what}.`);
    }
    return Number(text);
  };
}

/** V8 counts its stack in bytes, in 31 bits. */
export const megabytes = numberWhere(
  (value) => Number.isInteger(value) && value >= 1 && value <= 2000,
  "a whole number of megabytes, from 1 to 2000",
);

export const seconds = numberWhere(
  (value) => value > 0 && value <= 86400,
  "a number of seconds, above 0 and up to 86400",
);

export const tolerance = numberWhere(
  (value) => value >= 0 && Number.isFinite(value),
  "a number from 0, such as 1e-6",
);
