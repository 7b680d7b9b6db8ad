import { announceChange } from "../store/changes";
import { setting } from "../store/setting";
import { DEFAULT_SETTINGS, type Settings } from "./settings";

const stored = setting<Partial<Settings>>("dictionary", {});
let turn: Promise<unknown> = Promise.resolve();

export async function getSettings(): Promise<Settings> {
  return { ...DEFAULT_SETTINGS, ...(await stored.get()) };
}

/** Changes take turns, so that two quick ones do not undo each other. */
export function changeSettings(changes: Partial<Settings>): Promise<void> {
  const change = async (): Promise<void> => {
    await stored.set({ ...(await stored.get()), ...changes });
    announceChange();
  };
  const done = turn.then(change, change);
  turn = done;
  return done;
}
