// Types that are made from others keep the order of their declarations, and their formats.
import { expect } from "vitest";
import { fails, testTable } from "../support/table.mjs";

const prelude = `
export const unrelated: "z" | "id" | "y" | "h" | "x" = "y";
interface P { x: int; y: int }
interface Z { z: int; id: int }
type Q = P & Z;
interface Two extends P, Z { h: int }
interface Some<T extends P> extends Pick<T, "y" | "x"> { id: int }
interface Merged { y: int }
interface Merged { x: int }
class Base { constructor(public y: int) {} }
class Fields extends Base { x = 0; }
class Word { constructor(public text: string) {} static parse(text: string) { return new Word(text + "!"); } }
type Person = Split<{ name: string; city: string }, ",">;
interface Resident extends Person { zip: int }
interface Sep<S extends string> extends Split<P, S> {}
type Flat<T> = { [K in keyof T]: T[K] };
type Mutable<T> = { -readonly [K in keyof T]: T[K] };
type Ints<K extends string> = Record<K, int>;
enum Axis { Y = "y", X = "x" }
const KEYS = ["y", "x"] as const;
const size = { w: 0, h: 0 };
const spread = { id: 0, ...size, z: 0, ...{ w: 0 } };
const { id: _id, ...rest } = { h: 0, ...({} as Q) };
const copy = { ...({} as Person) };
export const used = [KEYS, spread, rest, copy, _id];`;

const ANN = { name: "Ann Lee", city: "Oslo" };

/** The type reads the numbers from 1 into these keys. */
const inOrder = (type, keys) => [
  `$read<${type}>()`,
  "1 2 3 4 5",
  Object.fromEntries(keys.split(" ").map((key, i) => [key, i + 1])),
];

testTable(
  [
    inOrder('Omit<Q, "id">', "x y z"),
    inOrder('Pick<Z & P, "x" | "id" | "z">', "z id x"),
    inOrder('Omit<Two, "x">', "y z id h"),
    inOrder('Flat<Required<Partial<Omit<Two, "y">>>>', "x z id h"),
    inOrder('{ [K in keyof Two as Exclude<K, "z">]: int }', "x y id h"),
    inOrder('Flat<Pick<P, "y"> & Pick<P, "x">>', "y x"),
    inOrder("Some<{ y: int; x: int }>", "y x id"),
    inOrder("Merged", "y x"),
    inOrder('Pick<Fields, "x" | "y">', "y x"),
    inOrder("Readonly<Fields>", "y x"),
    inOrder('Omit<Q | (P & { z: int }), "id">', "x y z"),
    inOrder('{ rows: Omit<Q, "id">[] }["rows"][number]', "x y z"),
    inOrder("typeof spread", "id w h z"),
    inOrder("typeof rest", "h x y z"),
    inOrder('Ints<"x" | "y"> & Ints<"id" | "z">', "x y id z"),
    inOrder('Partial<Ints<Exclude<"x" | "z" | "y", "z">>>', "x y"),
    inOrder("Record<keyof Two, int>", "x y z id h"),
    inOrder("Record<Axis, int>", "y x"),
    inOrder("Record<(typeof KEYS)[number], int>", "y x"),
    inOrder('Record<{ axis: "x" | "y" }["axis"], int>', "x y"),
    ['$read<["y" | "x", Record<keyof P, int>]>()', "y 1 2", ["y", { x: 1, y: 2 }]],

    ...[
      "Readonly<Person>",
      "Partial<Person>",
      "Flat<Person>",
      "typeof copy",
      'Omit<Resident, "zip">',
    ].map((type) => [`$readParse<${type}>()`, "Ann Lee, Oslo", ANN]),
    ["$readParse<Partial<Person>>()", ", Oslo", { city: "Oslo" }],
    ["$readParse<Resident>()", "Ann Lee, Oslo, 5", { ...ANN, zip: 5 }],
    ['$readParse<Sep<";">>()', "1;2", { x: 1, y: 2 }],
    ['$readParse<Readonly<Format<"{y:int}/{x:int}">>>()', "1/2", { y: 1, x: 2 }],
    ["$read<Readonly<Columns<{ a: int[]; b: int[] }, 2>>>()", "1 2 3 4", { a: [1, 3], b: [2, 4] }],
    ["$read<[Readonly<Vec<int, 2>>, Mutable<Readonly<Counted<int>>>]>()", "1 2 1 3", [[1, 2], [3]]],
    ['$readParse<Readonly<Split<[int, string], ",">>>()', "1,a b", [1, "a b"]],
    ['$readParse<Split<Readonly<Vec<int, 2>>, ",">>()', "1,2,3", fails({ text: "3" })],
    [
      "$read<[Readonly<Index1>, Readonly<Chars>, Readonly<Int8Array>]>()",
      "1 ab 3",
      [0, ["a", "b"], Int8Array.of(3)],
    ],
    ["$read<Readonly<Word>>()", "a", expect.objectContaining({ text: "a!" })],
    ["$read<(int & (0 | 1))[]>()", "1 2", fails({ text: "2" })],
  ],
  { prelude },
);
