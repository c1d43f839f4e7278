// Each call reads as if its type arguments had been written in the body.
import { expect } from "vitest";
import { fails, testTable } from "../support/table.mjs";

const files = {
  "library.ts": `import { $read, type int } from "inputln";
    class Secret { constructor(readonly text: string) {} static parse(text: string) { return new Secret(text); } }
    let calls = 0;
    export function $cases<T>(solve: (test: T) => unknown) {
      return Array.from({ length: $read<int>() }, () => [++calls > 0, solve($read<T>())]);
    }
    export const $tagged = <T>() => ((pair) => [pair[0].text, pair[1]])($read<[Secret, T]>());
    export function* $shaped<T>({ n }: { n: number }, m = $read<int>()) { yield $read<T[]>(n + m); }
    export default function $one<T>(): T { return $read(); }
    export namespace Deep { export function $two<T>() { return [$one<T>(), $one<T>()]; } }`,
  "barrel.ts": 'export { $cases as each } from "./library";',
};

const prelude = `
import one, * as library from "./library";
import { each } from "./barrel";
function $pair<T>(): [T, T] { return $read<[T, T]>(); }
const $field = <T = string>(name?: string): T => $input<T>(name);
function $maybe<T>() { return $input<T | undefined>(); }
function $orQuit<T>() { return $input<T | "quit">(); }
function $grid<T>(h: number, w: number) { return $read<T[][]>(h, w); }
function $list<T, S extends string = ",">() { return $readParse<Split<T[], S>>(); }
function $csv<T extends object>() { return $readParse<Split<T, ",">>(); }
function $sized<T>() { return $read<{ n: int; body: T }>().body; }
function $upTo<N extends number, T = Between<1, N>>() { return $read<Vec<T, N>>(); }
function $withId<T>() { return $read<T & { id: int }>(); }
function $headed<T extends unknown[]>() { return $readParse<[string, ...T]>(); }
function $frozen<T>() { type Own = Readonly<T>; return $read<NonNullable<Own>>(); }
function $some<T>(): Partial<T> { return $readParse<Partial<T>>(); }
function $every<T>() { return [$tryInput<T>(), $lines<T>(1), $parse<T>("7"), $ask<T>(""), [...$lines<T>()]]; }
function $fit<T extends object, P extends string>(pattern: P) { return $scan<T>(pattern); }
function $twice<T>() { return read(p.array($parser<T>(), 2)); }
function $quad<T>() { return $pair<[T, T]>(); }
function $tree<T>(): unknown[] {
  const [label, children] = $read<[T, int]>();
  return [label, ...Array.from({ length: children }, () => $tree<T>())];
}
function $turns<A, B>(n: number): unknown[] { return n > 0 ? [$read<A>(), ...$other<B, A>(n - 1)] : []; }
function $other<A, B>(n: number): unknown[] { return $turns<A, B>(n); }
function* $each<T>(...labels: string[]): Generator<[string, T]> { for (const label of labels) yield [label, $read<T>()]; }
async function* $later<T>(keep: (value: T) => void) { yield keep($read()); }
async function $soon<T>(keep: (value: T) => void): Promise<T> { keep($read<T>()); return $read(); }
function $defaulted<T>(first: T = $read<T>(), second = $pair<string>()) { return [first, second, $read<T>()]; }
function $outer<T>() { const $inner = <U,>() => [$read<T>(), $read<U>()]; return $inner<string>(); }
function $first<T>(items: T[]) { return items[$read<Index1>()]; }
function kept<T>(run: (keep: (value: T) => void) => unknown) { const all: T[] = []; run((value) => all.push(value)); return all; }
function local() {
  class Word { constructor(readonly text: string) {} static parse(text: string) { return new Word(text + "!"); } }
  return $pair<Word>().map(({ text }) => text);
}
function unexpanded(name = "tagged", ...args: unknown[]) { try { return (library as any)["$" + name](...args); } catch (error) { return String(error); } }
function $or<T>(fallback: T): T { try { return $input<T>(); } catch { return fallback; } }
function $pass<T>(fallback: T, use: (value: T) => void) { use($or(fallback)); }
function $orNumber<T extends number>(fallback: T): T[] { return [$or<T>(fallback)]; }
function $orMode<T extends Mode>(fallback: T): T { return $or<T>(fallback); }
function $withOptions<T>(options: { fallback: T }): { value: T } { return { value: $or(options.fallback) }; }
function $oneOf<T extends string>(...choices: T[]): T { return $read<T>() ?? choices[0]!; }
function $word<T extends string>(word: T): T { return $read<T>() ?? word; }
function $vec<N extends number>(length: N) { return length > 0 ? $read<Vec<int, N>>() : undefined; }
function $count<T extends number = int>(): T { return $read<T>(); }
type Mode = "fast" | "slow";
enum Level { Low = 1, High = 2 }
const first: Index1 = 0, plain = { a: 0, b: 0 };
function $dictionary<T>() { return $readParse<Json<{ [key: string]: T }>>(); }
function $picked<K extends "a" | "b">() { return $readParse<Json<Pick<{ a: int; b: int }, K>>>(); }
function $nesting<T>() {
  const $both = <U,>() => $read<[T, U]>();
  const $twice = <V,>() => [$both<V>(), $both<char>()];
  return $twice<string>();
}
const $named = function go<T>(n: number): T[] { return n > 0 ? [$read<T>(), ...go<T>(n - 1)] : []; };
function* $again<T>(n: number, { m } = { m: 1 }) { var n: number, m: number; yield [n, m, $read<T>()]; }
function $counted<T>(a?: unknown, b = arguments.length) {
  arguments[0] = "set";
  const inner = function (..._: unknown[]) { return arguments.length; };
  return [a, b, [...arguments], (() => ({ arguments }))().arguments === arguments, inner(), $read<T>()];
}
function $strict<T>(n: number) { "use strict"; return $read<T[]>(n); }
function* $lazy<T>(..._: number[]) { yield [arguments.length, $read<T>()]; }
namespace Owner { export const name = "o"; export function $own<T>(this: { name: string }) { return [this.name, $read<T>()]; } }
function $throwing<T>(first = $read<T>()) { return first; }
function $after<T>(tried = attempt(() => $throwing<int>())) { return [tried.ok, $read<T>()]; }
function $around<T>(run: () => unknown) { return [run(), $read<T>()]; }`;

