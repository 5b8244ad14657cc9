const START_LOOKED_AT = 4096;

/** Tells the files in which a format or a company is handed to a colleague from a batch. */
export async function settingsIn(file: File): Promise<'format' | 'company' | undefined> {
  if (!/\.json$/i.test(file.name)) return undefined;
  // A file that cannot be read is refused when it is opened.
  const start = await file
    .slice(0, START_LOOKED_AT)
    .text()
    .catch(() => '');
  if (/"syntax"\s*:|"id"\s*:\s*"own\./.test(start)) return 'format';
  return /"accounts"\s*:\s*\[/.test(start) ? 'company' : undefined;
}
