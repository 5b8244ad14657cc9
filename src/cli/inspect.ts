import { openForCompany } from '../engine/company/columns';
import type { BankDocument } from '../engine/document/document';
import { reportOf } from '../engine/export/inspection';
import { documentsAmong, type FoundSet } from '../engine/open/archives';
import type { FileSet } from '../engine/open/detect';
import { refuseUnknownSettings } from '../engine/open/open';
import { refuseUnfitChoices } from '../engine/open/table-choices';
import { screenPayments } from '../engine/screen/duplicates';
import { refusalSentence } from '../messages/translate';
import type { Company } from '../model/company';
import { Refusal } from '../model/refusal';
import { companyOf } from './company';
import { readInput, type InputFile } from './files';
import { columnLines, findingLines, rowLines, summaryLine } from './lines';
import { openOptionsOf, type Options } from './options';
import { print, printJson, say } from './say';

export const EXIT = { done: 0, errors: 1, refused: 2 } as const;

/** Among many files, a sentence that does not name its `file` gets that before it. */
export function printRefusal(cause: unknown, file = ''): number {
  const reason = cause instanceof Error ? cause.message : String(cause);
  const sentence = cause instanceof Refusal ? refusalSentence(cause.id, cause.params) : say('unexpected', { reason });
  print([sentence.includes(file) ? sentence : `${file}: ${sentence}`], 'stderr');
  return EXIT.refused;
}

export async function openSet({ files, layout }: FileSet, options: Options, company?: Company): Promise<BankDocument> {
  const given = openOptionsOf(options);
  const document = await openForCompany(files, { ...given, layout: given.layout ?? layout }, company);
  if (given.table) refuseUnfitChoices(document.layout, given.table);
  if (options.status) await (await import('./answers')).hearAnswers(document, options.status);
  return document;
}

/** A file in a ZIP is named as if the ZIP were a folder. */
export function pathOf({ files, within }: FoundSet, inputs: readonly InputFile[], file = files.at(-1)): string {
  const path = inputs.find((input) => input === (within?.archive ?? file))?.path ?? file?.name ?? '';
  return within ? `${path}/${within.folder}${file?.name}` : path;
}

/** `inspect` and `check`: each document by itself, so that one unreadable file does not hide the others. */
export async function examine(mode: 'inspect' | 'check', paths: readonly string[], options: Options): Promise<number> {
  openOptionsOf(options);
  const company = companyOf(options);
  let exit: number = EXIT.done;
  const inputs: InputFile[] = [];
  for (const path of paths) {
    try {
      inputs.push(readInput(path));
    } catch (cause) {
      exit = printRefusal(cause);
    }
  }
  for await (const set of documentsAmong(options.catalogue, inputs)) {
    try {
      if (set instanceof Refusal) throw set;
      const document = await openSet(set, options, company);
      refuseUnknownSettings([document.layout], options.setting);
      screenPayments(document, { company });
      const path = pathOf(set, inputs, document.files?.at(-1));
      if (options.json) printJson(set.within ? { file: path, ...reportOf(document, company) } : reportOf(document, company));
      else if (mode === 'inspect')
        print([
          summaryLine(path, document),
          ...columnLines(document.layout),
          ...rowLines(reportOf(document)),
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
