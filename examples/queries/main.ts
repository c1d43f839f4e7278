// A stack, driven by queries whose first field says what follows.
import { $read, println, type Counted, type int } from "inputln";

type Query = ["push", int] | ["pop"] | ["repeat", times: int, value: int] | ["sum"];

const stack: number[] = [];
const queries = $read<Counted<Query>>();
for (const query of queries) {
  switch (query[0]) {
    case "push":
      stack.push(query[1]);
      break;
    case "pop":
      println(stack.pop() ?? "empty");
      break;
    case "repeat":
      for (let i = 0; i < query[1]; i++) stack.push(query[2]);
      break;
    case "sum":
      println(stack.reduce((sum, value) => sum + value, 0));
  }
}
