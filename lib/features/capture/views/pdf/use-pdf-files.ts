import pLimit from "p-limit";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { isPdf } from "../../../../core/notes/attachment";
import { messageOf } from "../../../../core/refusal";
import { describeDestination } from "../../../../core/routing/rule";
import { sha256 } from "../../../../platform/sha256";
import { t } from "../../../../platform/strings";
import { send } from "../../send";

const SAMPLE_BYTES = 1_000_000;

/** A file on its way. With `url` it is being read; with `id` or `remark` it is done. */
export interface PdfRow {
  file: File;
  url?: string;
  id?: string;
  remark?: string;
}

export interface PdfFiles {
  rows: PdfRow[];
  isBusy: boolean;
  /** Files are being held over the page. */
  isOver: boolean;
  add: (files: File[]) => void;
  /** Forgets the list. Files that still wait are not captured. */
  clear: () => void;
}

const isDone = ({ id, remark }: PdfRow): boolean => Boolean(id ?? remark);

/** The browser hides a file's folder, so a digest tells apart two files of one name. */
async function addressOf(file: File): Promise<string | undefined> {
  const start = new Uint8Array(await file.slice(0, SAMPLE_BYTES).arrayBuffer());
  if (!/\.pdf$/i.test(file.name) && !isPdf(start)) return undefined;
  return `file:///${(await sha256(start)).slice(0, 8)}/${encodeURIComponent(file.name.toWellFormed())}`;
}

async function captureFile(file: File, url: string): Promise<Partial<PdfRow>> {
  const at = URL.createObjectURL(file);
  try {
    const { id, duplicate } = await send("capture", { kind: "article", url, pdf: { at } });
    return duplicate ? { remark: t("alreadyIn", describeDestination(duplicate)) } : { id };
  } finally {
    URL.revokeObjectURL(at);
  }
}

function useFileDrop(onFiles: (files: File[]) => void): boolean {
  const [isOver, setOver] = useState(false);
  useLayoutEffect(() => {
    const life = new AbortController();
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setOver(event.type === "dragover");
      if (event.type === "drop") onFiles([...event.dataTransfer.files]);
    };
    addEventListener("dragover", onDrag, life);
    addEventListener("drop", onDrag, life);
    addEventListener("dragleave", (event) => event.relatedTarget ?? setOver(false), life);
    return () => life.abort();
  }, []);
  return isOver;
}

/** Captures the PDFs that are dropped on the page, one by one. The first stands for `address`. */
export function usePdfFiles(address?: string): PdfFiles {
  const [rows, setRows] = useState<PdfRow[]>([]);
  const [inTurn] = useState(() => pLimit(1));
  const given = useRef(address);
  const change = (file: File, changes: Partial<PdfRow>): void =>
    setRows((all) => all.map((row) => (row.file === file ? { ...row, ...changes } : row)));
  const take = async (file: File): Promise<Partial<PdfRow>> => {
    const own = await addressOf(file);
    if (!own) return { remark: t("pdfNotOne") };
    const url = given.current ?? own;
    given.current = undefined;
    change(file, { url });
    return captureFile(file, url);
  };
  const add = (files: File[]): void => {
    setRows((all) => [...all, ...files.map((file) => ({ file }))]);
    for (const file of files) {
      void inTurn(take, file)
        .catch((error: unknown) => ({ remark: messageOf(error) }))
        .then((outcome) => change(file, outcome));
    }
  };
  const isBusy = !rows.every(isDone);
  useEffect(() => {
    const life = new AbortController();
    if (isBusy) addEventListener("beforeunload", (event) => event.preventDefault(), life);
    return () => life.abort();
  }, [isBusy]);
  const clear = (): void => {
    inTurn.clearQueue();
    setRows([]);
  };
  return { rows, isBusy, isOver: useFileDrop(add), add, clear };
}
