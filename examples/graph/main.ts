// Shortest paths from vertex 1 in a directed graph. The whole input is one type.
import { $read, println, type Index1, type int, type Vec } from "inputln";

interface Graph {
  n: int;
  m: int;
  edges: Vec<{ from: Index1; to: Index1; weight: int }, "m">;
}

const { n, edges } = $read<Graph>();

const distances = Array.from({ length: n }, (_, vertex) => (vertex === 0 ? 0 : Infinity));
for (let round = 1; round < n; round++) {
  for (const { from, to, weight } of edges) {
    distances[to] = Math.min(distances[to], distances[from] + weight);
  }
}
println(distances.map((distance) => (distance === Infinity ? "-" : distance)));
