/** The content of an element that holds gzip in base64. */
export function unpackElement(id: string): Response | undefined {
  const packed = document.getElementById(id)?.textContent;
  if (!packed) return undefined;
  const text = atob(packed);
  // For megabytes, `Uint8Array.from` takes many times as long.
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip')));
}
