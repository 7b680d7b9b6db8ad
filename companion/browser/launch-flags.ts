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
