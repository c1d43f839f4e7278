// The valid range of each numeric option, and of each number in problem.json.

export interface NumberRange {
  readonly contains: (value: number) => boolean;
  readonly description: string;
}

export const LINE_NUMBER: NumberRange = {
  contains: (value) => Number.isInteger(value) && value >= 1,
  description: "a line number, from 1",
};

/** V8 counts its stack in bytes, in 31 bits. */
export const STACK_SIZE: NumberRange = {
  contains: (value) => Number.isInteger(value) && value >= 1 && value <= 2000,
  description: "a whole number of megabytes, from 1 to 2000",
};

/** In megabytes, for `test`, `stress` and `generate`. */
export const DEFAULT_STACK_SIZE = 256;

export const TIME_LIMIT: NumberRange = {
  contains: (value) => value > 0 && value <= 86400,
  description: "a number of seconds, above 0 and up to 86400",
};

export const MEMORY_LIMIT: NumberRange = {
  contains: (value) => value > 0 && Number.isFinite(value),
  description: "a number of megabytes, above 0",
};

export const TOLERANCE: NumberRange = {
  contains: (value) => value >= 0 && Number.isFinite(value),
  description: "a number from 0, such as 1e-6",
};

export const PORT: NumberRange = {
  contains: (value) => Number.isInteger(value) && value >= 0 && value <= 65535,
  description: "a port, up to 65535",
};

export const SEED: NumberRange = {
  contains: (value) => Number.isInteger(value) && value >= 0 && value < 2 ** 32,
  description: "a whole number from 0, below 2^32",
};

export const COUNT: NumberRange = {
  contains: (value) => Number.isInteger(value) && value >= 1 && value <= 2 ** 28,
  description: "a whole number from 1",
};
