import type { VNode } from "preact";

const PATHS = {
  pin: "M9 4h6l-1 6 4 4H6l4-4zM12 14v7",
  search: "M11 4a7 7 0 100 14 7 7 0 000-14zM16 16l5 5",
  back: "M20 12H5M11 6l-6 6 6 6",
  settings: "M4 7h9m4 0h3M4 17h3m4 0h9M15 5v4M9 15v4",
  up: "M6 15l6-6 6 6",
  down: "M6 9l6 6 6-6",
  trash: "M5 7h14M10 7V4h4v3M7 7l1 13h8l1-13",
  star: "M12 3.5l2.6 5.6 6.1.7-4.5 4.2 1.2 6-5.4-3-5.4 3 1.2-6-4.5-4.2 6.1-.7z",
  plus: "M12 5v14M5 12h14",
  check: "M5 13l4 4 10-10",
  close: "M6 6l12 12M18 6L6 18",
  undo: "M9 5L4 10l5 5M4 10h10a5 5 0 010 10h-3",
  folder: "M3 6h6l2 2.5h10V19H3z",
  marker: "M9 15l-3-3 9-9 5 5-9 9zM6 12l-2 6h5l2-1M4 22h16",
  panel: "M3 5h18v14H3zM15 5v14",
  article: "M5 4h14v16H5zM9 9h6M9 13h6M9 17h3",
  note: "M5 4h14v10l-6 6H5zM19 14h-6v6",
  link: "M10 14a4 4 0 006 0l3-3a4 4 0 00-6-6l-1 1M14 10a4 4 0 00-6 0l-3 3a4 4 0 006 6l1-1",
  inbox: "M4 13l3-8h10l3 8v6H4zM4 13h5l1 2h4l1-2h5",
  unread: "M7 4h10v16l-5-4-5 4z",
  clock: "M12 3a9 9 0 100 18 9 9 0 000-18zM12 7v5l3 2",
  info: "M12 3a9 9 0 100 18 9 9 0 000-18zM12 11v5M12 8v0",
  warning: "M12 4L3 20h18zM12 10v4M12 17v0",
  expand: "M14 4h6v6M20 4l-6 6M10 20H4v-6M4 20l6-6",
  move: "M4 12h12M12 7l5 5-5 5M20 5v14",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): VNode {
  return (
    <svg
      width="18"
      height="18"
      viewBox="0 0 24 24"
      aria-hidden="true"
      fill="none"
      stroke="currentColor"
    >
      <path d={PATHS[name]} stroke-width="2" stroke-linecap="round" stroke-linejoin="round" />
    </svg>
  );
}

interface IconButtonProps {
  icon: IconName;
  label: string;
  pressed?: boolean;
  disabled?: boolean;
  onClick: () => void;
}

export function IconButton({ icon, label, pressed, ...rest }: IconButtonProps): VNode {
  return (
    <button
      type="button"
      class="icon"
      title={label}
      aria-label={label}
      aria-pressed={pressed}
      {...rest}
    >
      <Icon name={icon} />
    </button>
  );
}
