/** Milliseconds of work between two looks at the thread's messages. */
const STRETCH = 50;

/** Unlike a timer, a message is not held back in a hidden tab. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

export type Pause = () => Promise<void>;

/** Gives a function to await between steps, which lets a cancellation in and throws it. */
export function pauses(signal?: AbortSignal): Pause {
  let last = performance.now();
  return async () => {
    if (performance.now() - last > STRETCH) {
      await nextTask();
      last = performance.now();
    }
    signal?.throwIfAborted();
  };
}
