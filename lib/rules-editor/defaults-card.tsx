import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { send } from "../messages/send";
import { Check, Field } from "../ui/field";
import { t } from "../ui/strings";
import { useAnswer } from "../ui/use-answer";

/** What holds where no rule says otherwise. */
export function DefaultsCard({ inbox, saveImages }: { inbox: string; saveImages: boolean }): VNode {
  const [typed, setTyped] = useState<string>();
  const { problem } = useAnswer(
    () => (typed === undefined ? undefined : send("saveInbox", { file: typed }).then(() => typed)),
    [typed],
  );
  return (
    <div class="card stack inbox">
      <Field label={t("inboxFile")} value={typed ?? inbox} problem={problem} onInput={setTyped} />
      <Check
        label={t("imagesSetting")}
        checked={saveImages}
        onChange={(on) => void send("saveImagesSetting", { on })}
      />
    </div>
  );
}
