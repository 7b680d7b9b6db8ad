import type { VNode } from "preact";
import type { Suggestions } from "../../features/capture/views/offers";
import { CapturePanel } from "../../features/capture/views/popup/capture-panel";
import { dictionaryPanel } from "../../features/dictionary/views/panel";
import { HighlighterButton } from "../../features/highlights/views/highlighter-button";
import { restylePanel } from "../../features/restyle/views/panel";
import { isSidePanel } from "../../ui/leave-popup";
import type { Panel } from "../../ui/panel";
import type { PopupTab } from "../../ui/popup-tab";
import { SidePanelButton } from "../../ui/side-panel-button";
import { AFTER_REFILE } from "./offers";

const suggestions: Suggestions = () => import("../../features/library/views/beside/suggested");

export function FirstPanel({ tab }: { tab: PopupTab }): VNode {
  const tools = !isSidePanel() && (
    <>
      <HighlighterButton tab={tab} />
      <SidePanelButton tab={tab} />
    </>
  );
  return <CapturePanel tab={tab} tools={tools} suggestions={suggestions} {...AFTER_REFILE} />;
}

export const OTHER_PANELS: Panel[] = [dictionaryPanel, restylePanel];
