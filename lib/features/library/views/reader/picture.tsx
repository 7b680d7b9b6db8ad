import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { siteOf } from "../../../../core/notes/address";
import { shorten } from "../../../../core/notes/one-line";
import { messageOf } from "../../../../core/refusal";
import { t } from "../../../../platform/strings";
import { isRemote, loadLocalPicture } from "./local-picture";
import { useNear, useSurroundings } from "./surroundings";
import { loadWebPicture } from "./web-picture";

interface PictureProps {
  url: string;
  alt: string;
  width?: number;
}

/** An image that this machine has, or its description in place of one that would be fetched. */
export function Picture({ url, alt, width }: PictureProps): VNode {
  const around = useSurroundings();
  const [ref, isNear] = useNear<HTMLSpanElement>();
  const [loaded, setLoaded] = useState<{ url: string; source?: string; problem?: string }>();
  const isOnWeb = isRemote(url, around);
  const isWanted = isOnWeb ? around.loadRemote : isNear;
  useEffect(() => {
    if (!isWanted) return undefined;
    const life = new AbortController();
    const { signal } = life;
    (isOnWeb ? loadWebPicture(url, around.from, signal) : loadLocalPicture(url, around, signal))
      .then((source) => signal.aborted || setLoaded({ url, source }))
      .catch((error: unknown) => signal.aborted || setLoaded({ url, problem: messageOf(error) }));
    return () => life.abort();
  }, [isWanted, isOnWeb, url]);
  const result = loaded?.url === url ? loaded : undefined;
  const name = shorten(alt || siteOf(url) || url, 200);
  const failure = isOnWeb ? "imagesNotLoaded" : "libraryPictureMissing";
  return (
    <span ref={ref}>
      {result?.source ? (
        <img src={result.source} alt={alt} width={width} />
      ) : (
        <span class="absent-picture">
          {result?.problem || t(result ? failure : "libraryPicture", name)}
        </span>
      )}
    </span>
  );
}
