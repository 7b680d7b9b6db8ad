import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { changeBetween } from "../../../core/folder/entries/tag-change";
import { notePath } from "../../../core/notes/note-path";
import { oneLine } from "../../../core/notes/one-line";
import { Refusal } from "../../../core/refusal";
import { parseDestination } from "../../../core/routing/rule";
import { formatTags, parseTags } from "../../../core/routing/tags";
import { type StringName, t } from "../../../platform/strings";
import { DestinationField } from "../../../ui/destination-field";
import { Dialog } from "../../../ui/dialog";
import { Field, Problem } from "../../../ui/field";
import { TagsField } from "../../../ui/tags-field";
import { useAttempt } from "../../../ui/use-answer";
import { knownPlaces, knownTags } from "../../capture/views/index";
import { send } from "../send";
import type { Target } from "../shelf/row";
import { refileAll, tagAll } from "./actions/change";
import type { Library } from "./use-library";
import type { Action } from "./use-outcome";

interface FormProps {
  library: Library;
  title: string;
  hint: StringName;
  start: string;
  field: (value: string, onInput: (text: string) => void) => ComponentChildren;
  /** Refuses what cannot be done, which keeps the dialog open. */
  submit: (value: string) => Action;
}

export function Form({ library, title, hint, start, field, submit }: FormProps): VNode {
  const [value, setValue] = useState(start);
  const [problem, attempt] = useAttempt();
  const close = (): void => library.prompt(undefined);
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    attempt(async () => {
      library.run(submit(value));
      close();
    });
  };
  return (
    <Dialog title={title} onClose={close}>
      <form class="stack" onSubmit={onSubmit}>
        <p class="muted small">{t(hint)}</p>
        <div class="row answer">
          <div class="grow">{field(value, setValue)}</div>
          <button type="button" onClick={close}>
            {t("libraryCancel")}
          </button>
          <button type="submit" class="primary">
            {t("libraryApply")}
          </button>
        </div>
        <Problem text={problem} />
      </form>
    </Dialog>
  );
}

/** The field has the tags that all share. What is added or taken out there, is for each. */
export function tagForm(targets: Target[]): Omit<FormProps, "library"> {
  const [first, ...others] = targets.filter(({ isCapture }) => isCapture).map(({ entry }) => entry);
  const shared = (first?.tags ?? []).filter((tag) =>
    others.every(({ tags }) => tags.includes(tag)),
  );
  return {
    title: others.length
      ? t("libraryTagMany", others.length + 1)
      : t("libraryTagOne", first?.title ?? ""),
    hint: "libraryTagHint",
    start: shared.length ? `${formatTags(shared)} ` : "",
    field: (value, onInput) => <TagsField known={knownTags} value={value} onInput={onInput} />,
    submit: (value) => (progress) =>
      tagAll(targets, changeBetween(shared, parseTags(value)), progress),
  };
}

export function refileForm(targets: Target[]): Omit<FormProps, "library"> {
  const [first, ...others] = targets.filter(({ isCapture }) => isCapture);
  return {
    title: others.length
      ? t("refileMany", others.length + 1)
      : t("refileOne", first?.entry.title ?? ""),
    hint: "refileHint",
    start: "",
    field: (value, onInput) => (
      <DestinationField known={knownPlaces} value={value} onInput={onInput} />
    ),
    submit(value) {
      const to = parseDestination(value);
      if (!to) throw new Refusal(t("errorNoPlace"));
      const file = notePath(to.file);
      return (progress) => refileAll(targets, { ...to, file }, progress);
    },
  };
}

export function viewForm({
  asked,
  view: { isUnread },
  settings,
  goTo,
}: Library): Omit<FormProps, "library"> {
  const { text, mode, file, folder, kind, sort } = asked;
  const within = [...asked.within, { text, mode }].filter((step) => step.text.trim());
  return {
    title: t("librarySaveView"),
    hint: "libraryViewHint",
    start: "",
    field: (value, onInput) => (
      <Field label={t("libraryViewName")} value={value} placeholder={text} onInput={onInput} />
    ),
    submit(value) {
      const name = oneLine(value) || oneLine(text);
      if (!name) throw new Refusal(t("libraryViewNeedsName"));
      if (settings.views.some((view) => view.name === name))
        throw new Refusal(t("libraryViewExists", name));
      return async () => {
        await send("setLibrary", {
          views: [...settings.views, { name, within, file, folder, kind, isUnread, sort }],
        });
        goTo({ id: `saved/${name}` });
      };
    },
  };
}
