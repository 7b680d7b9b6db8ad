import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

interface DialogProps {
  title: string;
  onClose: () => void;
  children: ComponentChildren;
}

/** A modal dialog. Escape or a click beside it closes it, and the focus goes back where it was. */
export function Dialog({ title, onClose, children }: DialogProps): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    const before = document.activeElement as HTMLElement | null;
    element?.showModal();
    // Chromium gives a field its focus back but not its caret, so that typing would be lost.
    const refocus = (): void => {
      if (document.querySelector("dialog:modal")) return;
      before?.blur();
      before?.focus();
    };
    return () => {
      element?.close();
      queueMicrotask(refocus);
    };
  }, []);
  return (
    <dialog
      ref={dialog}
      aria-label={title}
      onCancel={onClose}
      onMouseDown={(event) => event.target === dialog.current && onClose()}
    >
      <div class="stack">
        <h2 class="clip">{title}</h2>
        {children}
      </div>
    </dialog>
  );
}
