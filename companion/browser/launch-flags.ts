/** Flags and preferences that keep a browser of ours from making requests of its own. */

export function chromiumFlags(offline: boolean): string[] {
  return [
    "--disable-quic",
    "--no-first-run",
    "--no-default-browser-check",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    // Chromium refuses to start as root with its sandbox on.
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
    ...(offline ? ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"] : []),
  ];
}

/** With no window, drawing the browser's own interface is wasted: a quarter of a short run. */
export const HEADLESS_FLAGS = [
  "--disable-gpu",
  "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI",
];

export const HEADLESS_PREFERENCES = {
  "ui.prefersReducedMotion": 1,
  "dom.ipc.processPrelaunch.enabled": false,
  "dom.ipc.keepProcessesAlive.web": 1,
  "browser.pagethumbnails.capturing_disabled": true,
  "browser.ml.enable": false,
  "browser.translations.enable": false,
  "places.history.enabled": false,
  "reader.parse-on-load.enabled": false,
};

export function firefoxPreferences(offline: boolean): Record<string, unknown> {
  return {
    "network.trr.mode": 5,
    "network.dns.disabled": offline,
    "network.dns.disablePrefetch": true,
    "network.preconnect": false,
    "network.captive-portal-service.enabled": false,
    "network.connectivity-service.enabled": false,
    "dom.push.connection.enabled": false,
    "extensions.update.enabled": false,
  };
}
