/** A new user's first settings, taken from the folder that they have connected. */
import { formatOf } from "../../../core/notes/format";
import type { NotesApp } from "../../../core/notes/vault/app";
import type { FolderSurvey } from "../../../core/protocol/app";
import { ask } from "../../../platform/hosts/ask";
import { type Connection, recentConnection } from "../../../platform/hosts/connection";
import { announceChange } from "../../../platform/store/changes";
import { readSetting } from "../../../platform/store/setting";
import { db } from "../store/database";
import { type ArticlesPlace, articlesPlace, inboxFile, storedRules } from "../store/settings";
import { currentApp } from "./app/current-app";
import { routeWaiting } from "./route-waiting";

let isSettled = false;
let surveyed: string | undefined;
let adopting: Promise<void> | undefined;

/** Whoever has a rule, an inbox of their own or a filed capture keeps what they have. */
async function isNewUser(): Promise<boolean> {
  const [rules, inbox, articles] = await Promise.all([
    storedRules.get(),
    readSetting("inbox"),
    articlesPlace.get(),
  ]);
  if (rules.length || inbox !== undefined || articles) return false;
  return !(await db.captures.filter(({ state }) => state !== "waiting").first());
}

function articlesIn(app: NotesApp, { clippings, denote }: FolderSurvey): ArticlesPlace | undefined {
  if (app.kind === "logseq") return { file: app.pages || "./" };
  // Someone who chose a folder inside the vault has said where their clippings go.
  if (app.kind === "obsidian") return { file: clippings ?? (app.inside ? "./" : "Clippings/") };
  return denote === undefined ? undefined : { file: denote || "./", template: "denote" };
}

function inboxIn(app: NotesApp, { inbox, denote }: FolderSurvey): string | undefined {
  if (app.kind === "logseq") return inbox ?? `${app.pages}Inbox.${app.format}`;
  if (denote !== undefined && app.kind === "none") return inbox ?? "inbox.org";
  return inbox && formatOf(inbox) === "md" && inbox !== "inbox.md" ? inbox : undefined;
}

async function adopt(): Promise<void> {
  isSettled = !(await isNewUser());
  const { state, notes, chosen }: Partial<Connection> = isSettled ? {} : await recentConnection();
  const folder = `${notes} ${chosen?.chosenAt}`;
  if (state !== "connected" || surveyed === folder) return;
  const [app, survey] = await Promise.all([currentApp(), ask("surveyFolder", {})]);
  surveyed = folder;
  const [articles, inbox] = [articlesIn(app, survey), inboxIn(app, survey)];
  if (!(articles ?? inbox) || !(await isNewUser())) return;
  const formerInbox = await inboxFile.get();
  if (articles) await articlesPlace.set(articles);
  if (inbox) await inboxFile.set(inbox);
  await routeWaiting(formerInbox);
  announceChange();
}

/** Routing and delivery wait for this. A folder that cannot be read changes no setting. */
export async function adoptFolder(): Promise<void> {
  if (isSettled) return;
  await (adopting ??= adopt()
    .catch(() => undefined)
    .finally(() => (adopting = undefined)));
}
