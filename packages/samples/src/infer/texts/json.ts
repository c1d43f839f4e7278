// The type of texts that are JSON.
import { arrayOf, propertyKey } from "../type-syntax.js";
import type { TextType } from "./text-type.js";

/** The type of arrays in which integers and arrays mix at any depth. A program that uses it must declare it. */
export const NESTED_DECLARATION = "type Nested = (int | Nested)[];";

/** The model cost of any `Json`. It does not grow with the type, since text that parses as JSON hardly does so by chance. */
const JSON_COST = 5;

/** A deeper value has the type `unknown`. */
const MAX_TYPE_DEPTH = 12;
/** Keeps the test for `Nested` from overflowing the stack. */
const MAX_NESTED_DEPTH = 500;
/** Objects with more keys than this are typed as a `Record`. */
const MAX_KEYS = 40;

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isNestedIntegers(value: unknown, depth = 0): boolean {
  return (
    depth < MAX_NESTED_DEPTH &&
    (Number.isSafeInteger(value) ||
      (Array.isArray(value) && value.every((each) => isNestedIntegers(each, depth + 1))))
  );
}

function typeOfObjects(objects: readonly Record<string, unknown>[], depth: number): string {
  const valuesByKey = new Map<string, unknown[]>();
  for (const [key, value] of objects.flatMap((each) => Object.entries(each))) {
    if (!valuesByKey.has(key)) valuesByKey.set(key, []);
    valuesByKey.get(key)?.push(value);
  }
  if (valuesByKey.size === 0 || valuesByKey.size > MAX_KEYS) {
    return `Record<string, ${typeOfValues([...valuesByKey.values()].flat(), depth + 1)}>`;
  }
  const members = [...valuesByKey].map(
    ([key, values]) =>
      `${propertyKey(key)}${values.length < objects.length ? "?" : ""}: ${typeOfValues(values, depth + 1)}`,
  );
  return `{ ${members.join("; ")} }`;
}

function typeOfArrays(arrays: readonly unknown[][], depth: number): string {
  const items = arrays.flat();
  const isMixed = items.some(Array.isArray) && !items.every(Array.isArray);
  return isMixed && isNestedIntegers(items) ? "Nested" : arrayOf(typeOfValues(items, depth + 1));
}

/** Writes one type for all the values: a union, with one alternative for each kind of value among them. */
function typeOfValues(values: readonly unknown[], depth: number): string {
  if (values.length === 0 || depth > MAX_TYPE_DEPTH) return "unknown";
  const numbers = values.filter((value) => typeof value === "number");
  const [objects, arrays] = [
    values.filter(isObject),
    values.filter((value) => Array.isArray(value)),
  ];
  const isSafe = numbers.every((each) => Math.abs(each) <= Number.MAX_SAFE_INTEGER);
  const isIntegral = numbers.every((each) => Number.isInteger(each) && Math.abs(each) <= 2 ** 64);
  return [
    numbers.length > 0 && (isIntegral ? (isSafe ? "int" : "bigint") : isSafe ? "number" : "f64"),
    ...["string", "boolean"].filter((type) => values.some((value) => typeof value === type)),
    arrays.length > 0 && typeOfArrays(arrays, depth),
    objects.length > 0 && typeOfObjects(objects, depth),
    values.includes(null) && "null",
  ]
    .filter(Boolean)
    .join(" | ");
}

/** Tries texts that are each a JSON array or object. */
export function asJson(texts: readonly string[]): TextType | undefined {
  if (!texts.every((text) => /^\s*[[{]/.test(text))) return undefined;
  let values;
  try {
    values = texts.map((text): unknown => JSON.parse(text));
  } catch {
    return undefined;
  }
  return {
    code: `Json<${typeOfValues(values, 0)}>`,
    modelCost: JSON_COST,
    dataCost: 0,
    extent: "line",
    nameHint: "item",
  };
}
