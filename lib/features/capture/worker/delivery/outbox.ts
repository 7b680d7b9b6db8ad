import pLimit from "p-limit";
import browser from "webextension-polyfill";
import { ORG_PROTOCOL } from "../../../../core/routing/org-protocol";
import { checkConnection, recentConnection } from "../../../../platform/hosts/connection";
import { oneAtATime } from "../../../../platform/one-at-a-time";
import { capturesIn, waitingCount } from "../../store/captures";
import { db, type OutboxRow } from "../../store/database";
import { adoptFolder } from "../adopt-folder";
import { backOff, deliver } from "./deliver";
import { deliverTogether } from "./deliver-together";
import { lookAtWatched, nextLook } from "./watch";

const ALARM = "outbox";
const PAGE = 2000;
/** From this many rows for one file, they go in one write. */
const BACKLOG = 10;

let timer: ReturnType<typeof setTimeout> | undefined;
let absences = 0;
let alarmIsSet: boolean | undefined;

/** Runs work between deliveries, so that an undo or a refile never crosses one. */
export const betweenDeliveries = pLimit(1);

/** A timer dies with the worker; the alarm wakes a stopped one. */
async function keepAlarm(wanted: boolean): Promise<void> {
  if (wanted === alarmIsSet) return;
  alarmIsSet = wanted;
  if (!wanted) await browser.alarms.clear(ALARM);
  else await browser.alarms.create(ALARM, { periodInMinutes: 0.5 });
}

/** A time far ahead was set before the clock was put back. */
function isDue({ retryAt }: OutboxRow): boolean {
  return retryAt <= Date.now() || retryAt > Date.now() + backOff(Infinity);
}

/** For each file with a backlog, its first rows as far as they are new entries and due. */
function backlogs(rows: OutboxRow[]): number[][] {
  const runs = new Map<string, number[]>();
  const ended = new Set([ORG_PROTOCOL]);
  for (const row of rows) {
    if (row.from || !isDue(row)) ended.add(row.file);
    if (ended.has(row.file)) continue;
    if (!runs.has(row.file)) runs.set(row.file, []);
    runs.get(row.file)?.push(row.position);
  }
  return [...runs.values()].filter((run) => run.length >= BACKLOG);
}

/** Gives each backlog among these rows one write. Returns the rows that still wait. */
async function deliverBacklogs(rows: OutboxRow[]): Promise<OutboxRow[]> {
  const runs = backlogs(rows);
  if (!runs.length) return rows;
  for (const run of runs) await betweenDeliveries(() => deliverTogether(run));
  const left = await db.outbox.bulkGet(rows.map(({ position }) => position));
  return left.filter((row) => row !== undefined);
}

/** A refile, a hand-over or an addition to a filed entry can be refused for its own sake. */
async function holdsUpOthers({ from, file, captureId }: OutboxRow): Promise<boolean> {
  const capture = await db.captures.get(captureId);
  return !from && file !== ORG_PROTOCOL && !capture?.filed && !capture?.joins?.follows;
}

/** Delivers what is due, in order for each file. Returns when to look again. */
async function deliverDue(): Promise<number> {
  const stuck = new Set<string>();
  let next = Infinity;
  for (let after = 0; ;) {
    const page = await db.outbox.where("position").above(after).limit(PAGE).toArray();
    if (!page.length) return next;
    after = page.at(-1)?.position ?? after;
    const left = await deliverBacklogs(page.filter((row) => !stuck.has(row.file)));
    // One write that broke off must not turn a backlog into a write for each of its rows.
    for (const row of await deliverBacklogs(left)) {
      if (stuck.has(row.file)) continue;
      const again = isDue(row) ? await betweenDeliveries(() => deliver(row.position)) : row.retryAt;
      if (again === undefined) continue;
      if (await holdsUpOthers(row)) stuck.add(row.file);
      next = Math.min(next, again);
    }
  }
}

/** With no companion, the desktop still takes org-protocol. The other rows may be very many. */
async function handOverDue(): Promise<void> {
  const latest = await capturesIn(ORG_PROTOCOL).reverse().limit(PAGE).primaryKeys();
  const rows = await db.outbox.where("captureId").anyOf(latest).sortBy("position");
  for (const { position } of rows.filter(isDue)) await betweenDeliveries(() => deliver(position));
}

async function pass(): Promise<void> {
  clearTimeout(timer);
  if (!(await waitingCount(1)) && (await nextLook()) === Infinity) return keepAlarm(false);
  await keepAlarm(true);
  const { state } = await recentConnection();
  absences = state === "connected" ? 0 : absences + 1;
  if (state === "never") return handOverDue();
  let next = Date.now() + backOff(absences);
  if (state === "connected") {
    await adoptFolder();
    await betweenDeliveries(lookAtWatched);
    next = Math.min(await deliverDue(), await nextLook());
  }
  if (next === Infinity) return keepAlarm(false);
  timer = setTimeout(() => void emptyOutbox(), next - Date.now());
}

/** Resolves once every row that is in the outbox now has had its turn. */
export const emptyOutbox = oneAtATime(pass);

/** Tries everything again now, whatever its back-off. */
export async function retryOutbox(): Promise<void> {
  if ((await checkConnection()).state === "away") return;
  await betweenDeliveries(() => db.outbox.filter((row) => row.tries > 0).modify({ retryAt: 0 }));
  await emptyOutbox();
}
