const TRACKING = new RegExp(
  "^(utm_\\w*|mtm_\\w+|pk_(campaign|kwd|source|medium|content)|hsa_\\w+|_hs(enc|mi)|__hs\\w+|" +
    "hsctatracking|fbclid|gclid|gclsrc|gad_(source|campaignid)|dclid|[gw]braid|msclkid|yclid|" +
    "twclid|ttclid|li_fat_id|igshid|igsh|mc_[ce]id|mkt_tok|_ga|_gl|srsltid|ref_src|ref_url|" +
    "vero_(id|conv)|oly_(anon|enc)_id|ck_subscriber_id|s_kwcid|wt\\.mc_id|_openstat|" +
    "guccounter|guce_referrer(_sig)?)$",
  "i",
);

/** Short names that track on these sites and may mean something anywhere else. */
const TRACKING_BY_SITE: [site: RegExp, names: string[]][] = [
  [/(^|\.)(youtube\.com|youtu\.be|spotify\.com)$/, ["si", "feature", "pp"]],
  [/(^|\.)(twitter|x)\.com$/, ["s", "t"]],
  [/(^|\.)reddit\.com$/, ["share_id", "rdt"]],
  [/(^|\.)linkedin\.com$/, ["trk", "trackingId"]],
  [/(^|\.)medium\.com$/, ["source"]],
];

export function parseAddress(address: string): URL | undefined {
  return URL.canParse(address) ? new URL(address) : undefined;
}

/** An address as a person types it: "example.org/a" means https. */
export function typedAddress(text: string): string | undefined {
  const typed = text.trim();
  const hasScheme = /^[a-z][a-z\d+.-]*:(?!\d+(\/|$))/i.test(typed);
  if (!hasScheme && /^[^/]*\s/.test(typed)) return undefined;
  return parseAddress(hasScheme ? typed : `https://${typed}`)?.href;
}

/** The host without "www.", or "" for an address that has none. */
export function siteOf(address: string): string {
  return parseAddress(address)?.hostname.replace(/^www\.(?=.+\.)|\.$/g, "") ?? "";
}

function withoutTracking(url: URL): URL {
  const local = TRACKING_BY_SITE.find(([site]) => site.test(url.hostname))?.[1] ?? [];
  // URLSearchParams would re-encode the parameters that stay.
  const pairs = url.search.slice(1).split("&");
  const kept = pairs.filter((pair) => {
    const [name = ""] = pair.split("=", 1);
    return !TRACKING.test(name) && !local.includes(name);
  });
  if (kept.length < pairs.length) url.search = kept.join("&");
  url.username = "";
  url.password = "";
  return url;
}

/** The address to keep: no tracking parameters and no credentials, otherwise as it was. */
export function cleanAddress(address: string): string {
  const url = parseAddress(address);
  return url ? withoutTracking(url).href : address.trim();
}

/** Spells out the escapes that change nothing, and puts the others in one letter case. */
export function plainEscapes(text: string): string {
  return text.replace(/%[\da-f]{2}/gi, (escape) => {
    const character = String.fromCharCode(parseInt(escape.slice(1), 16));
    return /[!-~]/.test(character) && !/[%/?#&=+]/.test(character)
      ? character
      : escape.toUpperCase();
  });
}

/** A PDF's fragment, such as `#page=3`, is a place in it. */
const PDF_PATH = /\.pdf$|\/pdf\//i;

/** Equal for two addresses of one page; duplicates are found by it. */
export function addressKey(address: string): string {
  const url = parseAddress(address);
  if (!url) return address;
  if (PDF_PATH.test(url.pathname) && /^#\w+=/.test(url.hash)) url.hash = "";
  if (!/^https?:$/.test(url.protocol)) return plainEscapes(url.href);
  withoutTracking(url);
  const query = plainEscapes(url.search.slice(1)).split("&").filter(Boolean).sort().join("&");
  const [fragment = ""] = url.hash.split(":~:", 1);
  // A single-page app names its pages in the fragment; any other fragment is a place in a page.
  const route = /^#!?\/?$/.test(fragment) || !/^#!|[/=]/.test(fragment) ? "" : fragment;
  const host = url.host.replace(/^www\./, "");
  return `${host}${plainEscapes(url.pathname).replace(/\/$/, "")}${query && `?${query}`}${route}`;
}
