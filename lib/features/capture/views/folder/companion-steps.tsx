import type { VNode } from "preact";
import { useState } from "preact/hooks";
import browser from "webextension-polyfill";
import { COMMAND_KEY } from "../../../../platform/store/notes-folder";
import { readSetting } from "../../../../platform/store/setting";
import { t } from "../../../../platform/strings";
import { CopyButton } from "../../../../ui/copy-button";
import { Segments } from "../../../../ui/segments";
import { useAnswer, useChanges } from "../../../../ui/use-answer";

/** Until the companion has answered once, only the user knows how they got Baleen. */
const WAYS = {
  packed: { hint: "connectPacked", command: "baleen" },
  checkout: { hint: "connectCheckout", command: "npm run -s baleen --" },
} as const;

function Command({ text }: { text: string }): VNode {
  return (
    <div class="row">
      <pre class="grow">{text}</pre>
      <CopyButton text={() => text} />
    </div>
  );
}

/** The commands that connect the companion to a notes folder. */
export function CompanionSteps({ isConnected }: { isConnected: boolean }): VNode {
  const known = useAnswer(() => readSetting<string>(COMMAND_KEY), [useChanges()]).value;
  const [way, setWay] = useState<keyof typeof WAYS>("packed");
  const command = known ?? WAYS[way].command;
  const { version } = browser.runtime.getManifest();
  return (
    <>
      {!known && (
        <Segments
          label={t("connectWay")}
          value={way}
          onChange={setWay}
          options={[
            { value: "packed", label: t("connectWayPacked") },
            { value: "checkout", label: t("connectWayCheckout") },
          ]}
        />
      )}
      {!known && <p>{t(WAYS[way].hint)}</p>}
      {!known && way === "packed" && <Command text={`npm install -g ./baleen-${version}.tgz`} />}
      <p>{t(isConnected ? "connectOther" : "connectHow")}</p>
      <Command text={`${command} connect`} />
      <p class="muted">
        {t("doctorHint")} <code>{command} doctor</code>
      </p>
    </>
  );
}