testTable(
  [
    [
      "[$pair<int>(), $pair!<string>(), $pair<Index1>()]",
      "1 2 a b 1 2",
      [
        [1, 2],
        ["a", "b"],
        [0, 1],
      ],
    ],
    ["$pair<u8>()", "1 256", fails({ column: 3, field: "[1]" })],
    ["[$field(), $field<int>(undefined,)]", "Ann Lee\n6", ["Ann Lee", 6]],
    [
      '[$maybe<int>(), $maybe<"a" | "b">(), $maybe<boolean | undefined>()]',
      "\nb\ny",
      [undefined, "b", true],
    ],
    ['[$orQuit<"go" | int>(), $orQuit<string>()]', "QUIT\nQuit now", ["quit", "Quit now"]],
    ["$grid<boolean>($read<int>(), $pair<int>()[0])", "2 1 9 y n", [[true], [false]]],
    [
      '[$list<int>(), $list<string, "|">()]',
      "1,2\na b|c",
      [
        [1, 2],
        ["a b", "c"],
      ],
    ],
    [
      '[$csv<{ a: Line; b: int }>(), $csv<["x", int] | ["y"]>()]',
      "a b,1\nx,2",
      [{ a: "a b", b: 1 }, ["x", 2]],
    ],
    ['$sized<Vec<int, "n-1">>()', "3 7 8 9", [7, 8]],
    ["$upTo<2>()", "1 3", fails({ field: "[1]", expected: "an integer from 1 to 2" })],
    ['$withId<Record<"y" | "x", int>>()', "1 2 3", { y: 1, x: 2, id: 3 }],
    [
      "[$headed<[int, u8?]>(), $headed<int[]>()]",
      "a 1\nb 2 3",
      [
        ["a", 1],
        ["b", 2, 3],
      ],
    ],
    ["$frozen<Vec<Index1, 2>>()", "1 2 3", [0, 1]],
    ["$some<{ a: int; b: int }>()", "1", { a: 1 }],
    ["$every<Index1>()", "1\n2\n3\n4", [0, [1], 6, 2, [3]]],
    ['$fit<[int, int], "{}x{}">("{}x{}")', "1x2", [1, 2]],
    [
      "$twice<[u8, char]>()",
      "1 a 2 b",
      [
        [1, "a"],
        [2, "b"],
      ],
    ],
    ["local()", "a b", ["a!", "b!"]],

    ["((both: [bigint, bigint]) => both)($pair())", "1 2", [1n, 2n]],
    ["((text: string | null) => text)($field())", "a b", "a b"],
    ["[encodeURIComponent($field()), JSON.stringify($field())]", "007\n008", ["007", '"008"']],
    ["((n: int | boolean | undefined) => n)($maybe())", "y", true],
    [
      "library.$cases((test: [int, string]) => test[1].repeat(test[0]))",
      "1 2 ab",
      [[true, "abab"]],
    ],
    ['each<{ n: int; a: Vec<int, "n"> }>(({ a }) => a)', "1 2 4 x", fails({ field: "a[1]" })],
    [
      "[library.$tagged<int>(), one<Index1>(), library.Deep.$two<char>()]",
      "a 1 1 b c",
      [["a", 1], 0, ["b", "c"]],
    ],

    [
      "$quad<char>()",
      "a b c d",
      [
        ["a", "b"],
        ["c", "d"],
      ],
    ],
    ["$tree<string>()", "a 2 b 0 c 1 d 0", ["a", ["b"], ["c", ["d"]]]],
    ["$turns<int, string>(3)", "1 2 3", [1, "2", 3]],
    [
      '((a, b) => [...b, ...a])($each<int>("x"), $each<string>("y", "z"))',
      "1 2 3",
      [
        ["y", "1"],
        ["z", "2"],
        ["x", 3],
      ],
    ],
    ["kept<Index1>((keep) => $later(keep).next())", "1", [0]],
    ["kept<u8>((keep) => $soon(keep))", "1 2", [1]],
    [
      "[$defaulted<Index1>(), $defaulted<bigint>(0n)]",
      "1 a b 2 c d 3",
      [
        [0, ["a", "b"], 1],
        [0n, ["c", "d"], 3n],
      ],
    ],
    ["$outer<int>()", "1 2", [1, "2"]],
    [
      "$nesting<Index1>()",
      "1 2 3 4",
      [
        [0, "2"],
        [2, "4"],
      ],
    ],
    ["$dictionary<u8>()", '{"a": 256}', fails({ field: "a" })],
    ['$picked<"a">()', '{"a": "x"}', fails({ field: "a" })],
    ['$counted<Index1>("a")', "1", ["a", 1, ["set"], true, 0, 0]],
    ["$counted<Index1>(...([7, 8] as [number, number]))", "1", [7, 8, ["set", 8], true, 0, 0]],
    ["$strict<Index1>(1)", "1 2", [0]],
    ["[...$lazy<Index1>(4, 5)]", "1", [[2, 0]]],
    ["Owner.$own<Index1>()", "1", ["o", 0]],
    ["$after<bigint>()", "x 5", [false, 5n]],
    ["$named<Index1>(2)", "1 2", [0, 1]],
    ["[...$again<int>(5)]", "7", [[5, 1, 7]]],

    // An argument is a sample: the context says more, and a literal stands for its kind.
    ...[
      ["number", "$or(0)", "7", 7],
      ["Mode", '$or("fast")', "slow", "slow"],
      ["Mode", '$or("fast")', "other", "fast"],
      ["Index1", "$or(0)", "7", 6],
      ["int | null", "$or(null)", "7", 7],
      ["{ a: Index1; b: hex }", "$or({ a: 0, b: 0 })", "10 10", { a: 9, b: 16 }],
      ["{ a: Index1; b: hex }", "$or(plain)", "10 10", { a: 9, b: 16 }],
      ["{ b: number; a: number }", "$or({ a: 0, b: 0 })", "1 2", { b: 1, a: 2 }],
      ["{ a: int }", "$or(plain)", "1 2", { a: 1, b: 2 }],
      ["[Mode, boolean]", '$or(["fast", false])', "slow y", ["slow", true]],
      ["hex[]", "$or([])", "10", [16]],
      ["Iterable<number>", "$or([0])", "1 2", [1, 2]],
      ["Set<Index1>", "$or(new Set([0]))", "7", new Set([6])],
      ["readonly [number, number]", "$or([0, 0] as const)", "7 8", [7, 8]],
      ["number | undefined", "$or(3)", "\n", 3],
      ['Index1 | "none"', "$or(first)", "none", "none"],
      ["number", "$or(first)", "7", 6],
      ["hex[]", "$orNumber(0)", "10", [16]],
      ["{ value: Mode }", '$withOptions({ fallback: "fast" })', "slow", { value: "slow" }],
      ["string", '$oneOf("a", "b")', "c", fails()],
      ["number", "$count()", "1.5", 1.5],
    ].map(([type, call, ...rest]) => [
      `{ const value: ${type} = ${call}; return value; }`,
      ...rest,
    ]),
    [
      '[$or(0), $or(""), $or(false), $or(0n), $or(Level.Low), $orNumber(0)]',
      "7\nx\ny\n8\n2\n9",
      [7, "x", true, 8n, 2, [9]],
    ],
    ['[$orMode("fast"), $orMode("fast")]', "slow\nother", ["slow", "fast"]],
    [
      '{ let mode: Mode = "fast"; return [$or(mode), $or(mode), (mode = "slow")]; }',
      "slow\nother",
      ["slow", "fast", "slow"],
    ],
    [
      "{ const [a, b] = $or([0, 0]), { c } = $or({ c: false }); return [a, b, c]; }",
      "7 8\ny",
      [7, 8, true],
    ],
    ["{ let got; $pass(0, (value: Index1) => (got = value)); return got; }", "7", 6],
    [
      "[Object.freeze({ a: $or(0) }), Array.of($or(0)), new Map([[$or(0), $or([0])]])]",
      "1\n2\n3\n4",
      [{ a: 1 }, [2], new Map([[3, [4]]])],
    ],
    [
      "{ const $via = <T extends number>(fallback: T) => { const n: number = $or(fallback); return n; }; return $via<Index1>(0); }",
      "7",
      6,
    ],
    ["new Date($or(0)).getTime()", "7", 7],
    ['{ $word("go"); }', "stop", fails()],
    ["$vec(2)", "1 2 3", [1, 2]],

    ["[[1], [2]].map($first)", "1 1", [1, 2]],
    ...["", "3", "() => 1", "{ n: 1, read() {} }"].map((args) => [
      `[unexpanded("shaped", ${args}), $read<int>()]`,
      "1",
      [expect.stringContaining("$shaped was not expanded"), 1],
    ]),
    ["$around<int>(unexpanded)", "1", [expect.stringContaining("$tagged was not expanded"), 1]],
  ],
  { prelude, files },
);
