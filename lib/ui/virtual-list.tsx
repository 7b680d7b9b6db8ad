import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

interface VirtualListProps {
  id: string;
  label: string;
  count: number;
  columns: number;
  rowHeight: number;
  /** The index to keep in view. It is scrolled to when it or `epoch` changes. */
  active: number;
  epoch: unknown;
  /** The indexes in view have changed. */
  onRange: (from: number, size: number) => void;
  /** The index of the first child. */
  from: number;
  children: ComponentChildren;
}

const SPARE_ROWS = 3;
/** Browsers lay out nothing much taller. Past it, a pixel of scrolling moves the rows further. */
const MAX_HEIGHT = 15_000_000;

/** A listbox of rows of one height, of which only those in view exist. */
export function VirtualList(props: VirtualListProps): VNode {
  const { count, columns, rowHeight, active, from } = props;
  const box = useRef<HTMLDivElement>(null);
  const [{ top, height }, setView] = useState({ top: 0, height: innerHeight });
  const whole = Math.ceil(count / columns) * rowHeight;
  const stretch = whole > MAX_HEIGHT ? (whole - height) / (MAX_HEIGHT - height) : 1;

  const measure = (): void => {
    const { scrollTop = 0, clientHeight = 0 } = box.current ?? {};
    if (clientHeight) setView({ top: scrollTop, height: clientHeight });
  };
  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    observer.observe(box.current as Element);
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => {
    const start = Math.floor(active / columns) * rowHeight;
    const wanted = Math.min(start, Math.max(top * stretch, start + rowHeight - height)) / stretch;
    if (wanted === top) return;
    box.current?.scrollTo({ top: wanted });
    measure();
  }, [active, columns, props.epoch]);

  const first = Math.max(0, Math.floor((top * stretch) / rowHeight) - SPARE_ROWS) * columns;
  const size = (Math.ceil(height / rowHeight) + 2 * SPARE_ROWS) * columns;
  useLayoutEffect(() => props.onRange(first, size), [first, size]);

  const offset = Math.floor(from / columns) * rowHeight - top * (stretch - 1);
  const rows = {
    gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))`,
    gridAutoRows: `${rowHeight}px`,
    translate: `0 ${offset}px`,
  };
  return (
    <div
      ref={box}
      id={props.id}
      class="virtual-list"
      role="listbox"
      aria-label={props.label}
      tabIndex={-1}
      hidden={!count}
      onScroll={measure}
    >
      <div role="presentation" style={{ height: `${Math.min(whole, MAX_HEIGHT)}px` }}>
        <div role="presentation" style={rows}>
          {props.children}
        </div>
      </div>
    </div>
  );
}
