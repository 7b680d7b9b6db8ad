import { spawnSync } from "node:child_process";

export function quantile(values: number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * share))] ?? NaN;
}

export const median = (values: number[]): number => quantile(values, 0.5);

const TIMED = 'start=$EPOCHREALTIME; "$@" >/dev/null; echo $? $start $EPOCHREALTIME';

/**
 * Milliseconds that a program takes. A small shell starts and times it, since starting one from a
 * process as large as this one would add several milliseconds to a peer's figure.
 */
export function timeProgram(command: string[], statuses: number[] = [0]): number {
  const run = spawnSync("bash", ["-c", TIMED, "bash", ...command], { encoding: "utf8" });
  const [status = NaN, start = NaN, end = NaN] = run.stdout
    .replaceAll(",", ".")
    .split(" ")
    .map(Number);
  if (!statuses.includes(status)) throw new Error(`${command.join(" ")} failed: ${run.stderr}`);
  return (end - start) * 1000;
}
