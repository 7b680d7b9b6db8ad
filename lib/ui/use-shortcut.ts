import browser from "webextension-polyfill";
import { useAnswer } from "./use-answer";

/** The keys that the browser has for one of the manifest's commands, if it has any. */
export function useShortcut(command: string): string | undefined {
  const commands = useAnswer(() => browser.commands.getAll(), []).value;
  return commands?.find(({ name }) => name === command)?.shortcut;
}
