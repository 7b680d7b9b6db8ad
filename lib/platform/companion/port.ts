import browser from "webextension-polyfill";
import { HOST_NAME } from "../../core/protocol/notes";
import type {
  Operation,
  OperationArgs,
  OperationResult,
  Reply,
} from "../../core/protocol/operations";
import { partJoiner, toParts } from "../../core/protocol/parts";
import { Refusal, Unproved } from "../../core/refusal";
import { knownCommand } from "../store/notes-folder";
import { t } from "../strings";

/** The companion did not answer, so it is unknown whether it did what was asked. */
export class CompanionAway extends Refusal {}

/** The browser knows of no companion. */
export class CompanionMissing extends CompanionAway {}

/** An open port keeps the worker and the companion running, so an idle one is closed. */
const IDLE_MS = 25_000;
const ANSWER_MS = 120_000;

interface Link {
  port: browser.Runtime.Port;
  waiting: Map<number, (reply: Reply | CompanionAway) => void>;
  idle?: ReturnType<typeof setTimeout>;
}

let current: Link | undefined;
let calls = 0;

function close(link: Link, reason: string, Kind = CompanionAway): void {
  if (current === link) current = undefined;
  clearTimeout(link.idle);
  link.port.disconnect();
  link.waiting.forEach((settle) => settle(new Kind(reason)));
}

function open(): Link {
  const link: Link = { port: browser.runtime.connectNative(HOST_NAME), waiting: new Map() };
  const receive = partJoiner((reply) => link.waiting.get((reply as Reply).call)?.(reply as Reply));
  link.port.onMessage.addListener(receive);
  link.port.onDisconnect.addListener((port) => {
    const cause = port.error?.message ?? browser.runtime.lastError?.message ?? "";
    const isMissing = /not found|no such native/i.test(cause);
    if (isMissing) close(link, t("errorNoCompanion"), CompanionMissing);
    else close(link, t("errorCompanionStopped"));
  });
  return link;
}

/** A refusal with each command that it names as this user has to type it. */
async function inOwnWords(refusal: Refusal): Promise<Refusal> {
  const command = (await knownCommand.get()) || "baleen";
  refusal.message = refusal.message.replace(/\bbaleen(?= (connect|doctor|set)\b)/g, () => command);
  return refusal;
}

/** Asks the companion, starting it if need be. Its refusal is a Refusal with its own words. */
export async function askCompanion<Name extends Operation>(
  op: Name,
  args: OperationArgs<Name>,
): Promise<OperationResult<Name>> {
  const call = ++calls;
  const parts = toParts({ call, op, args });
  const link = (current ??= open());
  clearTimeout(link.idle);
  const limit = setTimeout(() => close(link, t("errorCompanionSilent")), ANSWER_MS);
  const reply = await new Promise<Reply | CompanionAway>((settle) => {
    link.waiting.set(call, settle);
    try {
      parts.forEach((part) => link.port.postMessage(part));
    } catch {
      close(link, t("errorCompanionStopped"));
    }
  });
  clearTimeout(limit);
  link.waiting.delete(call);
  if (reply instanceof CompanionAway) throw await inOwnWords(reply);
  if (!link.waiting.size) link.idle = setTimeout(() => close(link, ""), IDLE_MS);
  if (!("error" in reply)) return reply.result as OperationResult<Name>;
  throw await inOwnWords(new (reply.unproved ? Unproved : Refusal)(reply.error));
}
