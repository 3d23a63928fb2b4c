const KEEP_MS = 60_000;

/** Hands bytes to the browser as a download. */
export function saveAs(name: string, bytes: Uint8Array<ArrayBuffer>): void {
  const link = document.createElement('a');
  // With any text type, a browser may add .txt to the name.
  link.href = URL.createObjectURL(
    new Blob([bytes], { type: name.endsWith('.zip') ? 'application/zip' : 'application/octet-stream' }),
  );
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}
