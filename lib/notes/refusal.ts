/** Input that Baleen will not take. The message names the cause and is fit to show to the user. */
export class Refusal extends Error {
  override name = "Refusal";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
