import type { ComponentType } from "preact";
import type { PopupTab } from "../../../ui/popup-tab";

/** What another feature has to offer once captures have been refiled. */
export interface Offers {
  /** Stands above the latest captures in the popup. */
  Above: ComponentType<{ ids: string[] }>;
  /** The questions that the refile window asks, one at a time, before it closes. */
  after: (ids: string[]) => Promise<Question[]>;
}

export type Question = ComponentType<{ onAnswer: () => void }>;

export interface SuggestedProps {
  tab: PopupTab;
  /** As the fields have them; the destination only if the user has changed it. */
  destination: string | undefined;
  tags: string;
  change: (fields: { destination?: string; tags?: string }) => void;
}

/** Loads what another feature suggests for a page to which no rule applies. */
export type Suggestions = () => Promise<{ Suggested: ComponentType<SuggestedProps> }>;
