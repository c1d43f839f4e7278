import { println, type int, type Vec } from "inputln";
import { $cases, $graph, $grid } from "./library.js";

$cases<{ n: int; a: Vec<int, "n"> }>(({ a }) => Math.max(...a));

const roads = $graph<bigint>();
println(roads[0].reduce((sum, [, toll]) => sum + toll, 0n));

const maze = $grid<"#" | ".">();
println(maze.flat().filter((cell) => cell === ".").length);
