// Random nested types. Each can make a random value of itself, as fields with their paths.
import fc from "fast-check";

const field = (text, value, canSpoil = true) => ({ value, fields: [{ text, path: "", canSpoil }] });

function under(step, { fields }) {
  return fields.map((each) => ({ ...each, path: step + each.path }));
}

const scalar = (type, values, toText = String, canSpoil = true) => ({
  type,
  sample: values.map((value) => field(toText(value), value, canSpoil)),
  isWord: true,
});

const words = fc.string({ unit: fc.constantFrom(..."abXé😀#"), minLength: 1, maxLength: 15 });

const SCALARS = [
  scalar("int", fc.maxSafeInteger()),
  scalar("u8", fc.nat(255)),
  scalar("Between<-5, 5>", fc.integer({ min: -5, max: 5 })),
  scalar("Index1", fc.nat(), (value) => String(value + 1)),
  scalar(
    "number",
    fc.integer().map((n) => n / 1000),
  ),
  scalar("i64", fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)),
  scalar("bigint", fc.bigInt()),
  scalar("hex", fc.maxSafeInteger(), (value) => value.toString(16).toUpperCase()),
  scalar("bin", fc.nat(), (value) => `0b${value.toString(2)}`),
  scalar("Radix<36>", fc.integer(), (value) => value.toString(36)),
  scalar("Decimal<2>", fc.integer().map(BigInt), (value) => (Number(value) / 100).toFixed(3)),
  scalar("Digits", fc.array(fc.nat(9), { minLength: 1 }), (value) => value.join("")),
  scalar("boolean", fc.boolean(), (value) => (value ? "Yes" : "0")),
  scalar('("up" | "down" | 7)', fc.constantFrom("up", "down", 7)),
  scalar("(int | boolean)", fc.oneof(fc.integer(), fc.boolean())),
  scalar("char", fc.constantFrom("a", "😀")),
  scalar("string", words, String, false),
  scalar(
    "Chars",
    words.map((word) => [...word]),
    (value) => value.join(""),
    false,
  ),
];

const lead = (text, path, { value, fields }) => ({
  value,
  fields: [{ text, path, canSpoil: true }, ...fields],
});
const listOf = (items) => ({
  value: items.map(({ value }) => value),
  fields: items.flatMap((item, i) => under(`[${i}]`, item)),
});
const several = (part, minLength = 0, maxLength = 3) =>
  fc.array(part.sample, { minLength, maxLength });

/** Fields that touch: each is joined to the one before by `glue`, and the last ends its line if asked. */
function glued({ value, fields }, glue, endsLine) {
  return {
    value,
    fields: fields.map((each, i) => ({
      ...each,
      glue: i > 0 ? glue : undefined,
      endsLine: endsLine && i === fields.length - 1,
    })),
  };
}

const COMPOUNDS = [
  (a, b) => ({ type: `[${a.type}, ${b.type}]`, sample: fc.tuple(a.sample, b.sample).map(listOf) }),
  (a, b) => ({
    type: `{ z: ${a.type}; a: ${b.type} }`,
    sample: fc.tuple(a.sample, b.sample).map(([z, y]) => ({
      value: { z: z.value, a: y.value },
      fields: [...under(".z", z), ...under(".a", y)],
    })),
  }),
  (a) => ({ type: `Vec<${a.type}, 2>`, sample: several(a, 2, 2).map(listOf) }),
  (a) => ({
    type: `Counted<${a.type}>`,
    sample: several(a).map((items) => lead(String(items.length), "", listOf(items))),
  }),
  (a) => ({
    type: `{ n: int; items: Vec<${a.type}, "n-1"> }`,
    sample: several(a).map((items) =>
      lead(String(items.length + 1), ".n", {
        value: { n: items.length + 1, items: listOf(items).value },
        fields: under(".items", listOf(items)),
      }),
    ),
  }),
  (a) => ({
    type: `Sized<Set<[${a.type}]>, 1>`,
    sample: a.sample.map((item) => ({
      value: new Set([[item.value]]),
      fields: under("[0][0]", item),
    })),
  }),
  (a) => ({
    type: `Vec<Vec<${a.type}, "2**index*3/2">, 2>`,
    sample: several(a, 4, 4).map(([first, ...others]) => listOf([listOf([first]), listOf(others)])),
  }),
  (a) => {
    // No sentinel of a type inside this one is the same.
    const sentinel = { text: `$${a.type.length}`, path: "", glue: " ", endsLine: true };
    return {
      type: `Until<${a.type}, "${sentinel.text}">`,
      sample: several(a)
        .map(listOf)
        .map(({ value, fields }) => ({ value, fields: [...fields, sentinel] })),
    };
  },
  (a, b) => ({
    type: `(["one", ${a.type}] | ["two", ${b.type}])`,
    sample: fc.oneof(
      ...[
        ["one", a],
        ["two", b],
      ].map(([tag, part]) => part.sample.map((item) => listOf([field(tag, tag), item]))),
    ),
  }),
  (a, b) => ({
    type: `Columns<{ u: ${a.type}[]; v: ${b.type}[] }, 2>`,
    sample: fc.array(fc.tuple(a.sample, b.sample), { minLength: 2, maxLength: 2 }).map((rows) => ({
      value: { u: rows.map(([u]) => u.value), v: rows.map(([, v]) => v.value) },
      fields: rows.flatMap(([u, v], i) => [...under(`[${i}].u`, u), ...under(`[${i}].v`, v)]),
    })),
  }),
];

