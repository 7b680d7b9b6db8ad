import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { type StringName, t } from "../../../../platform/strings";
import { Check, Field } from "../../../../ui/field";
import { useAnswer } from "../../../../ui/use-answer";
import { sendToCapture } from "../../../capture/index";

interface FileSettingProps {
  label: StringName;
  message: "saveInbox" | "saveJournal" | "saveArticles";
  stored: string;
  /** What holds while the field is empty. */
  placeholder?: string;
}

function FileSetting({ label, message, stored, placeholder }: FileSettingProps): VNode {
  const [typed, setTyped] = useState<string>();
  const { problem } = useAnswer(
    () =>
      typed === undefined ? undefined : sendToCapture(message, { file: typed }).then(() => typed),
    [typed],
  );
  return (
    <Field
      label={t(label)}
      value={typed ?? stored}
      {...{ problem, placeholder }}
      onInput={setTyped}
    />
  );
}

/** What holds where no rule says otherwise. */
interface Defaults {
  inbox: string;
  articles: string;
  journal: string;
  hasDailyNote?: boolean;
  alwaysShowsOrg?: boolean;
  saveImages: boolean;
  savePdfs: boolean;
}

export function DefaultsCard(props: Defaults): VNode {
  const { inbox, articles, journal, hasDailyNote, saveImages, savePdfs } = props;
  return (
    <section class="card stack inbox" aria-labelledby="defaults">
      <h2 id="defaults">{t("defaults")}</h2>
      <FileSetting label="inboxFile" message="saveInbox" stored={inbox} />
      <FileSetting
        label="articlesFolder"
        message="saveArticles"
        stored={articles}
        placeholder={t("articlesInInbox")}
      />
      <FileSetting
        label="journalFile"
        message="saveJournal"
        stored={hasDailyNote ? "" : journal}
        placeholder={hasDailyNote ? t("journalIsDaily") : journal}
      />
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
      <Check
        label={t("alwaysShowOrg")}
        checked={props.alwaysShowsOrg === true}
        onChange={(on) => void sendToCapture("saveOrgOptions", { on })}
      />
    </section>
  );
}
