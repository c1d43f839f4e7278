import { $read, println, type Index1, type int, type Vec } from "inputln";

/** Reads a count, and prints the answer to each of that many cases. */
export function $cases<T>(solve: (test: T) => unknown): void {
  for (let left = $read<int>(); left > 0; left--) println(solve($read<T>()));
}

/** Reads `n m`, and then `m` edges with a weight each. Gives the edges that leave each node. */
export function $graph<Weight>(): [to: number, weight: Weight][][] {
  const { n, edges } = $read<{ n: int; m: int; edges: Vec<[Index1, Index1, Weight], "m"> }>();
  const graph = Array.from({ length: n }, (): [number, Weight][] => []);
  for (const [from, to, weight] of edges) graph[from].push([to, weight]);
  return graph;
}

/** Reads `h w`, and then that many rows and columns of cells. */
export function $grid<Cell>(): Cell[][] {
  const [h, w] = $read<[int, int]>();
  return $read<Cell[][]>(h, w);
}
