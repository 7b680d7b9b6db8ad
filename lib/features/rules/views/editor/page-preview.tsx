import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { shorten } from "../../../../core/notes/one-line";
import { describeDestination } from "../../../../core/routing/rule";
import { t } from "../../../../platform/strings";
import { Problem } from "../../../../ui/field";
import { Segments } from "../../../../ui/segments";
import { useAnswer, useChanges } from "../../../../ui/use-answer";
import { sendToCapture } from "../../../capture/index";
import type { OpenPage } from "./use-surroundings";

/** Enough to judge a template by. */
const SHOWN = 4000;

/** What the saved rules would write for an open page. Nothing is stored. */
export function PagePreview({ page: { tabId, url } }: { page: OpenPage }): VNode {
  const [kind, setKind] = useState<"article" | "link">("article");
  const id = useMemo(() => crypto.randomUUID(), [tabId, url]);
  const { value, problem } = useAnswer(async () => {
    const request = { id, kind, tabId };
    const { capture } = await sendToCapture("previewRoute", request);
    return { to: capture.destination, entry: await sendToCapture("previewEntry", request) };
  }, [id, kind, useChanges()]);
  return (
    <div class="stack page-preview">
      <div class="row wrap">
        <span class="grow">{value && t("previewGoesTo", describeDestination(value.to))}</span>
        <Segments
          label={t("kind")}
          value={kind}
          onChange={setKind}
          options={[
            { value: "article", label: t("kindArticle") },
            { value: "link", label: t("kindLink") },
          ]}
        />
      </div>
      <Problem text={problem} />
      {value && (
        <pre tabIndex={0} role="region" aria-label={t("previewEntryLabel")}>
          {shorten(value.entry, SHOWN)}
        </pre>
      )}
    </div>
  );
}
