import type { VNode } from "preact";
import { useRef } from "preact/hooks";

interface FileButtonProps {
  label: string;
  accept: string;
  multiple?: boolean;
  onFiles: (files: [File, ...File[]]) => void;
}

export function FileButton({ label, accept, multiple, onFiles }: FileButtonProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  const onChange = (): void => {
    const [first, ...rest] = input.current?.files ?? [];
    if (first) onFiles([first, ...rest]);
    // So that choosing the same file again, once it is corrected, counts as a change.
    if (input.current) input.current.value = "";
  };
  return (
    <>
      <button type="button" onClick={() => input.current?.click()}>
        {label}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        accept={accept}
        multiple={multiple}
        onChange={onChange}
      />
    </>
  );
}
