import { documentsAmong } from '../engine/open/archives';
import { likelyLayouts, type FileSet } from '../engine/open/detect';
import { layoutForFile } from '../engine/open/open';
import { Refusal } from '../model/refusal';
import type { NamedBytes } from '../model/syntax';
import type { Origin, Reading, ReadingPreview, Summary, Undecided } from '../protocol';
import { isWorkbook } from '../syntax/workbook';
import { catalogue } from './catalogue';
import { markOf } from './cells';
import { sentenceFor } from './failure';
import { blobsOf, bytesOf, start, startAs, type Started } from './opening';

const PREVIEWED_ROWS = 6;
const PREVIEWED_PROBLEMS = 8;

const namesOf = (files: readonly NamedBytes[]): string => files.map(({ name }) => name).join(', ');

/** Any text may still be opened in a format that the user chooses, and most likely as a table. */
function undecided(name: string, files: readonly NamedBytes[], cause: unknown): Undecided {
  const [isBook, id] = [files.some(({ bytes }) => isWorkbook(bytes)), cause instanceof Refusal && cause.id];
  const reason = sentenceFor(cause);
  if (id !== 'unrecognised' && (id !== 'lacking-format' || isBook)) return { name, files: [], needs: 'refused', reason, candidates: [] };
  return { name, files: blobsOf(files), needs: 'unrecognised', reason, candidates: [isBook ? 'table.xlsx' : 'table.csv'] };
}

/** A table of the user's own is read whole only once its columns are settled. */
async function startSet({ files, layout }: FileSet): Promise<Started | Undecided> {
  const [file] = files;
  const likely = layout ? [layout] : file ? await likelyLayouts(catalogue, file) : [];
  const [only] = likely.length === 1 ? likely : [];
  const table = only && file && (await layoutForFile(only, file)).table?.reading;
  if (likely.length <= 1 && !table) return start(files, { layout: only?.id });
  return {
    name: namesOf(files),
    files: blobsOf(files),
    needs: table ? 'confirm' : 'choose',
    reason: '',
    candidates: likely.map(({ id }) => id),
    table,
  };
}

/** Opens what was dropped, each document by itself, or says what it needs to know first. */
export async function startAll(dropped: Origin['files']): Promise<(Started | Undecided)[]> {
  const results: (Started | Undecided)[] = [];
  const readable: NamedBytes[] = [];
  for (const file of dropped)
    await bytesOf(file).then(
      (bytes) => readable.push(bytes),
      (cause) => results.push(undecided(file.name, [], cause)),
    );

  for await (const set of documentsAmong(catalogue, readable))
    results.push(
      set instanceof Refusal
        ? undecided(String(set.params.name ?? ''), [], set)
        : await startSet(set).catch((cause) => undecided(namesOf(set.files), set.files, cause)),
    );
  return results;
}

/** Each doubt about the whole file is about another column, so those are not put together by their rule. */
function problemsIn({ document }: Started['deskFile'], { problems }: Summary): ReadingPreview['problems'] {
  const listed = problems.flatMap((group) => {
    const own = document.findings.of(document.root).filter(({ rule }) => rule === group.first.rule);
    return own.length === group.count ? own.map((finding) => ({ first: markOf(document, finding), count: 1 })) : [group];
  });
  return listed.slice(0, PREVIEWED_PROBLEMS);
}

export const previewReading = async (files: Origin['files'], reading: Reading): Promise<ReadingPreview> =>
  previewOf((await startAs(files, reading)).deskFile);

export function previewOf(deskFile: Started['deskFile']): ReadingPreview {
  while (!deskFile.isChecked) deskFile.checkSome();
  const summary = deskFile.summary();
  const keys = summary.columns.filter(({ folded }) => !folded).map(({ key }) => key);
  const rows = deskFile.window({ top: 0, bottom: PREVIEWED_ROWS - 1 }, keys);
  return { summary, rows, problems: problemsIn(deskFile, summary), table: deskFile.document.layout.table?.reading };
}
