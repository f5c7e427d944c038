/** A user's text, short enough for a message. */
export function quoted(text: string | undefined): string {
  const trimmed = text?.trim();
  if (!trimmed) return 'nothing';
  return JSON.stringify(trimmed.length > 60 ? `${trimmed.slice(0, 57)}...` : trimmed);
}
