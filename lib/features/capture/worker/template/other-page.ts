import { addressKey } from "../../../../core/notes/address";
import { addsToNote } from "../../../../core/notes/clipper/template";
import { capturesIn } from "../../store/captures";

/**
 * A template may leave the page's address out of its note, whose first link then passes for that.
 * The store knows better.
 */
export async function isNoteOfOtherPage(file: string, urls: string[]): Promise<boolean> {
  const { written, url = "", canonical = url } = (await capturesIn(file).first()) ?? {};
  if (!written || addsToNote(written)) return false;
  const keys = urls.map(addressKey);
  const isOfPage = ({ urlKey }: { urlKey: string }): boolean => keys.includes(urlKey);
  return (
    !keys.includes(addressKey(canonical)) && !(await capturesIn(file).filter(isOfPage).first())
  );
}
