import { fails, testTable } from "../support/table.mjs";

const prelude = `
interface Base<T> { id: T }
interface Middle extends Base<int> { name: string }
interface Leaf extends Middle { on: boolean }
type Axis = "b" | "a";
type Pair<T> = readonly [T, T];`;

testTable(
  [
    [
      "$read<Columns<[Uint8Array, Float64Array, Int32Array]>>()",
      "1 2 3\n4 -.5 -0\r\n5  6. 7\n8 1e1\n9 1 -0 2\n",
      [
        Uint8Array.of(1, 4, 5, 8, 1),
        Float64Array.of(2, -0.5, 6, 10, -0),
        Int32Array.of(3, 0, 7, 9, 2),
      ],
    ],
    [
      "$read<Columns<[Int32Array, Uint8ClampedArray]>>(3)",
      "1 2\n3\n256\n5 6\n",
      fails({ line: 3, column: 1, field: "[1][1]" }),
    ],
    ["$read<Columns<[Float64Array, Int32Array]>>(2)", "1 2\n3.0 4.0\n", fails({ text: "4.0" })],
    ["$readParse<Columns<[Int32Array]>>()", "1 2\n3\n", [Int32Array.of(1, 2)]],
    ["[$read<Columns<[Int32Array]>>(2), $read<int>()]", "1 2 3 ", [[Int32Array.of(1, 2)], 3]],
    ["$read<Leaf>()", "1 a y", { id: 1, name: "a", on: true }],
    ['$read<Readonly<Omit<Leaf, "name">>>()', "1 y", { id: 1, on: true }],
    ["$read<{ z: int } & Middle>()", "9 1 a", { z: 9, id: 1, name: "a" }],
    [
      '$read<[Record<"y" | "x", int>, { [K in Axis]: int }]>()',
      "1 2 3 4",
      [
        { y: 1, x: 2 },
        { b: 3, a: 4 },
      ],
    ],
    ["$read<{ 2: int; 1: int }>()", "7 8", { 2: 7, 1: 8 }],
    ["Object.entries($read<{ __proto__: int[]; }>(1))", "1", [["__proto__", [1]]]],
    [
      "$read<{ class: int; io: Vec<[int], 'class'>; error: Set<int>; Set: int; i: int }>(1)",
      "1 2 3 4 5",
      { class: 1, io: [[2]], error: new Set([3]), Set: 4, i: 5 },
    ],
    ["$read<Pair<Pair<int>>>()", "1 2 3 x", fails({ field: "[1][1]" })],
    [
      "[...$lines<[int, string?, ...number[]]>()]",
      "1\n1 a\n1 a 2 3\n",
      [[1], [1, "a"], [1, "a", 2, 3]],
    ],
    ["$readParse<[string, ...int[]]>()", "a 1 x", fails({ field: "[2]" })],
    ["[...$lines<{ a: int; b?: [int, int] }>()]", "1\n1 2 3\n", [{ a: 1 }, { a: 1, b: [2, 3] }]],
    ["$readParse<[int, int | undefined]>()", "1", [1, undefined]],
    [
      '$read<{ h: int; w: int; a: Vec<int, "(h + 1) * w - (w - 1)"> }>()',
      "1 2 7 8 9",
      { h: 1, w: 2, a: [7, 8, 9] },
    ],
    [
      '$read<{ n: int; rows: Vec<{ n: int; a: Vec<int, "n"> }, "n"> }>()',
      "2 1 5 0",
      {
        n: 2,
        rows: [
          { n: 1, a: [5] },
          { n: 0, a: [] },
        ],
      },
    ],
    ['$read<{ n: int; a: Vec<int, "n-1"> }>()', "0", fails({ field: "a", message: /found -1/ })],
    ['$read<{ w: int; rows: Vec<int, "w">[] }>()', "0 1", fails({ text: "1" })],
    [
      "$read<Counted<Counted<[int, int]>>>()",
      "2\n0\n2 1 2\n3 x",
      fails({ field: "[1][1][1]", line: 4 }),
    ],
    ["$read<Counted<[int]>>()", "268435456 1", fails({ kind: "eof", field: "[1][0]" })],
    ["$read<Counted<int>>()", "1.5", fails({ text: "1.5" })],
    [
      "$read<[ReadonlySet<string>, ReadonlyMap<int, readonly int[]>]>(2, 1, 2)",
      "a a 1 2 3",
      [new Set(["a"]), new Map([[1, [2, 3]]])],
    ],
    ["$read<Map<string, int>>()", "a 1 b x", fails({ field: "[1].value" })],
    [
      "$read<[Int8Array, Uint8ClampedArray, Uint32Array, Float32Array, Float64Array]>(1, 1, 2, 1)",
      "-1 255 1 4294967295 0.5 0.1 2",
      [
        Int8Array.of(-1),
        Uint8ClampedArray.of(255),
        Uint32Array.of(1, 4294967295),
        Float32Array.of(0.5),
        Float64Array.of(0.1, 2),
      ],
    ],
    ["$read<Uint8ClampedArray>()", "1 256", fails({ field: "[1]" })],
    ...["1e39", "16777217"].map((text) => ["$read<Float32Array>()", text, fails({ text })]),
    [
      "$read<BigUint64Array>()",
      "0 18446744073709551615 4294967296 -0 ",
      BigUint64Array.of(0n, 2n ** 64n - 1n, 2n ** 32n, 0n),
    ],
    ["$read<BigUint64Array>()", "1 -1 ", fails({ text: "-1" })],
    [
      "$read<Columns<{ u: Int32Array; name: string[]; at: Index1[] }>>()",
      "1 a 1\n2 b 2\n",
      { u: Int32Array.of(1, 2), name: ["a", "b"], at: [0, 1] },
    ],
    [
      '$read<{ m: int; edges: Columns<[Uint8Array, Float64Array], "m"> }>()',
      "1 2 .5",
      { m: 1, edges: [Uint8Array.of(2), Float64Array.of(0.5)] },
    ],
    [
      "$read<{ edges: Columns<{ u: Int32Array; w: Int8Array }> }>(2)",
      "1 1\n2 300",
      fails({ field: "edges[1].w" }),
    ],
    ["$read<Columns<[Int32Array, Line[]]>>(1)", "1 a b\n", [Int32Array.of(1), ["a b"]]],
    ["$read<Line[]>()", "a\n\n b\n", ["a", "", " b"]],
  ],
  { prelude },
);
