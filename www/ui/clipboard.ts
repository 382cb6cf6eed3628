/** A frame may be forbidden downloads and the clipboard, and is not always told. */
export const isFramed = () => window.parent !== window;

export async function writeClipboard(text: string): Promise<boolean> {
  // Asking in a frame that has not been given the clipboard only logs an error.
  if (isFramed()) return false;
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

/** The older way, which a frame may still use. */
export function copySelection(): boolean {
  try {
    return document.execCommand('copy');
  } catch {
    return false;
  }
}
