import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { send } from "../messages/send";
import { Field } from "../ui/field";
import { t } from "../ui/strings";
import { useAnswer } from "../ui/use-answer";

export function InboxField({ inbox }: { inbox: string }): VNode {
  const [typed, setTyped] = useState<string>();
  const { problem } = useAnswer(
    () => (typed === undefined ? undefined : send("saveInbox", { file: typed }).then(() => typed)),
    [typed],
  );
  return (
    <div class="card inbox">
      <Field label={t("inboxFile")} value={typed ?? inbox} problem={problem} onInput={setTyped} />
    </div>
  );
}
