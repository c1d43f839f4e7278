// Keeps the slow requests of a log in JSON lines. Keys that the type does not name pass through.
import { $lines, println, type Between, type Json } from "inputln";

type Event =
  | { kind: "request"; status: Between<100, 599>; ms: number; user: string | null }
  | { kind: "restart" };

for (const event of $lines<Json<Event>>()) {
  if (event.kind === "request" && event.ms > 500) println(JSON.stringify(event));
}
