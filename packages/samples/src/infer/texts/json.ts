// The type of texts that are JSON.
import { arrayOf, keyOf, type Typed } from "./typed.js";

/** Declared beside a type that names it. */
export const NESTED = "type Nested = (int | Nested)[];";

const DEEPEST = 12;
/** An object with more keys is a dictionary. */
const MOST_KEYS = 40;

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isNested(value: unknown, depth = 0): boolean {
  return (
    depth < 500 &&
    (Number.isSafeInteger(value) ||
      (Array.isArray(value) && value.every((each) => isNested(each, depth + 1))))
  );
}

function typeOfObjects(objects: readonly Record<string, unknown>[], depth: number): string {
  const byKey = new Map<string, unknown[]>();
  for (const [key, value] of objects.flatMap((each) => Object.entries(each))) {
    if (!byKey.has(key)) byKey.set(key, []);
    byKey.get(key)?.push(value);
  }
  if (byKey.size === 0 || byKey.size > MOST_KEYS) {
    return `Record<string, ${typeOfValues([...byKey.values()].flat(), depth + 1)}>`;
  }
  const fields = [...byKey].map(
    ([key, values]) =>
      `${keyOf(key)}${values.length < objects.length ? "?" : ""}: ${typeOfValues(values, depth + 1)}`,
  );
  return `{ ${fields.join("; ")} }`;
}

function typeOfArrays(arrays: readonly unknown[][], depth: number): string {
  const items = arrays.flat();
  const isMixed = items.some(Array.isArray) && !items.every(Array.isArray);
  return isMixed && isNested(items) ? "Nested" : arrayOf(typeOfValues(items, depth + 1));
}

function typeOfValues(values: readonly unknown[], depth: number): string {
  if (values.length === 0 || depth > DEEPEST) return "unknown";
  const numbers = values.filter((value) => typeof value === "number");
  const [objects, arrays] = [
    values.filter(isObject),
    values.filter((value) => Array.isArray(value)),
  ];
  const isSafe = numbers.every((each) => Math.abs(each) <= Number.MAX_SAFE_INTEGER);
  const isWhole = numbers.every((each) => Number.isInteger(each) && Math.abs(each) <= 2 ** 64);
  return [
    numbers.length > 0 && (isWhole ? (isSafe ? "int" : "bigint") : isSafe ? "number" : "f64"),
    ...["string", "boolean"].filter((type) => values.some((value) => typeof value === type)),
    arrays.length > 0 && typeOfArrays(arrays, depth),
    objects.length > 0 && typeOfObjects(objects, depth),
    values.includes(null) && "null",
  ]
    .filter(Boolean)
    .join(" | ");
}

export function typeOfJson(texts: readonly string[]): Typed | undefined {
  if (!texts.every((text) => /^\s*[[{]/.test(text))) return undefined;
  let values;
  try {
    values = texts.map((text): unknown => JSON.parse(text));
  } catch {
    return undefined;
  }
  return { text: `Json<${typeOfValues(values, 0)}>`, cost: 5, loss: 0, end: "line", name: "item" };
}
