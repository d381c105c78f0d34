/** The old way to copy, which still works where the Clipboard API is not allowed. */
function copyByCommand(parts: Record<string, string>): boolean {
  const fill = (event: ClipboardEvent) => {
    event.preventDefault();
    for (const [type, text] of Object.entries(parts)) event.clipboardData?.setData(type, text);
  };
  document.addEventListener("copy", fill);
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  return copied;
}

/** Copies text, and with it any richer form for editors that take one. */
export async function copyText(plain: string, html?: string): Promise<void> {
  const parts: Record<string, string> = { "text/plain": plain, ...(html && { "text/html": html }) };
  try {
    const blobs = Object.entries(parts).map(([type, text]) => [type, new Blob([text], { type })]);
    await navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
  } catch {
    if (!copyByCommand(parts)) throw new Error("This browser does not allow copying here.");
  }
}
