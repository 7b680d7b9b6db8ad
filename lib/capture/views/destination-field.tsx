import type { ComponentChildren, Ref, VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { send } from "../../messages/send";
import { describeDestination, parseDestination } from "../../routing/rule";
import { fold, matcher } from "../../search/match";
import { type Choice, Picker } from "../../ui/picker";
import { t } from "../../ui/strings";
import { useAnswer } from "../../ui/use-answer";

const SHOWN = 7;

interface DestinationFieldProps {
  value: string;
  onInput: (text: string) => void;
  problem?: string;
  inputRef?: Ref<HTMLInputElement>;
  children?: ComponentChildren;
}

/** The places that match what is typed. A place that does not exist yet comes last. */
function complete(places: { text: string; folded: string }[], query: string): Choice[] {
  const typed = parseDestination(query);
  const exact = typed && fold(describeDestination(typed));
  const match = matcher(query.replace(/[›>:]/g, " "));
  const choices: Choice[] = [];
  for (const { text, folded } of places) {
    const ranges = (choices.length < SHOWN || folded === exact) && match(folded);
    if (ranges && folded === exact) choices.unshift({ text, ranges });
    else if (ranges) choices.push({ text, ranges });
  }
  const isNew = typed && fold(choices[0]?.text ?? "") !== exact;
  const shown = choices.slice(0, isNew ? SHOWN - 1 : SHOWN);
  const isListed = shown.some(({ text }) => text === query);
  return isNew && !isListed ? [...shown, { text: query, ranges: [], badge: t("newPlace") }] : shown;
}

/** Completes over files and headings. The notes folder is read only once the field is used. */
export function DestinationField(props: DestinationFieldProps): VNode {
  const [used, setUsed] = useState(false);
  const known = useAnswer(
    () => (used ? send("destinations", { inNotes: false }) : undefined),
    [used],
  );
  const all = useAnswer(() => (used ? send("destinations", { inNotes: true }) : undefined), [used]);
  const destinations = all.value ?? known.value;
  const places = useMemo(
    () =>
      (destinations ?? []).map(describeDestination).map((text) => ({ text, folded: fold(text) })),
    [destinations],
  );
  return (
    <Picker
      {...props}
      label={t("destination")}
      placeholder={t("destinationExample")}
      choices={(typed) => complete(places, typed ? props.value : "")}
      onFocus={() => setUsed(true)}
    />
  );
}
