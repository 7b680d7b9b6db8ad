import pLimit from "p-limit";
import { greetCompanion, type Greeting } from "../companion/greet";
import { announceChange } from "../store/changes";
import { type ChosenFolder, chosenFolder } from "../store/notes-folder";
import { t } from "../strings";
import { isAllowed, isGone } from "./access";
import { noteCompanion } from "./both-hosts";
import { type Host, hostOf } from "./host";

/** What the user can do: allow the folder again, find it, or say which of two it is. */
export type Mend = "allow" | "find" | "decide";

/** Whether the notes can be reached. "never" is a profile that has no notes folder yet. */
export interface Connection extends Greeting {
  host: Host;
  mend?: Mend;
  chosen?: Omit<ChosenFolder, "handle"> & { name: string };
}

/** A look costs a round trip, which a burst of captures need not repeat. */
const FRESH_MS = 2000;

let last: { at: number; connection: Connection } | undefined;
/** A look may change the host, so none crosses another, or a change of folder. */
const inTurn = pLimit(1);

function described(chosen: ChosenFolder): Pick<Connection, "host" | "chosen"> {
  const { handle, ...rest } = chosen;
  return { host: hostOf(chosen), chosen: { name: handle.name, ...rest } };
}

function toMend(chosen: ChosenFolder, mend: Mend, problem: string): Connection {
  return { state: "away", notes: "", problem, mend, ...described(chosen) };
}

async function lookInBrowser(chosen: ChosenFolder, isThorough: boolean): Promise<Connection> {
  const { handle } = chosen;
  if (!(await isAllowed(handle))) {
    const lapsed = { ...chosen, isLasting: false };
    if (chosen.isLasting) await chosenFolder.set(lapsed);
    return toMend(lapsed, "allow", t("errorFolderLapsed", handle.name));
  }
  if ((isThorough || last?.connection.mend === "find") && (await isGone(handle))) {
    return toMend(chosen, "find", t("errorFolderGone", handle.name));
  }
  return { state: "connected", notes: "", problem: "", ...described(chosen) };
}

/** Only a thorough look tries for a companion that is not expected, or lists the chosen folder. */
async function look(isThorough: boolean): Promise<Connection> {
  const before = await chosenFolder.get();
  if (before && hostOf(before) === "browser" && !isThorough) return lookInBrowser(before, false);
  const greeting = await greetCompanion();
  if (!before) return { ...greeting, host: "companion" };
  const chosen = await noteCompanion(before, greeting);
  const host = hostOf(chosen);
  if (host === "browser") return lookInBrowser(chosen, isThorough);
  if (host === "undecided") return toMend(chosen, "decide", t("errorTwoFolders"));
  return { ...greeting, ...described(chosen) };
}

async function lookAndTell(isThorough: boolean): Promise<Connection> {
  const connection = await look(isThorough);
  const changed = JSON.stringify(connection) !== JSON.stringify(last?.connection);
  last = { at: Date.now(), connection };
  if (changed) announceChange();
  return connection;
}

/** Whether the notes can be reached right now, and through which host. */
export function checkConnection(): Promise<Connection> {
  return inTurn(lookAndTell, true);
}

function fresh(): Connection | undefined {
  return last && Date.now() - last.at < FRESH_MS ? last.connection : undefined;
}

/** Like `checkConnection`, but cheap enough for every capture. */
export async function recentConnection(): Promise<Connection> {
  return fresh() ?? inTurn(() => fresh() ?? lookAndTell(false));
}

/** A question about the folder that is put once for each look, so once for a burst of captures. */
export function perLook<T>(question: () => Promise<T>): () => Promise<T> {
  const answers = new WeakMap<Connection, Promise<T>>();
  return async () => {
    const connection = await recentConnection();
    const answer = answers.get(connection) ?? question();
    answers.set(connection, answer);
    answer.catch(() => answers.delete(connection));
    return answer;
  };
}

/** What the last look found, if there has been one since the worker started. */
export function lastConnection(): Connection | undefined {
  return last?.connection;
}

/** Changes or forgets the chosen folder. Nothing is written there before the host is settled. */
export function changeChosen(
  change: (chosen: ChosenFolder | null) => ChosenFolder | null,
): Promise<Connection> {
  return inTurn(async () => {
    last = undefined;
    await chosenFolder.set(change(await chosenFolder.get()));
    return lookAndTell(true);
  });
}
