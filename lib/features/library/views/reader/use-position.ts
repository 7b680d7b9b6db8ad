import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Target } from "../../shelf/row";
import { readingId, type ReadState } from "../use-read-state";
import type { Stop } from "../use-trail";
import { elementAt, scrollToElement } from "./places";

const SETTLED_MS = 300;
/** This near to an end counts as being there. */
const EDGE = 80;

/** A place is a block's number, and so holds at any width and before the pictures have loaded. */
function blocksIn(pane: HTMLElement): HTMLElement[] {
  const blocks = pane.querySelectorAll<HTMLElement>(".prose :is(p, pre, tr, [id^=section-])");
  return [...blocks].filter((block) => !block.parentElement?.closest(".embed, details"));
}

function firstInView(pane: HTMLElement): number {
  const blocks = blocksIn(pane);
  const { top } = pane.getBoundingClientRect();
  let [from, to] = [0, blocks.length - 1];
  while (from < to) {
    const middle = (from + to) >> 1;
    if ((blocks[middle] as HTMLElement).getBoundingClientRect().bottom > top + 20) to = middle;
    else from = middle + 1;
  }
  return from;
}

/** Where a link has led away from each entry, until the user comes back. */
const leftAt = new Map<string, number>();

export function leaveFrom(pane: HTMLElement, key: string, to: Stop): void {
  leftAt.delete(to.key);
  leftAt.set(key, pane.scrollTop > EDGE ? firstInView(pane) : 0);
}

interface Terms {
  target: Target;
  state: ReadState;
  /** All of the text is drawn. */
  isReady: boolean;
  isWhole: boolean;
  /** The heading or block that a link has named. */
  place: string | undefined;
}

/** Opens an entry where the user stopped, keeps that place, and marks an article as read at its end. */
export function usePosition(pane: RefObject<HTMLElement | null>, terms: Terms): void {
  const latest = useRef(terms);
  latest.current = terms;
  const { isWhole, place } = terms;
  const isReady = terms.isReady && terms.state.isLoaded;
  useLayoutEffect(() => {
    const element = pane.current;
    if (!element || !isReady) return undefined;
    const id = readingId(terms.target);
    const isArticle = terms.target.entry.kind === "article";
    const left = leftAt.get(terms.target.key);
    leftAt.delete(terms.target.key);
    const stopped = left ?? (isWhole ? terms.state.positions.get(id)?.block : 0);
    const start = place && left === undefined ? elementAt(element, place) : undefined;
    if (start) scrollToElement(start);
    else if (stopped) blocksIn(element)[stopped]?.scrollIntoView();

    const note = (): void => {
      const { target, state } = latest.current;
      const { scrollTop, clientHeight, scrollHeight } = element;
      const known = state.positions.get(id);
      if (!clientHeight) return;
      if (scrollTop + clientHeight >= scrollHeight - EDGE) {
        if (isArticle && (!state.read.has(id) || known?.block)) void state.mark([target], true);
        else if (known?.block) state.keep(target, { block: 0, share: 1 });
        return;
      }
      const block = scrollTop > EDGE ? firstInView(element) : 0;
      // A glance beside the list must not lose a later place.
      const isNews = isWhole ? block !== (known?.block ?? 0) : block > (known?.block ?? 0);
      if (isNews) state.keep(target, { block, share: (scrollTop + clientHeight) / scrollHeight });
    };
    let timer: ReturnType<typeof setTimeout> | undefined;
    const settle = (): void => {
      if (timer) note();
      clearTimeout(timer);
      timer = undefined;
    };
    // What a link or a stored place scrolls to has not been read by that.
    let from = element.scrollTop;
    const onScroll = (): void => {
      if (element.scrollTop === from) return;
      from = NaN;
      clearTimeout(timer);
      timer = setTimeout(settle, SETTLED_MS);
    };
    const fits = element.scrollHeight <= element.clientHeight;
    if (isWhole && fits) note();
    element.addEventListener("scroll", onScroll, { passive: true });
    addEventListener("pagehide", settle);
    return () => {
      settle();
      element.removeEventListener("scroll", onScroll);
      removeEventListener("pagehide", settle);
    };
  }, [isReady, isWhole, place]);
}
