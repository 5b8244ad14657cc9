import { detect, equallyLikely, fileSetsOf } from '../../engine/detect';
import { Refusal } from '../../model/refusal';
import type { NamedBytes } from '../../model/syntax';
import type { Origin, Reading, ReadingPreview, Undecided } from '../protocol';
import { sentenceFor } from './failure';
import { blobsOf, bytesOf, start, startAs, type Started } from './opening';

const PREVIEWED_ROWS = 6;

function undecided(files: readonly NamedBytes[], cause: unknown): Undecided {
  const needs = cause instanceof Refusal && cause.id === 'unrecognised' ? 'unrecognised' : 'refused';
  return { files: needs === 'refused' ? [] : blobsOf(files), needs, reason: sentenceFor(cause), candidates: [] };
}

/** Opens what was dropped, each document by itself, or says what it needs to know first. */
export async function startAll(dropped: Origin['files']): Promise<(Started | Undecided)[]> {
  const results: (Started | Undecided)[] = [];
  const readable: NamedBytes[] = [];
  for (const file of dropped)
    await bytesOf(file).then(
      (bytes) => readable.push(bytes),
      (cause) => results.push(undecided([], cause)),
    );

  for (const { files, layout } of await fileSetsOf(readable)) {
    try {
      const likely = layout ? [layout] : equallyLikely(files[0] ? await detect(files[0]) : []);
      const started = likely.length > 1 ? undefined : await start(files, { layout: likely[0]?.id });
      const headings = started?.sheet.document.layout.table?.reading?.columns.map(({ heading }) => heading).join('\n');
      if (started && headings === undefined) results.push(started);
      else
        results.push({
          files: blobsOf(files),
          needs: started ? 'confirm' : 'choose',
          reason: '',
          candidates: likely.map(({ id }) => id),
          headings,
        });
    } catch (cause) {
      results.push(undecided(files, cause));
    }
  }
  return results;
}

export async function previewReading(files: Origin['files'], reading: Reading): Promise<ReadingPreview> {
  const { sheet } = await startAs(files, reading);
  while (!sheet.isChecked) sheet.checkSome();
  const summary = sheet.summary();
  const keys = summary.columns.filter(({ folded }) => !folded).map(({ key }) => key);
  return { summary, rows: sheet.window({ top: 0, bottom: PREVIEWED_ROWS - 1 }, keys), table: sheet.document.layout.table?.reading };
}
