import type { Kind } from "../../../../core/notes/clip";
import type { CaptureRequest } from "../../../../core/protocol/capture-request";
import { parseDestination } from "../../../../core/routing/rule";
import { parseTags } from "../../../../core/routing/tags";
import type { Form } from "./use-form";

/** What a form is about. */
export interface Subject {
  id: string;
  tabId: number;
  /** The frame with a selection, if there is one. */
  frameId: number | null;
  /** The kind to take when there is none, and the user has not chosen. */
  usualKind: Kind;
  isPdf?: boolean;
  /** The names of Web Clipper's templates in the rules. */
  templates: string[];
}

/** The request that a form stands for. */
export function toRequest(form: Form, subject: Subject): CaptureRequest {
  const { id, tabId, frameId, usualKind, templates } = subject;
  const wanted = form.kind ?? "selection";
  const kind = wanted === "selection" && frameId === null ? usualKind : wanted;
  return {
    id,
    kind,
    tabId,
    frameId: kind === "selection" ? (frameId ?? 0) : undefined,
    title: kind === "note" ? undefined : form.title,
    note: form.note,
    tags: form.tags === undefined ? undefined : parseTags(form.tags),
    todo: form.todo,
    scheduled: /^\d{4}-/.test(form.scheduled ?? "") ? form.scheduled : undefined,
    destination: parseDestination(form.destination ?? ""),
    // A draft may name a template that has been deleted since.
    template: ["", ...templates].find((name) => name === form.template),
    properties: form.properties,
    text: form.texts?.[kind],
  };
}