const anyScalar = fc.constantFrom(...SCALARS);

/** A format of two scalars, whose fields `arrange` joins. */
const ofPair = (typeOf, arrange) =>
  fc.tuple(anyScalar, anyScalar).map(([a, b]) => ({
    type: typeOf(`[${a.type}, ${b.type}]`),
    sample: fc.tuple(a.sample, b.sample).map((items) => arrange(listOf(items))),
  }));

/** A format that is written as one piece of text, which is not spoiled. */
const ofText = (type, values, toText, placing = { endsLine: true }) =>
  fc.constant({
    type,
    sample: values.map((value) => ({
      value,
      fields: [{ text: toText(value), path: "", ...placing }],
    })),
  });

const thenBlankLine = ({ value, fields }) => ({
  value,
  fields: [...fields, { text: "", path: "", glue: " \t", endsLine: true }],
});
const anyText = fc.string({ unit: fc.constantFrom(...'a😀 ,"\\\n') });

const LINE_FORMATS = [
  ofPair(
    (pair) => `Format<"{}:{}", ${pair}>`,
    (pair) => glued(pair, ":", false),
  ),
  ofPair(
    (pair) => `Split<${pair}, ";">`,
    (pair) => glued(pair, " ; ", true),
  ),
  ofPair(
    (pair) => `Csv<${pair}>`,
    (pair) => glued(pair, ",", true),
  ),
  ofPair(
    (pair) => `Row<${pair}>`,
    (pair) => glued(pair, "\t", true),
  ),
  ofPair(
    (pair) => `Block<${pair}>`,
    (pair) => thenBlankLine(glued(pair, "\r\n ", true)),
  ),
  ofText(
    "Csv<[int, string]>",
    fc.tuple(fc.integer(), anyText),
    ([n, text]) => `"${n}","${text.replaceAll('"', '""')}"`,
  ),
  ofText(
    "Json<[string, int | null][]>",
    fc.array(fc.tuple(anyText, fc.option(fc.integer()))),
    JSON.stringify,
  ),
  ofText("Matches<int>", fc.array(fc.integer()), (all) => `é${all.map((n) => `=${n}`).join("x")}`, {
    glue: " ",
    endsLine: true,
  }),
  ofText(
    `Format<"{}{}{:'m'|'km'}", [char, number]>`,
    fc.tuple(
      fc.constantFrom("R", "😀"),
      fc.integer().map((n) => n / 8),
    ),
    (parts) => `${parts.join("")}km`,
    {},
  ),
  ofText(
    'Format<"{::4}{::3}", [int, u8]>',
    fc.tuple(fc.nat(9999), fc.nat(255)),
    ([a, b]) => String(a).padStart(4) + String(b).padEnd(3),
    { glue: "\n" },
  ),
  ofText(
    'Row<[int, "+", int] | [int, "-" | "less", string]>',
    fc.oneof(
      fc.tuple(fc.integer(), fc.constant("+"), fc.integer()),
      fc.tuple(fc.integer(), fc.constant("less"), words),
    ),
    (parts) => parts.join(" "),
  ),
];

function typeOfDepth(depth) {
  if (depth === 0) return fc.oneof({ weight: 12, arbitrary: anyScalar }, ...LINE_FORMATS);
  const part = fc.oneof(typeOfDepth(0), typeOfDepth(depth - 1), typeOfDepth(depth - 1));
  return fc.tuple(fc.constantFrom(...COMPOUNDS), part, part).map(([make, a, b]) => make(a, b));
}

export const randomType = typeOfDepth(3);

export const randomSpacing = fc.array(
  fc.constantFrom(" ", "  ", "\t", "\n", "\r\n", " \n\n ", "\r"),
  { minLength: 1, maxLength: 5 },
);

/** The text of the fields, and where each starts. */
export function write(fields, spacing) {
  let text = "";
  const places = fields.map((each, i) => {
    text += each.glue ?? spacing[i % spacing.length];
    const lines = text.split(/\r\n|\r|\n/);
    text += each.text + (each.endsLine ? "\n" : "");
    return { line: lines.length, column: [...lines.at(-1)].length + 1 };
  });
  return { text, places };
}
