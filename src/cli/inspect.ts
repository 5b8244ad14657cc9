import { screenPayments } from '../engine/compare/duplicates';
import { fileSetsOf, type FileSet } from '../engine/detect';
import type { BankDocument } from '../engine/document';
import { openDocument, refuseUnknownSettings } from '../engine/open';
import { applyReport } from '../engine/rejections/report';
import { reportOf } from '../engine/report';
import { refusalSentence } from '../messages/translate';
import type { Layout, TableChoices } from '../model/layout';
import { Refusal } from '../model/refusal';
import { readInput, type InputFile } from './files';
import { columnLines, findingLines, rowLines, summaryLine } from './lines';
import { openOptionsOf, type Options } from './options';
import { print, printJson, say } from './say';

export const EXIT = { done: 0, errors: 1, refused: 2 } as const;

export function printRefusal(cause: unknown): number {
  const reason = cause instanceof Error ? cause.message : String(cause);
  print([cause instanceof Refusal ? refusalSentence(cause.id, cause.params) : say('unexpected', { reason })], 'stderr');
  return EXIT.refused;
}

function refuseUnknownColumns(layout: Layout, { sheet, roles = {} }: TableChoices): void {
  const headings = layout.table?.reading?.columns.map(({ heading }) => heading);
  const heading = Object.keys(roles).find((name) => !headings?.includes(name));
  if (!headings && (heading !== undefined || !layout.table))
    throw new Refusal('not-own-table', { layout: layout.table?.home?.id ?? layout.id });
  if (heading !== undefined) throw new Refusal('unknown-column', { heading, headings: headings?.join(', ') ?? '' });
  if (sheet !== undefined && layout.syntax.family !== 'workbook')
    throw new Refusal('bad-option', { option: '--sheet', value: sheet, wanted: say('a-workbook') });
}

export async function openSet({ files, layout }: FileSet, options: Options): Promise<BankDocument> {
  const given = openOptionsOf(options);
  const document = await openDocument(files, { ...given, layout: given.layout ?? layout });
  if (given.table) refuseUnknownColumns(document.layout, given.table);
  if (options.status !== undefined) applyReport(document, await openDocument([readInput(options.status)], { clock: given.clock }));
  return document;
}

/** `inspect` and `check`: each document by itself, so that one unreadable file does not hide the others. */
export async function examine(mode: 'inspect' | 'check', paths: readonly string[], options: Options): Promise<number> {
  openOptionsOf(options);
  let exit: number = EXIT.done;
  const inputs: InputFile[] = [];
  for (const path of paths) {
    try {
      inputs.push(readInput(path));
    } catch (cause) {
      exit = printRefusal(cause);
    }
  }
  for (const set of await fileSetsOf(inputs)) {
    try {
      const document = await openSet(set, options);
      refuseUnknownSettings([document.layout], options.setting);
      screenPayments(document);
      const path = inputs.find((input) => input === document.files?.at(-1))?.path ?? document.storage.name;
      if (options.json) printJson(reportOf(document));
      else if (mode === 'inspect')
        print([
          summaryLine(path, document),
          ...columnLines(document.layout),
          ...rowLines(reportOf(document).rows),
          ...findingLines(path, document),
        ]);
      else {
        print(findingLines(path, document));
        print([summaryLine(path, document)], 'stderr');
      }
      if (mode === 'check' && document.findings.errors.length > 0) exit = Math.max(exit, EXIT.errors);
    } catch (cause) {
      exit = printRefusal(cause);
    }
  }
  return exit;
}
