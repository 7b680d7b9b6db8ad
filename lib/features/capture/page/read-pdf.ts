/** Runs in a thread of its own, which alone holds pdf.js. */
import { highlightsSection } from "../../../core/notes/page-note/pdf-passages";
import { writeMarkdown } from "../../../core/notes/text/markdown/write";
import { messageOf } from "../../../core/refusal";
import { paperOfPdf } from "../../../extract/paper/of-pdf";
import { convertPdf } from "../../../extract/pdf/convert-pdf";
import { PDF_CHANNEL, type PdfJob, type ReadPdf, type ThreadMessage } from "../pdf/contract";

const bytesOf = async (source: Blob | Response): Promise<Uint8Array> =>
  new Uint8Array(await source.arrayBuffer());

async function read(
  { id, file, url, wantsText }: PdfJob,
  tell: (message: ThreadMessage) => void,
): Promise<ReadPdf> {
  const pdf = await convertPdf(await bytesOf(file), {
    ...(!wantsText && { firstPages: 2 }),
    onProgress: (pagesRead, pages) => tell({ id, pagesRead, pages }),
    characterMap: async (name) => bytesOf(await fetch(`/cmaps/${encodeURIComponent(name)}.bcmap`)),
  });
  const facts = { title: pdf.title, paper: paperOfPdf(pdf, url) };
  if (!wantsText) return { ...facts, body: "", notices: [] };
  const parts = [writeMarkdown(pdf.tree), highlightsSection(url, pdf.highlights)];
  return { ...facts, body: parts.filter(Boolean).join("\n\n"), notices: pdf.notices };
}

export function answerPdfJobs(): void {
  const channel = new BroadcastChannel(PDF_CHANNEL);
  const tell = (message: ThreadMessage): void => channel.postMessage(message);
  channel.onmessage = ({ data: job }: MessageEvent<PdfJob>) => {
    if (!job.file) return;
    read(job, tell).then(
      (done) => tell({ id: job.id, read: done }),
      (error: unknown) => tell({ id: job.id, error: messageOf(error) }),
    );
  };
  tell({ isReady: true });
}
