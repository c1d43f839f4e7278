// What each read of a frozen expansion gives, as text, on whichever runtime the expansion loads.
const { inspect } = require("node:util");

exports.outcomesOf = (reads, inputs, { attempt, withInput }) =>
  reads.map((read, i) => {
    const { ok, value, error } = withInput(inputs[i], () => attempt(read));
    if (ok) return inspect(value, { depth: null, breakLength: Infinity, compact: true });
    return `${error.kind} error at ${error.line}:${error.column} for ${error.field}`;
  });
