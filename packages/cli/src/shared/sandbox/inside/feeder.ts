// Gives each marker its text as the program reaches it.
import { Draft, TooLarge, Unmet, type Drafted, type Recipe } from "#samples/generate";
import type { Outcome, Program } from "../messages.js";

export interface Listener {
  readonly onMarker: () => void;
  readonly onProgress: () => void;
  readonly end: (kind: Outcome["kind"], reason: string) => never;
}

type Reader = (...args: unknown[]) => unknown;

const NO_MARKER =
  "the program reads input that no marker asks for, as a function such as readInt does. Only a marker has a type to generate from";

export class Feeder {
  private readonly draft: Draft;
  private pending = "";
  private isReading = false;
  private hasEnded = false;
  /** `isEof` has said no, and no marker has come since. */
  private isPromised = false;

  constructor(
    private readonly markers: Program["markers"],
    recipe: Recipe,
    private readonly listener: Listener,
  ) {
    this.draft = new Draft(recipe, listener.onProgress);
  }

  get drafted(): Drafted {
    return this.draft.drafted;
  }

  /** A marker that looks past its own text, as `$readAll` does, makes that the end of the input. */
  take(): string {
    const { pending } = this;
    if (pending === "" && !this.isReading && !this.hasEnded) {
      this.listener.end("impossible", NO_MARKER);
    }
    this.hasEnded ||= pending === "";
    this.pending = "";
    return pending;
  }

  isEof(): boolean {
    this.isPromised ||= !this.hasEnded && this.draft.hasMore();
    return (this.hasEnded = !this.isPromised);
  }

  /** The marker's own reader, after its text has been made. */
  fed(id: number, read: Reader): Reader {
    const use = this.markers[id] as Program["markers"][number];
    const { marker, place } = use;
    return (...args) => {
      const mayEnd = marker === "$tryInput" || marker === "$scanline" || this.draft.mayEndAt(id);
      try {
        if (!(mayEnd ? this.isEof() : this.hasEnded)) {
          this.pending += this.draft.textFor(id, use, args);
        }
      } catch (error) {
        if (!(error instanceof Unmet)) throw error;
        this.listener.end(
          error instanceof TooLarge ? "too large" : "unmet",
          `${place}: ${error.message}`,
        );
      }
      this.isPromised = false;
      this.hasEnded ||= marker === "$table" || (marker === "$lines" && args.length === 0);
      this.listener.onMarker();
      this.isReading = true;
      try {
        return read(...args);
      } catch (error) {
        const { name, message, kind } = error as Error & { kind?: string };
        const why =
          kind === "eof"
            ? "no input is left for it, or its check refuses the answer"
            : `it does not read the text that was made for it: ${message}`;
        if (name === "InputError" && !(mayEnd && kind === "eof")) {
          this.listener.end("unmet", `${place}: ${why}`);
        }
        throw error;
      } finally {
        this.isReading = false;
      }
    };
  }
}
