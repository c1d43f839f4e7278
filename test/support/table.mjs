import { beforeAll, expect, test } from "vitest";
import { compileExpressions, outcomeOn } from "./expressions.mjs";

class Failing {
  constructor(fields) {
    this.fields = fields;
  }
}

/** Expects an `InputError`, by default of the kind "parse", with these fields. */
export function fails(fields = {}) {
  const message = fields.message && { message: expect.stringMatching(fields.message) };
  return new Failing({ kind: "parse", ...fields, ...message });
}

/** A test for each row of `[expression, input, value or fails(...)]`. */
export function testTable(rows, options) {
  let compiled;
  beforeAll(() => {
    compiled = compileExpressions(
      rows.map(([expression]) => expression),
      options,
    );
  });
  rows.forEach(([expression, input, expected], i) => {
    test(`${expression} on ${JSON.stringify(input)}`, () => {
      for (const read of compiled[i]) {
        if (expected instanceof Failing) {
          expect(outcomeOn(input, read)).toMatchObject({ error: expected.fields });
        } else expect(outcomeOn(input, read)).toStrictEqual({ value: expected });
      }
    });
  });
}
