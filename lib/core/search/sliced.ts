/** Work that stops now and then, so that its caller can let other work through or give it up. */
export type Sliced<T> = Generator<void, T>;

/** Lets other work go first. */
export type Pause = () => Promise<void>;

export interface Turns {
  pause: Pause;
  /** Rejects when the search is no longer wanted. */
  pauseOrGiveUp: Pause;
}

const SLICE_MS = 10;

/** A pause that does nothing until a slice of time has passed since the last. */
export function nowAndThen(pause: Pause): Pause {
  let since = Date.now();
  return async () => {
    if (Date.now() - since < SLICE_MS) return;
    await pause();
    since = Date.now();
  };
}

export async function inSlices<T>(work: Sliced<T>, pause: Pause): Promise<T> {
  for (const breathe = nowAndThen(pause); ; await breathe()) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
