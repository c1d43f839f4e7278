// What each number of an option, or of problem.json, may be.

export interface Range {
  readonly holds: (value: number) => boolean;
  readonly what: string;
}

export const LINE_NUMBER: Range = {
  holds: (value) => Number.isInteger(value) && value >= 1,
  what: "a line number, from 1",
};

/** V8 counts its stack in bytes, in 31 bits. */
export const STACK_SIZE: Range = {
  holds: (value) => Number.isInteger(value) && value >= 1 && value <= 2000,
  what: "a whole number of megabytes, from 1 to 2000",
};

export const TIME_LIMIT: Range = {
  holds: (value) => value > 0 && value <= 86400,
  what: "a number of seconds, above 0 and up to 86400",
};

export const MEMORY_LIMIT: Range = {
  holds: (value) => value > 0 && Number.isFinite(value),
  what: "a number of megabytes, above 0",
};

export const TOLERANCE: Range = {
  holds: (value) => value >= 0 && Number.isFinite(value),
  what: "a number from 0, such as 1e-6",
};

export const PORT: Range = {
  holds: (value) => Number.isInteger(value) && value >= 0 && value <= 65535,
  what: "a port, up to 65535",
};

export const SEED: Range = {
  holds: (value) => Number.isInteger(value) && value >= 0 && value < 2 ** 32,
  what: "a whole number from 0, below 2^32",
};

export const COUNT: Range = {
  holds: (value) => Number.isInteger(value) && value >= 1 && value <= 2 ** 28,
  what: "a whole number from 1",
};
