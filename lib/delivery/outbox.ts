import browser from "webextension-polyfill";
import { db } from "../store/database";
import { checkConnection, recentConnection } from "./connection";
import { backOff, deliver } from "./deliver";

const ALARM = "outbox";
const PAGE = 200;

let turn: Promise<unknown> = Promise.resolve();
let running: Promise<void> | undefined;
let queued: Promise<void> | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let absences = 0;
let alarmIsSet: boolean | undefined;

/** Runs `work` between deliveries, so that an undo or a refile never crosses one. */
export function betweenDeliveries<T>(work: () => Promise<T>): Promise<T> {
  const result = turn.then(work);
  turn = result.catch(() => undefined);
  return result;
}

/** How many deliveries wait, counted up to `limit`: IndexedDB counts by walking every row. */
export async function waitingCount(limit: number): Promise<number> {
  return (await db.outbox.limit(limit).primaryKeys()).length;
}

/** A timer dies with the worker; the alarm wakes a stopped one. */
async function keepAlarm(wanted: boolean): Promise<void> {
  if (wanted === alarmIsSet) return;
  alarmIsSet = wanted;
  if (!wanted) await browser.alarms.clear(ALARM);
  else await browser.alarms.create(ALARM, { periodInMinutes: 0.5 });
}

/** Delivers what is due, in order for each file. Returns when to look again. */
async function deliverDue(): Promise<number> {
  const stuck = new Set<string>();
  let next = Infinity;
  for (let after = 0; ;) {
    const rows = await db.outbox.where("position").above(after).limit(PAGE).toArray();
    if (!rows.length) return next;
    for (const { position, file, from, retryAt } of rows) {
      after = position;
      if (stuck.has(file)) continue;
      const isDue = retryAt <= Date.now() || retryAt > Date.now() + backOff(Infinity);
      const again = isDue ? await betweenDeliveries(() => deliver(position)) : retryAt;
      if (again === undefined) continue;
      // A refile can be refused for its own entry's sake, which is no reason for others to wait.
      if (!from) stuck.add(file);
      next = Math.min(next, again);
    }
  }
}

async function pass(): Promise<void> {
  clearTimeout(timer);
  if (!(await waitingCount(1))) return keepAlarm(false);
  await keepAlarm(true);
  const { state } = await recentConnection();
  absences = state === "connected" ? 0 : absences + 1;
  const next = state === "connected" ? await deliverDue() : Date.now() + backOff(absences);
  if (next === Infinity) return keepAlarm(false);
  if (state !== "never") timer = setTimeout(() => void emptyOutbox(), next - Date.now());
}

/** Resolves once every row that is in the outbox now has had its turn. */
export function emptyOutbox(): Promise<void> {
  if (!running) return (running = pass().finally(() => (running = undefined)));
  return (queued ??= running
    .catch(() => undefined)
    .then(() => {
      queued = undefined;
      return emptyOutbox();
    }));
}

/** Tries everything again now, whatever its back-off. */
export async function retryOutbox(): Promise<void> {
  if ((await checkConnection()).state !== "connected") return;
  await betweenDeliveries(() => db.outbox.filter((row) => row.tries > 0).modify({ retryAt: 0 }));
  await emptyOutbox();
}

export function initOutbox(): void {
  browser.alarms.onAlarm.addListener(({ name }) => name === ALARM && void emptyOutbox());
  // The listener makes the browser start the worker, which is all that is needed.
  browser.runtime.onStartup.addListener(() => undefined);
  void emptyOutbox();
}
