import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../../../core/refusal";
import type { Search } from "../../../core/search/setup";
import type { Remote } from "../shelf/remote";
import type { Row } from "../shelf/row";
import type { Results, Shelf, ShelfState } from "../shelf/shelf";

export interface Listing {
  /** With the search that they answer, as JSON. */
  results: (Results & { asked: string }) | undefined;
  /** The index of the entry in hand. */
  active: number;
  moveTo: (index: number) => void;
  /** Asks for the rows that are in view. */
  show: (from: number, size: number) => void;
  /** Takes this entry in hand, once the results have it. */
  seek: (key: string | undefined) => void;
  /** The entry in hand among the results of the latest keystroke, which may still be out. */
  inHand: () => Promise<Row | undefined>;
}

const NOTHING = { count: 0, whole: 0, corrections: [], from: 0, rows: [], position: -1 };

export function useResults(
  shelf: Remote<Shelf>,
  state: ShelfState | undefined,
  search: Search,
): Listing {
  const asked = JSON.stringify(search);
  const [results, setResults] = useState<Listing["results"]>();
  const [window, setWindow] = useState({ from: 0, size: 20 });
  const [hand, setHand] = useState({ asked, index: 0 });
  const sought = useRef<string>(undefined);
  const seen = useRef(state);
  const index = hand.asked === asked ? hand.index : 0;
  const last = results?.asked === asked ? results.count - 1 : index;
  const active = Math.max(0, Math.min(index, last));

  useLayoutEffect(() => {
    if (!state) return undefined;
    let isCurrent = true;
    // When entries come or go, the one in hand stays in hand.
    const shifted = seen.current !== state && active > 0;
    const follow =
      sought.current ?? (shifted ? results?.rows[active - results.from]?.key : undefined);
    seen.current = state;
    const from = results?.asked === asked ? window.from : 0;
    void shelf
      .find(search, { from, size: window.size, follow })
      .catch((error: unknown) => ({ ...NOTHING, problems: [messageOf(error)] }))
      .then((found) => {
        if (!found || !isCurrent) return;
        setResults({ ...found, asked });
        if (found.position >= 0 || !state.loading) sought.current = undefined;
        const isUnmoved = (old: typeof hand): boolean => old === hand;
        if (found.position < 0) return;
        setHand((old) => (isUnmoved(old) ? { asked, index: found.position } : old));
      });
    return () => void (isCurrent = false);
  }, [asked, state, window]);

  return {
    results,
    active,
    moveTo: (to) =>
      setHand({ asked, index: Math.max(0, results?.asked === asked ? Math.min(to, last) : to) }),
    show: (from, size) => setWindow({ from, size }),
    seek(key) {
      sought.current = key;
      setWindow({ ...window });
    },
    async inHand() {
      const shown = results?.asked === asked ? results.rows[active - results.from] : undefined;
      return shown ?? (await shelf.find(search, { from: active, size: 1 }))?.rows[0];
    },
  };
}
