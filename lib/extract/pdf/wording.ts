// What the words of a line say about its part in a document.

export const BULLET = /^(?:[•◦▪▫■□●○‣⁃∙◆◇♦►▶▸▹➢➤✓✔❑\uf020-\uf0ff]\s?|[-–—−*∗·⋆]\s)/;
export const NUMBERED_ITEM = /^(?:\d{1,3}[.)]|\(\d{1,2}\))\s/;
export const LETTERED_ITEM = /^(?:\(?(?:[a-z]|[ivx]{1,4})\)|[a-z]\.|\[[\w+]{1,10}\])\s/;

/** `2`, `2.1.`, `A.3`, `IV.`, `B.` and `Chapter 3`, before a heading's words. */
export const SECTION_NUMBER =
  /^(?:(?:Chapter|Appendix|Part|Section|Annex|Kapitel|Anhang|Chapitre|Annexe|Capítulo|Apéndice) (?:\d{1,2}|[A-Z]|[IVX]+)\b[.:]?|§? ?(?:\d{1,2}|[A-Z](?=\.\d))(?:\.\d{1,3})*\.?(?=\s)|(?:[IVX]{1,5}|[A-Z])\.(?=\s)|第 ?\d+ ?章)[\s|]*/i;

export const CAPTION =
  /^(?:Supplementa\w+ |Extended Data )?(?:fig(?:ure|ura)?|tab(?:le|elle|leau|la|ela)?|scheme|algorithm|listing|box|chart|exhibit|abb(?:ildung)?|図|表|图|рис|таблица)\.? ?(?:[A-Z]?[.-]?\d+(?:[.-]\d+)*[a-z]?|[IVX]+\b)/i;

/** The dots that lead to a page number in a table of contents or an index. */
export const LEADER = /(?: ?[.·…]){5,} ?/;

export const ABSTRACT =
  /^(?:a ?b ?s ?t ?r ?a ?c ?t|summary|résumé|resumen|resumo|zusammenfassung|摘 ?要|概要)(?!\p{L})/iu;

const USUAL_HEADING =
  /^(?:abstract|introduction|background|relatedwork|(?:materials?and)?methods?|methodology|results?(?:anddiscussion)?|discussion|conclusions?|summary|acknowledge?ments?|references(?:cited)?|literaturecited|bibliography|appendix|funding|authors?contributions?|(?:competing|conflicts?of)interests?|dataavailability(?:statement)?|supp(?:lementary|orting)(?:materials?|information)|preface|(?:tableof)?contents|index)$/;

/** Only the letters and digits, so that two printings of the same words are equal. */
export const keyOf = (text: string): string =>
  text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, "");

export const isUsualHeading = (text: string): boolean =>
  USUAL_HEADING.test(keyOf(text.replace(SECTION_NUMBER, "")));

export const endsSentence = (text: string): boolean =>
  /[.!?:。！？：][)\]"'”’]*[\d,–]*$/.test(text.slice(-12)) && !/\d\.\d+$/.test(text.slice(-12));
export const startsLower = (text: string): boolean => /^\p{Ll}/u.test(text);
export const inCapitals = (text: string): boolean =>
  !/\p{Ll}/u.test(text) && /\p{Lu}{2}/u.test(text);
export const wordCount = (text: string): number => text.split(" ").length;

/** Scripts that are written without spaces. */
export const UNSPACED = /[\u3000-\u30ff\u3400-\u9fff\uff00-\uffef]/;
