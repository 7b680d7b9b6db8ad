import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { completerOf } from "../../../core/search/complete";
import { t } from "../../../platform/strings";
import { Dialog } from "../../../ui/dialog";
import { Picker } from "../../../ui/picker";

const MAX_SHOWN = 100;

export interface MenuItem {
  text: string;
  badge?: string;
  run: () => void;
}

interface MenuProps {
  title: string;
  items: MenuItem[];
  onClose: () => void;
}

/** A list to pick one thing from, by typing a part of its name. */
export function Menu({ title, items, onClose }: MenuProps): VNode {
  const [typed, setTyped] = useState("");
  const byText = useMemo(
    () => new Map(items.map((item) => [item.text.normalize("NFC"), item])),
    [],
  );
  const complete = useMemo(() => completerOf([...byText.keys()]), []);
  const choices = complete(typed, MAX_SHOWN).map((choice) => ({
    ...choice,
    badge: byText.get(choice.text)?.badge,
  }));
  return (
    <Dialog title={title} onClose={onClose}>
      <Picker
        label={title}
        bare
        placeholder={t("libraryMenuHint")}
        value={typed}
        onInput={setTyped}
        choices={() => choices}
        onChoose={({ text }) => {
          onClose();
          byText.get(text)?.run();
        }}
      />
      {!choices.length && (
        <p class="muted">{t(items.length ? "libraryMenuNoMatch" : "libraryNoHistory")}</p>
      )}
    </Dialog>
  );
}
