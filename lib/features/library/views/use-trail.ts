import { useLayoutEffect, useState } from "preact/hooks";
import { PATH_SEPARATOR } from "../../../core/notes/outline/find-heading";

/** An entry that is open, and the heading or block that a link named in it. */
export interface Stop {
  key: string;
  place?: string;
}

export function lastHeading(path: string): string | undefined {
  return path.split(PATH_SEPARATOR).at(-1);
}

export function addressOf({ key, place }: Stop): string {
  return `/library.html?${new URLSearchParams({ read: key, ...(place && { at: place }) })}`;
}

/** A plain click on a link to an entry stays in this tab. Any other is the browser's. */
export function following(follow: () => void): (event: MouseEvent) => void {
  return (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    follow();
  };
}

function stored(): Stop[] {
  const given = new URLSearchParams(location.search);
  const [key, place] = [given.get("read"), given.get("at") ?? undefined];
  return (history.state as Stop[] | null) ?? (key ? [{ key, place }] : []);
}

/** The entries that links have led through, the open one last. The browser's Back follows it. */
export function useTrail(): [Stop[], (trail: Stop[]) => void] {
  const [trail, setTrail] = useState(stored);
  useLayoutEffect(() => addEventListener("popstate", () => setTrail(stored())), []);
  const go = (next: Stop[]): void => {
    if (JSON.stringify(next) === JSON.stringify(stored())) return;
    history.pushState(next, "");
    setTrail(next);
  };
  return [trail, go];
}
