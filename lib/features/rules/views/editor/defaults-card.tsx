import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { type StringName, t } from "../../../../platform/strings";
import { Check, Field } from "../../../../ui/field";
import { useAnswer } from "../../../../ui/use-answer";
import { sendToCapture } from "../../../capture/index";

interface FileSettingProps {
  label: StringName;
  message: "saveInbox" | "saveJournal";
  stored: string;
}

function FileSetting({ label, message, stored }: FileSettingProps): VNode {
  const [typed, setTyped] = useState<string>();
  const { problem } = useAnswer(
    () =>
      typed === undefined ? undefined : sendToCapture(message, { file: typed }).then(() => typed),
    [typed],
  );
  return <Field label={t(label)} value={typed ?? stored} problem={problem} onInput={setTyped} />;
}

/** What holds where no rule says otherwise. */
interface Defaults {
  inbox: string;
  journal: string;
  saveImages: boolean;
  savePdfs: boolean;
}

export function DefaultsCard({ inbox, journal, saveImages, savePdfs }: Defaults): VNode {
  return (
    <section class="card stack inbox" aria-labelledby="defaults">
      <h2 id="defaults">{t("defaults")}</h2>
      <FileSetting label="inboxFile" message="saveInbox" stored={inbox} />
      <FileSetting label="journalFile" message="saveJournal" stored={journal} />
      <Check
        label={t("imagesSetting")}
        checked={saveImages}
        onChange={(on) => void sendToCapture("saveImagesSetting", { on })}
      />
      <Check
        label={t("pdfsSetting")}
        checked={savePdfs}
        onChange={(on) => void sendToCapture("savePdfsSetting", { on })}
      />
    </section>
  );
}
