// Collect the coins before your energy runs out.
//
// Answer with println(). To debug, use console.error().
import { $input, $readParse, isEof, println, type int } from "inputln";

const { width, height } = $readParse<{ width: int; height: int }>();
for (let i = 0; i < height; i++) {
  // row: one row of the map, where # is a wall
  const row = $input<string>();
}

// The game loop: one pass for each turn, until the input ends.
while (!isEof()) {
  // energy: from 0 to 1
  const { x, y, energy } = $readParse<{ x: int; y: int; energy: number }>();
  const coinCount = $readParse<int>();
  for (let i = 0; i < coinCount; i++) {
    const { coinX, coinY, value } = $readParse<{ coinX: int; coinY: int; value: bigint }>();
  }

  // MOVE x y, the cell to go to
  println("MOVE", x, y);
}
