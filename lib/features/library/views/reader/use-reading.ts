import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../../../../core/refusal";
import type { Remote } from "../../shelf/remote";
import type { Shelf } from "../../shelf/shelf";
import { type Source, sourceOf } from "./content";
import type { ReadNote } from "./note/read-note";
import { dropSlowParse, parseAside } from "./parse";

export interface Reading {
  source?: Source;
  note?: ReadNote;
  /** The rest of a long text is still to come. */
  isStart?: boolean;
  /** The text is past the limit. */
  isCut?: boolean;
  problem?: string;
}

const MAX_LENGTH = 2_000_000;
/** Beside the list the text follows the keys at a distance. Of a long one, the start comes first. */
const PREVIEW = { waitMs: 120, length: 30_000, restAfterMs: 600 };

const sleep = (ms: number): Promise<void> => new Promise((wake) => setTimeout(wake, ms));

/** An entry's text, which follows its file. One entry has it for its whole life. */
export function useReading(
  key: string,
  shelf: Remote<Shelf>,
  isWhole: boolean,
  changes: unknown,
): Reading {
  const [reading, setReading] = useState<Reading>({});
  const latest = useRef<{ spelt?: string; isGone?: boolean }>({});
  useLayoutEffect(() => () => void (latest.current = { isGone: true }), []);

  async function show(source: Source): Promise<void> {
    const spelt = JSON.stringify(source);
    if (latest.current.isGone || latest.current.spelt === spelt) return;
    const isFirst = latest.current.spelt === undefined;
    const own = (latest.current = { spelt });
    const upTo = async (length: number): Promise<void> => {
      if (latest.current !== own) return;
      const { format, title, text } = source;
      const note = await parseAside({ format, title, text: text.slice(0, length) });
      const hasMore = text.length > length;
      const end = length < MAX_LENGTH ? { isStart: hasMore } : { isCut: hasMore };
      if (latest.current === own) setReading({ source, note, ...end });
    };
    if (isFirst) dropSlowParse();
    if (isFirst && source.text.length > PREVIEW.length) {
      await upTo(PREVIEW.length);
      await sleep(isWhole ? 0 : PREVIEW.restAfterMs);
    }
    await upTo(MAX_LENGTH);
  }

  const turn = useRef<Promise<unknown>>(undefined);
  useEffect(() => {
    const fail = (error: unknown): void => {
      latest.current.spelt = undefined;
      setReading({ problem: messageOf(error) });
    };
    let isCurrent = true;
    const read = async (): Promise<void> => {
      const [target] = isCurrent ? await shelf.targets([key]) : [];
      if (target) show(await sourceOf(target, shelf)).catch(fail);
    };
    turn.current = (turn.current ?? sleep(isWhole ? 0 : PREVIEW.waitMs)).then(read).catch(fail);
    return () => void (isCurrent = false);
  }, [changes]);
  return reading;
}
