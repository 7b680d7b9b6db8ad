import pLimit from "p-limit";
import type { Job, Outcome } from "./compile";
import type { Values } from "./variables";

const LIMIT_SECONDS = 20;

let worker: Worker | undefined;
const inTurn = pLimit(1);

function run(job: Job): Promise<Outcome> {
  const running = (worker ??= new Worker("/restyle/compile.js"));
  return new Promise((resolve) => {
    const giveUp = (cause: string): void => {
      clearTimeout(timer);
      running.terminate();
      worker = undefined;
      resolve({ mistake: { line: 1, cause } });
    };
    const late = `Compiling was stopped after ${LIMIT_SECONDS} seconds. Look for an endless loop`;
    const timer = setTimeout(() => giveUp(late), LIMIT_SECONDS * 1000);
    running.onerror = ({ message }) => giveUp(`The compiler failed: ${message}`);
    running.onmessage = ({ data }: MessageEvent<Outcome>) => {
      clearTimeout(timer);
      resolve(data);
    };
    running.postMessage(job);
  });
}

/** Compiles a style off the page's thread, one at a time. */
export function compileStyle(source: string, values: Values, mayFetch = true): Promise<Outcome> {
  return inTurn(run, { source, values, mayFetch });
}
