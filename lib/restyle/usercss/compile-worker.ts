// The entry of a web worker, so that a style which loops for ever can be stopped.
import { compile, type Job, type Language, type Preprocessor } from "./compile";
import type { renderLess } from "./less";
import { renderStylus, type StylusRenderer as Renderer } from "./stylus";

declare const importScripts: (file: string) => void;
declare const baleenLess: { renderLess: typeof renderLess };
declare const StylusRenderer: Renderer;

const loaded = new Set<Language>();

function load(language: Language): Preprocessor {
  if (!loaded.has(language)) importScripts(`${language}.js`);
  loaded.add(language);
  if (language === "less") return baleenLess.renderLess;
  return (source) => Promise.resolve(renderStylus(StylusRenderer, source));
}

addEventListener("message", ({ data }: MessageEvent<Job>) => {
  void compile(data, load).then((outcome) => postMessage(outcome));
});
