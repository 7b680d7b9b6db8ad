import { createContext, type RefObject } from "preact";
import { useContext, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Remote } from "../../shelf/remote";
import type { Shelf } from "../../shelf/shelf";
import type { Stop } from "../use-trail";
import type { PictureHome } from "./local-picture";

/** What the pictures and links of a note need to know of it. */
export interface Surroundings extends PictureHome {
  key: string;
  /** The address of the entry's page, if it has one. */
  from: string;
  /** The user has asked for the pictures on the web. */
  loadRemote: boolean;
  /** It is shown inside another note. */
  isEmbedded?: boolean;
  shelf: Remote<Shelf>;
  /** Changes when notes come or go, and a link may so have found its note. */
  listing: unknown;
  open: (stop: Stop) => void;
  showTag: (name: string) => void;
}

export const SurroundingsContext = createContext<Surroundings | undefined>(undefined);

export function useSurroundings(): Surroundings {
  return useContext(SurroundingsContext) as Surroundings;
}

/** Whether an element has come near the part of the reader that is in view. */
export function useNear<T extends HTMLElement>(): [RefObject<T | null>, boolean] {
  const ref = useRef<T>(null);
  const [isNear, setNear] = useState(false);
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element || isNear) return undefined;
    const observer = new IntersectionObserver(
      (seen) => seen.some(({ isIntersecting }) => isIntersecting) && setNear(true),
      { root: element.closest(".reader-text"), rootMargin: "1200px" },
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, [isNear]);
  return [ref, isNear];
}
