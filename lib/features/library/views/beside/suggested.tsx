import type { VNode } from "preact";
import { describeDestination } from "../../../../core/routing/rule";
import { formatTags, parseTags } from "../../../../core/routing/tags";
import { tagKey } from "../../../../core/search/filters";
import { t } from "../../../../platform/strings";
import { useAnswer } from "../../../../ui/use-answer";
import type { SuggestedProps } from "../../../capture/views/index";
import { send } from "../../send";
import "./suggested.css";

function Chip(props: { name: string; label: string; isOn: boolean; onClick: () => void }): VNode {
  const { name, label, isOn, onClick } = props;
  return (
    <button type="button" title={label} aria-label={label} aria-pressed={isOn} onClick={onClick}>
      <span class="clip">{name}</span>
    </button>
  );
}

/** The place and the tags of the notes that are like the page. None is taken without a click. */
export function Suggested({ tab, destination, tags, change }: SuggestedProps): VNode | null {
  const found = useAnswer(() => send("relatedNotes", { tabId: tab.id }), []).value;
  if (!found?.destination && !found?.tags.length) return null;
  const place = found.destination && describeDestination(found.destination);
  const typed = parseTags(tags);
  return (
    <div class="row wrap suggested" role="group" aria-labelledby="suggested">
      <span id="suggested" class="label" title={t("suggestedWhy")}>
        {t("suggested")}
      </span>
      {place && (
        <Chip
          name={t("suggestedPlace", place)}
          label={t("suggestedPlace", place)}
          isOn={destination === place}
          onClick={() => change({ destination: destination === place ? undefined : place })}
        />
      )}
      {found.tags.map((tag) => {
        const others = typed.filter((each) => tagKey(each) !== tagKey(tag));
        const isOn = others.length < typed.length;
        const onClick = (): void => change({ tags: formatTags(isOn ? others : [...typed, tag]) });
        const name = `#${tag}`;
        return <Chip key={tag} label={t("suggestedTag", name)} {...{ name, isOn, onClick }} />;
      })}
    </div>
  );
}
