import type { VNode } from "preact";
import { t } from "../../../../platform/strings";
import { useAnswer, useChanges } from "../../../../ui/use-answer";
import { send } from "../../send";
import { CaptureRow } from "../capture-row";
import "./pdf-files.css";
import { ReadingProgress } from "./reading-progress";
import type { PdfRow } from "./use-pdf-files";

/** What has become of each file. One that was undone leaves the list. */
export function PdfList({ rows }: { rows: PdfRow[] }): VNode {
  const ids = rows.flatMap(({ id }) => id ?? []);
  const captures = useAnswer(() => send("summaries", { ids }), [ids.join(), useChanges()]).value;
  return (
    <ul class="plain-list pdf-list" aria-live="polite">
      {rows.map(({ file, url, id, remark }, at) => {
        const capture = captures?.find((each) => each.id === id);
        if (id) return capture && <CaptureRow key={at} capture={capture} showPlace />;
        return (
          <li key={at} class="capture-row">
            <p class="clip">{file.name}</p>
            {url && !remark ? (
              <ReadingProgress url={url} />
            ) : (
              <p class="muted small">{remark ?? t("pdfWaits")}</p>
            )}
          </li>
        );
      })}
    </ul>
  );
}
