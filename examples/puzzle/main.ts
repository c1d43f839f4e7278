// A puzzle in three sections: a map of heights, named places, and orders of two forms.
import { $read, println, type Block, type Digits, type Format, type Row } from "inputln";

type Place = Format<"{name:string} at ({x:int},{y:int})">;
type Order =
  | Format<"{who:string} {verb:'walks'|'runs'} {way:'N'|'E'|'S'|'W'}{steps:int}">
  | Format<"{who:string} {verb:'joins'} {other:string}">;

const { heights, places, orders } = $read<{
  heights: Block<Digits[]>;
  places: Block<Place[]>;
  orders: Row<Order>[];
}>();

const WAYS = { N: [0, -1], E: [1, 0], S: [0, 1], W: [-1, 0] };
const where = new Map(places.map(({ name, x, y }) => [name, [x, y]]));
for (const order of orders) {
  const [x, y] = where.get(order.verb === "joins" ? order.other : order.who) ?? [0, 0];
  const [dx, dy] = order.verb === "joins" ? [0, 0] : WAYS[order.way].map((d) => d * order.steps);
  where.set(order.who, [x + dx, y + dy]);
}
for (const [name, [x, y]] of where) println(`${name} stands at height ${heights[y][x]}`);
