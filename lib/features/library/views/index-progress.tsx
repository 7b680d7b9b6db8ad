import type { VNode } from "preact";
import { t } from "../../../platform/strings";
import "./index-progress.css";

export function IndexProgress({ done, total }: { done: number; total: number }): VNode {
  return (
    <label class="notice index-progress">
      {t("libraryIndexing", done.toLocaleString(), total.toLocaleString())}
      <progress value={done} max={total} />
    </label>
  );
}
