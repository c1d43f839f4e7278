// The average of some numbers, with a fault for `inputln test` to find: it rounds down.
import { $read, println, type Counted, type int } from "inputln";

const marks = $read<Counted<int>>();
println(Math.floor(marks.reduce((sum, mark) => sum + mark) / marks.length));
