import { Refusal } from "../../refusal";

/** About a second of work. Real templates take a thousandth of it. */
const TEMPLATE_STEPS = 60_000_000;
const MAX_LENGTH = 20_000_000;

/** Counts the work of somebody else's template, and stops it before it can freeze a tab. */
export class Budget {
  #left: number;

  constructor(steps: number = TEMPLATE_STEPS) {
    this.#left = steps;
  }

  spend(steps: number): void {
    this.#left -= steps;
    if (this.#left < 0) throw new Refusal("this takes too long on this page");
  }

  /** Joins texts, and refuses as soon as they grow past the limit. */
  join<T>(items: T[], separator: string, write: (item: T, index: number) => string): string {
    let length = 0;
    const texts = items.map((item, index) => {
      const text = write(item, index);
      checkLength((length += text.length + separator.length));
      return text;
    });
    this.spend(items.length * 10);
    return texts.join(separator);
  }
}

export function checkLength(length: number): void {
  if (length > MAX_LENGTH) throw new Refusal("this makes more than 20 million characters");
}
