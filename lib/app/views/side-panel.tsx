import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import browser from "webextension-polyfill";
import { HighlighterButton } from "../../features/highlights/views/highlighter-button";
import { highlightsPanel } from "../../features/highlights/views/panel";
import { relatedPanel } from "../../features/library/views/beside/panel";
import { popupTab } from "../../ui/popup-tab";
import { useAnswer } from "../../ui/use-answer";
import { Popup } from "./popup";
import { FirstPanel } from "./popup-tabs";

/** A number that rises when another tab comes to the front, or the one there loads a page. */
function useTabChanges(): number {
  const [changes, setChanges] = useState(0);
  useLayoutEffect(() => {
    const count = (): void => setChanges((before) => before + 1);
    browser.tabs.onActivated.addListener(count);
    browser.tabs.onUpdated.addListener((_, { url, status }, { active }) => {
      if (active && (url || status)) count();
    });
  }, []);
  return changes;
}

/** The popup's view beside the page. It stays open, and follows the tab in front. */
export function SidePanel(): VNode | null {
  const tab = useAnswer(popupTab, [useTabChanges()]).value;
  return tab ? (
    <Popup
      tab={tab}
      first={FirstPanel}
      others={[highlightsPanel, relatedPanel]}
      tools={[HighlighterButton]}
    />
  ) : null;
}
