import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../platform/strings";
import { useAnswer, useChanges } from "../../../ui/use-answer";
import type { CaptureSummary } from "../capture";
import { send } from "../send";
import { destinationFiles, stuckRows } from "../store/captures";
import { CaptureRow } from "./capture-row";
import "./captures-page.css";
import { DeletedCard } from "./deleted-card";
import { FileOutline } from "./file-outline";

const PAGE = 20;

async function stuckCaptures(count: number): Promise<CaptureSummary[]> {
  const rows = await stuckRows().limit(count).toArray();
  return send("summaries", { ids: rows.map(({ captureId }) => captureId) });
}

/** What is stuck and why, then each destination as an outline. It needs no companion. */
export function CapturesPage(): VNode {
  const changes = useChanges();
  const [count, setCount] = useState(PAGE);
  const files = useAnswer(() => destinationFiles(count), [count, changes]).value;
  const [stuckCount, setStuckCount] = useState(PAGE);
  const stuck = useAnswer(() => stuckCaptures(stuckCount), [stuckCount, changes]).value ?? [];
  return (
    <>
      {stuck.length > 0 && (
        <section class="card stack" aria-labelledby="stuck">
          <h2 id="stuck">{t("capturesStuck")}</h2>
          <p class="muted">{t("capturesStuckIntro")}</p>
          <ul class="plain-list">
            {stuck.map((capture) => (
              <CaptureRow key={capture.id} capture={capture} showPlace />
            ))}
          </ul>
          {stuck.length === stuckCount && (
            <div>
              <button type="button" class="quiet" onClick={() => setStuckCount(stuckCount * 4)}>
                {t("capturesStuckMore")}
              </button>
            </div>
          )}
        </section>
      )}
      <DeletedCard />
      <p class="muted">{t("capturesIntro")}</p>
      {files?.length === 0 && <p class="card muted">{t("capturesEmpty")}</p>}
      {files?.map((file) => (
        <FileOutline key={file} file={file} />
      ))}
      {files?.length === count && (
        <div>
          <button type="button" onClick={() => setCount(count * 2)}>
            {t("showMoreFiles")}
          </button>
        </div>
      )}
    </>
  );
}
