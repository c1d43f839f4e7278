import { relative } from "node:path";
import { Facts } from "../cache/facts.js";
import { reportFailure } from "../base/failure.js";
import { stopAllOnSignal } from "../process/children.js";
import { colorsFor, visible } from "../base/terminal.js";
import { changeIn } from "./changes.js";

/** Notes what it rests on before it first waits, and ends soon after `signal`. Gives a word on how it went. */
export type Round = (facts: Facts, signal: AbortSignal) => Promise<string>;

function say(text: string): void {
  console.error(colorsFor(process.stderr).dim(`[watch] ${visible(text)}`));
}

async function play(round: Round, facts: Facts, signal: AbortSignal): Promise<void> {
  let result = "Failed";
  try {
    result = await round(facts, signal);
  } catch (error) {
    reportFailure(error);
  }
  if (!signal.aborted) say(`${result}. Waiting for a save; Ctrl-C ends.`);
}

/** Plays a round after each change, until a signal ends this process. */
export async function playRounds(
  round: Round,
  onSignal?: Parameters<typeof stopAllOnSignal>[0],
): Promise<never> {
  stopAllOnSignal(onSignal);
  for (;;) {
    const [facts, controller] = [new Facts(), new AbortController()];
    const played = play(round, facts, controller.signal);
    const changed = await changeIn(facts.all);
    controller.abort();
    await played;
    say(`${relative(".", changed) || "."} changed.`);
  }
}
