import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { type Completer, completerOf } from "../../../../core/search/complete";
import type { Destination } from "../../../../core/routing/rule";
import { t } from "../../../../platform/strings";
import { Picker } from "../../../../ui/picker";

const SHOWN = 7;

/** The folders, notes and headings of the notes folder. They are read once a field is used. */
export interface Places {
  all: Destination[];
  wake: () => void;
}

interface PlaceFieldProps {
  places: Places;
  value: string;
  problem?: string;
  onInput: (value: string) => void;
}

interface CompletedProps extends PlaceFieldProps {
  class: string;
  label: string;
  placeholder: string;
  complete: Completer;
}

/** A rule may name what is not there yet, so a choice is only offered. */
function Completed({ places, complete, class: name, ...props }: CompletedProps): VNode {
  return (
    <div class={name}>
      <Picker
        {...props}
        optional
        choices={(typed) =>
          complete(typed ? props.value : "", SHOWN).filter(({ text }) => text !== props.value)
        }
        onFocus={places.wake}
      />
    </div>
  );
}

export function FileField(props: PlaceFieldProps): VNode {
  const { all } = props.places;
  const complete = useMemo(() => completerOf([...new Set(all.map(({ file }) => file))]), [all]);
  const texts = { label: t("ruleFile"), placeholder: t("ruleFileExample") };
  return <Completed {...props} {...texts} class="file" complete={complete} />;
}

export function HeadingField({ file, ...props }: PlaceFieldProps & { file: string }): VNode {
  const { all } = props.places;
  const complete = useMemo(
    () => completerOf(all.flatMap((place) => (place.file === file.trim() && place.heading) || [])),
    [all, file],
  );
  const texts = { label: t("ruleHeading"), placeholder: t("noHeading") };
  return <Completed {...props} {...texts} class="heading" complete={complete} />;
}
