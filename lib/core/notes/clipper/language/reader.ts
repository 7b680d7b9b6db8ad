import { Refusal } from "../../../refusal";
import { lineNumber, lineStart } from "../../lines";
import { startsAt } from "../../page-values";

const MAX_DEPTH = 100;

/** A mistake that has been given its place. */
export class Mistake extends Refusal {
  constructor(source: string, at: number, cause: string) {
    super(`line ${lineNumber(source, at)}, column ${at - lineStart(source, at) + 1}: ${cause}.`);
  }
}

/** A position in a template's text, which moves on as the text is understood. */
export class Reader {
  at = 0;
  #depth = 0;

  constructor(readonly source: string) {}

  /** Passes over spaces, and says what a sticky pattern finds after them. */
  peek(pattern: RegExp): string | undefined {
    this.at += startsAt(/\s*/y, this.source, this.at)?.length ?? 0;
    return startsAt(pattern, this.source, this.at);
  }

  take(pattern: RegExp): string | undefined {
    const found = this.peek(pattern);
    this.at += found?.length ?? 0;
    return found;
  }

  expect(pattern: RegExp, wanted: string): string {
    return this.take(pattern) ?? this.missing(wanted);
  }

  missing(wanted: string): never {
    const found = this.peek(/[%}]\}|\w{1,20}|\S/y);
    return this.fail(`expected ${wanted}, but ${found ? `found "${found}"` : "the text ends"}`);
  }

  fail(cause: string, at: number = this.at): never {
    throw new Mistake(this.source, at, cause);
  }

  /** Reads something that lies inside another thing. */
  nested<T>(read: () => T): T {
    if (++this.#depth > MAX_DEPTH) this.fail(`this is nested over ${MAX_DEPTH} levels deep`);
    const result = read();
    this.#depth--;
    return result;
  }
}
