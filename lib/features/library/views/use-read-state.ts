import { useLayoutEffect, useState } from "preact/hooks";
import { useChanges } from "../../../ui/use-answer";
import type { Position } from "../reading-state";
import { send } from "../send";
import type { Target } from "../shelf/row";

/** Baleen's marker lasts through a move or a new file name, also in another browser's capture. */
export const readingId = ({ entry, key }: Target): string => entry.id ?? key;

export interface ReadState {
  isLoaded: boolean;
  read: Set<string>;
  positions: Map<string, Position>;
  mark: (targets: Target[], isRead: boolean) => Promise<void>;
  keep: (target: Target, position: Position) => void;
}

export function useReadState(): ReadState {
  const [state, setState] = useState({
    isLoaded: false,
    read: new Set<string>(),
    positions: new Map<string, Position>(),
  });
  const load = async (): Promise<void> => {
    const { read, positions } = await send("readingState", {});
    setState({ isLoaded: true, read: new Set(read), positions: new Map(positions) });
  };
  useLayoutEffect(() => void load(), [useChanges()]);
  return {
    ...state,
    mark: (targets, isRead) =>
      send("setLibrary", { read: { ids: targets.map(readingId), isRead } }).then(load),
    keep(target, position) {
      const id = readingId(target);
      setState((old) => ({ ...old, positions: new Map(old.positions).set(id, position) }));
      void send("setLibrary", { position: { id, ...position } });
    },
  };
}
