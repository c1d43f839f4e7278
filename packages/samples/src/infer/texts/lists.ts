// The types of texts that are several words: tuples and lists. A row is the words of one text.
import { allSameLength, sum } from "../arrays.js";
import { signatureOf } from "../lines.js";
import { representatives } from "../representatives.js";
import { arrayOf } from "../type-syntax.js";
import type { TextType } from "./text-type.js";
import type { Typer } from "./typer.js";
import { typeOfWords } from "./words.js";

/** More words than this are a list, and never a tuple. */
export const MAX_FIELDS = 10;

/** The words that commonly end a list within a line. */
const SENTINEL_WORD = /^(0|-1)$/;

/** The cost of each kind of list, beyond that of its item. */
const MODEL_COST = {
  /** An array to the end of the line, which fits any row, and so must lose to a short tuple or a count. */
  array: 2.5,
  /** The same where all rows have one length, which suggests a tuple or a matrix. */
  arrayOfConstantLength: 3.5,
  /** An `Until`: more than an array, since a last `0` may be data, but it leaves no length unexplained. */
  until: 3,
  /** A `Counted`, which also costs 1 for each word of an item. It is low, since a count that fits is good evidence. */
  counted: 0.5,
  /** In addition, a count that is the same in every row, and so may fit by chance. */
  constantCount: 2,
  /** In addition, counts that may be tags. A union then wins, since it loses nothing and refuses other rows. */
  possibleTags: 3,
};

/** The cost of each row of an array, whose length nothing explains. */
const DATA_COST = {
  varyingLength: 2,
  /** A length that is the same in every row leaves less to explain. */
  constantLength: 0.5,
};

export function tupleOf(members: readonly TextType[]): TextType {
  const memberTypes = members.map(({ code }) => code);
  const endsByItself = members.every(({ extent }) => extent === "word" || extent === "fields");
  return {
    code: `[${memberTypes.join(", ")}]`,
    modelCost: sum(members, ({ modelCost }) => modelCost),
    dataCost: sum(members, ({ dataCost }) => dataCost),
    extent: endsByItself ? "fields" : "row",
    memberTypes,
  };
}

/** Types each of the first `count` columns of the rows. */
function columnTypes(rows: readonly (readonly string[])[], count: number): TextType[] {
  return Array.from({ length: count }, (_, i) => typeOfWords(rows.map((row) => row[i] ?? "")));
}

/** Types the items of a list from their representatives, and scales the data cost up to all of them. */
export function typeOfItems(items: readonly string[], typer: Typer): TextType {
  const typed = representatives(items, signatureOf);
  const item = typer.best(typed);
  return { ...item, dataCost: (item.dataCost * items.length) / Math.max(typed.length, 1) };
}

/** Tries a tuple with one scalar for each word. */
export function asTuple(rows: readonly string[][]): TextType | undefined {
  const length = rows[0]?.length ?? 0;
  const isTuple = length > 1 && length <= MAX_FIELDS && allSameLength(rows);
  return isTuple ? tupleOf(columnTypes(rows, length)) : undefined;
}

/** Tells whether the counts that start some rows are as few and as small as the tags of two kinds of query. */
function mayBeTags(rows: readonly string[][]): boolean {
  const counts = new Set(rows.map(([count]) => Number(count)));
  return rows.length > 3 && counts.size === 2 && Math.max(...counts) <= 2;
}

/** Where the count of a row stands: the numbers of scalars before it and after its items, and of words in an item. */
type CountedLayout = readonly [before: number, wordsPerItem: 1 | 2, after: number];

const COUNTED_LAYOUTS: readonly CountedLayout[] = [
  ...[0, 1, 2].flatMap((before): CountedLayout[] => [
    [before, 1, 0],
    [before, 2, 0],
  ]),
  [0, 1, 1],
  [0, 1, 2],
  [1, 1, 1],
];

/** Tries rows in which one word counts the items after it. */
function asCounted(
  rows: readonly string[][],
  [before, wordsPerItem, after]: CountedLayout,
  typer: Typer,
): TextType | undefined {
  const hasCount = (row: readonly string[]): boolean =>
    row.length > before + after &&
    row[before] === String((row.length - before - 1 - after) / wordsPerItem);
  if (!rows.every(hasCount)) return undefined;
  const words = rows.flatMap((row) => row.slice(before + 1, row.length - after));
  if (words.length === 0) return undefined;
  const { code, modelCost, dataCost } = typeOfItems(words, typer);
  const doubtCost =
    (allSameLength(rows) ? MODEL_COST.constantCount : 0) +
    (before === 0 && mayBeTags(rows) ? MODEL_COST.possibleTags : 0);
  const counted: TextType = {
    code: `Counted<${wordsPerItem === 1 ? code : `[${code}, ${code}]`}>`,
    modelCost: modelCost + wordsPerItem + doubtCost + MODEL_COST.counted,
    dataCost,
    extent: "fields",
  };
  if (before + after === 0) return counted;
  const tails = rows.map((row) => row.slice(row.length - after));
  return tupleOf([...columnTypes(rows, before), counted, ...columnTypes(tails, after)]);
}

function asArray(rows: readonly string[][], item: TextType): TextType {
  const [listCost, rowCost] =
    rows.length > 1 && allSameLength(rows)
      ? [MODEL_COST.arrayOfConstantLength, DATA_COST.constantLength]
      : [MODEL_COST.array, DATA_COST.varyingLength];
  return {
    code: arrayOf(item.code),
    modelCost: item.modelCost + listCost,
    dataCost: item.dataCost + rows.length * rowCost,
    extent: "row",
  };
}

/** Tries several rows that all end in the same sentinel, and have it nowhere else. */
function asUntil(rows: readonly string[][], item: TextType): TextType | undefined {
  const sentinel = rows[0]?.at(-1) ?? "";
  const hasSentinel =
    rows.length > 1 &&
    SENTINEL_WORD.test(sentinel) &&
    rows.every((row) => row.indexOf(sentinel) === row.length - 1);
  if (!hasSentinel) return undefined;
  return {
    ...item,
    code: `Until<${item.code}, ${sentinel}>`,
    modelCost: item.modelCost + MODEL_COST.until,
    extent: "fields",
  };
}

/** Tries each way in which a list of words may end: with its line, at a sentinel, or by a count. */
export function asWordLists(rows: readonly string[][], typer: Typer): (TextType | undefined)[] {
  const item = typeOfItems(rows.flat(), typer);
  return [
    asArray(rows, item),
    asUntil(rows, item),
    ...COUNTED_LAYOUTS.map((layout) => asCounted(rows, layout, typer)),
  ];
}
