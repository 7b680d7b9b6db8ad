import type { ComponentChildren, VNode } from "preact";
import { t } from "../../../../platform/strings";
import { useAnswer } from "../../../../ui/use-answer";
import { addressOf, following } from "../use-trail";
import type { NoteAddress } from "./note/part";
import { type Surroundings, useSurroundings } from "./surroundings";

const batches = new Map<string, { targets: string[]; keys: Promise<(string | undefined)[]> }>();

/** The links that are drawn together are asked about together. */
async function keyOf({ shelf, file }: Surroundings, target: string): Promise<string | undefined> {
  let batch = batches.get(file);
  if (!batch) {
    const targets: string[] = [];
    const keys = new Promise((drawn) => setTimeout(drawn)).then(() => {
      batches.delete(file);
      return shelf.resolve(file, targets);
    });
    batches.set(file, (batch = { targets, keys }));
  }
  const at = batch.targets.push(target) - 1;
  return (await batch.keys)[at];
}

/** The key of the note that a link names; null if there is none, and nothing until that is known. */
export function useLinked(target: string): string | null | undefined {
  const around = useSurroundings();
  const { key, file, listing } = around;
  const resolve = async (): Promise<string | null> =>
    target ? ((await keyOf(around, target)) ?? null) : key;
  return useAnswer(resolve, [target, key, file, listing]).value;
}

export function NoteLink(props: NoteAddress & { children: ComponentChildren }): VNode {
  const { target, place, children } = props;
  const { open } = useSurroundings();
  const key = useLinked(target);
  if (!key) {
    const title = key === null ? t("libraryNoSuchNote", target) : undefined;
    return (
      <span class={title ? "lost-link" : "note-link"} title={title}>
        {children}
      </span>
    );
  }
  const onClick = following(() => open({ key, place }));
  return (
    <a class="note-link" href={addressOf({ key, place })} onClick={onClick}>
      {children}
    </a>
  );
}
