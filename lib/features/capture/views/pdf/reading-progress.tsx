import type { VNode } from "preact";
import { useId } from "preact/hooks";
import { t } from "../../../../platform/strings";
import "../../../../ui/job.css";
import { useAnswer, useTicks } from "../../../../ui/use-answer";
import { progressText } from "../../pdf/progress-text";
import { send } from "../../send";

const EVERY_MS = 300;

/** How far the PDF at an address has been read, while it is. */
export function ReadingProgress({ url }: { url: string }): VNode | null {
  const id = useId();
  const all = useAnswer(() => send("pdfsUnderWay", {}), [useTicks(EVERY_MS)]).value;
  const own = all?.filter((each) => url.startsWith(each.url)) ?? [];
  const [first] = own;
  if (!first) return null;
  return (
    <div class="row job">
      <label for={id}>{progressText(first)}</label>
      {first.pages ? (
        <progress id={id} value={first.pagesRead / first.pages} />
      ) : (
        <progress id={id} key="unknown" />
      )}
      <button type="button" onClick={() => own.forEach((each) => void send("cancelPdf", each))}>
        {t("pdfCancel")}
      </button>
    </div>
  );
}
