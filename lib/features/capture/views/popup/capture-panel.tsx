import type { ComponentChildren, ComponentType, VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { PopupTab } from "../../../../ui/popup-tab";
import type { Offers, Suggestions } from "../offers";
import { CaptureForm } from "./capture-form";
import "./capture-panel.css";
import type { SeriesFormProps } from "./series-form";

interface CapturePanelProps {
  tab: PopupTab;
  offers?: Offers;
  suggestions?: Suggestions;
  /** Buttons for other ways to take from the page. */
  tools?: ComponentChildren;
}

export function CapturePanel({ tab, offers, suggestions, tools }: CapturePanelProps): VNode {
  const [series, setSeries] = useState<{ SeriesForm: ComponentType<SeriesFormProps> }>();
  // The list is below the fold, so the first paint does not wait for it.
  const [below, setBelow] = useState<typeof import("./latest")>();
  useEffect(() => void import("./latest").then(setBelow), []);
  const showSeries = (): void => void import("./series-form").then(setSeries);
  return (
    <>
      {series ? (
        <series.SeriesForm url={tab.url} onBack={() => setSeries(undefined)} />
      ) : (
        <CaptureForm tab={tab} tools={tools} suggestions={suggestions} onSeries={showSeries} />
      )}
      {below && <below.Latest tab={tab} offers={offers} />}
    </>
  );
}
