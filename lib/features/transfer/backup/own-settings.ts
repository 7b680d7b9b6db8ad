import {
  APP_KEY,
  CHOSEN_KEY,
  COMMAND_KEY,
  FORMER_KEY,
  PICKED_KEY,
} from "../../../platform/store/notes-folder";
import { DAILY_KEY } from "./daily-state";

/** False for a setting that belongs to this profile alone, as a folder's handle does. */
export function isBackedUp(key: string): boolean {
  return ![DAILY_KEY, APP_KEY, CHOSEN_KEY, COMMAND_KEY, FORMER_KEY, PICKED_KEY].includes(key);
}
