import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { CaptureRequest } from "../../../../core/protocol/capture-request";
import { isNotePath } from "../../../../core/notes/note-path";
import { parseDestination } from "../../../../core/routing/rule";
import { formatTags } from "../../../../core/routing/tags";
import type { Target } from "../../../../core/routing/target";
import { t } from "../../../../platform/strings";
import { Field, Problem } from "../../../../ui/field";
import { closePopup, isSidePanel } from "../../../../ui/leave-popup";
import type { PopupTab } from "../../../../ui/popup-tab";
import { Segments } from "../../../../ui/segments";
import { TagsField } from "../../../../ui/tags-field";
import { useAnswer, useAttempt, useChanges } from "../../../../ui/use-answer";
import { send } from "../../send";
import { knownTags } from "../known";
import type { Suggestions } from "../offers";
import { FolderNotice, PinNotice } from "./notices";
import { rememberKind } from "./site-kinds";
import { TemplateChoice } from "./template-choice";
import { toRequest } from "./to-request";
import { type Form, useForm } from "./use-form";
import { useSubject } from "./use-subject";
import { Where } from "./where";

const FIRST_FIELD = "input[type=text], textarea";

const isPlaceless = ({ destination }: Form): boolean =>
  Boolean(destination?.trim()) && !parseDestination(destination ?? "");

interface CaptureFormProps {
  tab: PopupTab;
  tools?: ComponentChildren;
  suggestions?: Suggestions;
  onSeries: () => void;
}

