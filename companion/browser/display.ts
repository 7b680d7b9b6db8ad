export function hasDisplay(): boolean {
  const { platform, env } = process;
  return (
    platform === "darwin" || platform === "win32" || Boolean(env.DISPLAY || env.WAYLAND_DISPLAY)
  );
}
