// Random record types, each with a model of what it must read: its keys in order, and its formats.
import fc from "fast-check";

const KEYS = [..."abcdefgh"];
const quoted = (keys) => keys.map((key) => `"${key}"`).join(" | ");

/** A type as `{ type, fields: [key, "int" | "Index1"][], separator }`. `declare` names a declaration. */
function record(draw, taken = []) {
  const free = KEYS.filter((key) => !taken.includes(key));
  const keys = draw(
    fc.shuffledSubarray(free, { minLength: 1, maxLength: Math.min(3, free.length) }),
  );
  const fields = keys.map((key) => [key, draw(fc.constantFrom("int", "Index1"))]);
  return { type: `{ ${fields.map((field) => field.join(": ")).join("; ")} }`, fields };
}

const keysOf = ({ fields }) => fields.map(([key]) => key);
const shuffled = (draw, keys, minLength = keys.length) =>
  draw(fc.shuffledSubarray(keys, { minLength }));
const only = (model, type, keys) => ({
  ...model,
  type,
  fields: model.fields.filter(([key]) => keys.includes(key)),
});

/** A step that joins the type and a new record, in either order. */
const joining = (join) => (model, draw, declare) => {
  if (model.fields.length > 6) return model;
  const pair = shuffled(draw, [model, record(draw, keysOf(model))]);
  const types = pair.map(({ type }) => declare((name) => `type ${name} = ${type};`));
  return { ...model, type: join(types, declare), fields: pair.flatMap(({ fields }) => fields) };
};

const wrapping = (wrap) => (model, _, declare) => ({ ...model, type: wrap(model.type, declare) });

const STEPS = [
  wrapping((type) => `Readonly<${type}>`),
  wrapping((type) => `Required<Partial<${type}>>`),
  wrapping((type) => `{ [K in keyof (${type})]: (${type})[K] }`),
  wrapping((type) => `{ rows: [${type}][] }["rows"][number][0]`),
  wrapping((type) => `ReturnType<() => ${type}>`),
  wrapping(
    (type, declare) =>
      `${declare((name) => `type ${name}<T> = { -readonly [K in keyof T]: T[K] };`)}<${type}>`,
  ),
  wrapping(
    (type, declare) =>
      `${declare((name) => `type ${name}<T> = T extends infer U ? U : never;`)}<${type}>`,
  ),
  joining(([a, b]) => `${a} & ${b}`),
  joining(([a, b], declare) => declare((name) => `interface ${name} extends ${a}, ${b} {}`)),
  joining(
    ([a, b], declare) =>
      `typeof ${declare((name) => `const ${name} = { ...({} as ${a}), ...({} as ${b}) };`)}`,
  ),
  (model, draw) => {
    const keys = shuffled(draw, keysOf(model), 1);
    return only(model, `Pick<${model.type}, ${quoted(keys)}>`, keys);
  },
  (model, draw) => {
    const [gone, ...kept] = shuffled(draw, keysOf(model));
    return kept.length > 0 ? only(model, `Omit<${model.type}, "${gone}">`, kept) : model;
  },
  (model, draw, declare) => {
    const [gone, ...kept] = shuffled(draw, keysOf(model));
    if (kept.length === 0) return model;
    const name = declare(
      (name) => `const { ${gone}: ${name}_, ...${name} } = {} as ${model.type};`,
    );
    return only(model, `typeof ${name}`, kept);
  },
  (model, draw) => {
    const keys = shuffled(draw, keysOf(model));
    return { type: `Record<${quoted(keys)}, int>`, fields: keys.map((key) => [key, "int"]) };
  },
  (model) => ({
    ...model,
    type: `Record<keyof (${model.type}), int>`,
    fields: keysOf(model).map((key) => [key, "int"]),
  }),
  (model) =>
    model.separator ? model : { ...model, type: `Split<${model.type}, ";">`, separator: ";" },
];

/** The declarations and the type of a program, with an input and the value that it must give. */
export const randomDerivation = fc.gen().map((gen) => {
  const draw = (arbitrary) => gen(() => arbitrary);
  const unions = [0, 1].map(
    (i) => `export const unrelated${i} = "" as ${quoted(shuffled(draw, KEYS, 2))};`,
  );
  const declarations = [...unions];
  const declare = (write) => {
    const name = `T${declarations.length}`;
    declarations.push(write(name));
    return name;
  };
  let model = record(draw);
  for (const step of draw(fc.array(fc.constantFrom(...STEPS), { minLength: 2, maxLength: 5 }))) {
    model = step(model, draw, declare);
  }
  const { type, fields, separator = " " } = model;
  return {
    declarations: declarations.join("\n"),
    type,
    input: fields.map((_, i) => i + 1).join(separator),
    value: Object.fromEntries(fields.map(([key, read], i) => [key, read === "Index1" ? i : i + 1])),
  };
});