export function CaptureForm({ tab, tools, suggestions, onSeries }: CaptureFormProps): VNode {
  const { form, latest, restored, change, clear } = useForm(tab);
  const { subject, coming, renew } = useSubject(tab);
  const [showsMore, setShowsMore] = useState(Boolean(form.todo || form.scheduled));
  const [problem, attempt] = useAttempt();
  const busy = useRef(false);
  const isNote = form.kind === "note";
  const element = useRef<HTMLFormElement>(null);
  useLayoutEffect(() => {
    // The side panel is drawn anew with each tab, and must not take the keys from its page.
    if (isSidePanel() && !isNote) return;
    const field = element.current?.querySelector<HTMLElement>(FIRST_FIELD);
    field?.focus();
    // The caret is at the end, but a long title is known by its start.
    field?.scrollTo({ left: 0 });
  }, [isNote]);

  const request = subject && toRequest(form, subject);
  const changes = useChanges();
  const inputs = [JSON.stringify(request), changes];
  const route = useAnswer(() => request && send("previewRoute", request), inputs);
  const { isSeparate = false } = form;
  const preview = useAnswer(
    () => request && send("previewNote", { request, isSeparate, changes }),
    [...inputs, isSeparate],
  ).value;
  // All that shows the note is loaded after the first paint.
  const later = useAnswer(() => subject && import("./note-editor"), [Boolean(subject)]).value;
  const draft = route.value?.capture;
  const placeProblem = isPlaceless(form) ? t("errorNoPlace") : route.problem;
  const note = isSeparate || placeProblem ? undefined : preview?.page.note;

  const tags = form.tags ?? formatTags(draft?.tags ?? []);
  const isUnruled =
    Boolean(preview) && !note && /^(inbox|articles)$/.test(route.value?.chooser.by ?? "");
  const hints = useAnswer(() => (isUnruled ? suggestions?.() : undefined), [isUnruled]).value;

  // Built from the latest keystrokes, so that Enter works before any answer is in.
  const latestRequest = async (): Promise<CaptureRequest> => toRequest(latest(), await coming());
  const submit = async (): Promise<void> => {
    if (busy.current || isPlaceless(latest())) return;
    busy.current = true;
    try {
      // What the user has not been told of, the toast asks about.
      const { note: told, duplicate: known, canUpdate } = preview?.page ?? {};
      const again = told ? isSeparate : Boolean(known);
      const wanted = { ...(await latestRequest()), again, update: canUpdate, toast: true };
      const { toasted, duplicate } = await send("capture", wanted);
      if (!duplicate) clear();
      renew();
      if (toasted) closePopup();
    } finally {
      busy.current = false;
    }
  };
  const findTarget = async (): Promise<Target | undefined> =>
    (await send("previewRoute", await latestRequest())).target;
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    attempt(submit);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) onSubmit(event);
  };

  const noteField = (
    <Field
      class="note"
      label={t("note")}
      rows={isNote ? 5 : 1}
      placeholder={t(isNote ? "journalHint" : "noteHint")}
      value={form.note ?? ""}
      onInput={(text) => change({ note: text })}
    />
  );

  return (
    <form ref={element} class="stack capture-form" onSubmit={onSubmit} onKeyDown={onKeyDown}>
      <FolderNotice />
      {!isNote && <PinNotice />}
      <Segments
        label={t("kind")}
        value={request?.kind ?? form.kind}
        onChange={(kind) => {
          rememberKind(tab, kind);
          change({ kind });
        }}
        options={[
          { value: "link", label: t("kindLink") },
          {
            value: "selection",
            label: t("kindSelection"),
            disabled: typeof subject?.frameId !== "number",
          },
          { value: "article", label: t("kindArticle") },
          { value: "page", label: t("kindPage") },
          { value: "note", label: t("kindNote") },
        ]}
      />
      {tools && <div class="row tools">{tools}</div>}
      {isNote ? (
        noteField
      ) : (
        <Field
          label={t("title")}
          value={form.title ?? (draft?.url ? draft.title : tab.title)}
          onInput={(text) => change({ title: text })}
        />
      )}
      {!isNote && subject && subject.templates.length > 0 && (
        <TemplateChoice
          names={subject.templates}
          value={request?.template ?? draft?.written?.by ?? ""}
          onChange={(template) =>
            change({ template, ...(template && request?.kind === "link" && { kind: "article" }) })
          }
        />
      )}
      <Where
        url={isNote ? "" : tab.url}
        situation={route.value?.situation}
        typed={form.destination}
        destination={placeProblem ? undefined : (note ?? draft?.destination)}
        chooser={note && form.destination === undefined ? { by: "page" } : route.value?.chooser}
        problem={placeProblem}
        findTarget={findTarget}
        onInput={(destination) => change({ destination })}
      />
      {!isNote && noteField}
      <div class="row tags">
        <div class="grow">
          <TagsField known={knownTags} value={tags} onInput={(typed) => change({ tags: typed })} />
        </div>
        <button type="button" aria-expanded={showsMore} onClick={() => setShowsMore(!showsMore)}>
          {t("more")}
        </button>
        <button type="submit" class="primary">
          {t("saveCapture")} <span aria-hidden="true">↵</span>
        </button>
      </div>
      {hints && !isNote && (
        <hints.Suggested tab={tab} destination={form.destination} tags={tags} change={change} />
      )}
      {later && showsMore && (
        <later.More
          todo={form.todo ?? draft?.todo ?? ""}
          scheduled={form.scheduled}
          canSchedule={Boolean(route.value?.canSchedule)}
          isPinned={route.value?.chooser.by === "pin"}
          canPin={
            !isNote && !draft?.written && !placeProblem && isNotePath(draft?.destination.file ?? "")
          }
          {...{ findTarget, change, onSeries }}
        />
      )}
      <Problem text={problem} />
      {later && subject?.isPdf && <later.ReadingProgress url={tab.url} />}
      {later && preview && request && (
        <>
          <later.PageNotice
            page={preview.page}
            isSeparate={isSeparate}
            onChange={(on) => change({ isSeparate: on || undefined })}
          />
          <later.NoteEditor {...{ tab, request, preview, form, change }} />
        </>
      )}
      {restored && (
        <p class="row muted small">
          <span class="grow">{t("draftRestored")}</span>
          <button type="button" class="quiet" onClick={clear}>
            {t("discardDraft")}
          </button>
        </p>
      )}
    </form>
  );
}
