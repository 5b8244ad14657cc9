import type { BankDocument } from '../engine/document/document';
import { fixAll, isFixable } from '../engine/edit/fixes';
import { detect, equallyLikely } from '../engine/open/detect';
import { openDocument } from '../engine/open/open';
import { BUILT_IN } from '../formats';
import type { FileRecord } from '../model/record';
import type { NamedBytes } from '../model/syntax';
import type { Damage } from './damage';
import { CONTEXT, reopened, rulesBroken } from './documents';

/** Layouts that differ only in their quotes, so that a spreadsheet makes one out of the other. */
const TWINS: Readonly<Record<string, string>> = {
  'gb.barclays.three-day-csv': 'gb.barclays.three-day-sif',
  'gb.barclays.three-day-sif': 'gb.barclays.three-day-csv',
};

/** A tag's text runs on from line to line, so a space at the end of one cannot be told from the text's own. */
function valuesOf(document: BankDocument, row: FileRecord, { schema, layout }: BankDocument): string[] {
  const fields = schema.fields.filter(({ part }) => part !== 'file-name');
  const values = fields.map(({ key }) => `${key}=${document.view(row).value(key).normalize('NFC')}`);
  return layout.syntax.family === 'tags' ? values.map((value) => value.replaceAll(' ', '')) : values;
}

function isMarked(document: BankDocument, record: FileRecord | undefined, key: string): boolean {
  if (!record) return false;
  return (
    document.findings.of(record).some(({ field, masksFields }) => field === key || masksFields) || isMarked(document, record.parent, key)
  );
}

/** The values that differ from the clean file's, leaving out with `unlessMarked` those that have a finding. */
function misreadIn(document: BankDocument, clean: BankDocument, unlessMarked = false): string[] {
  const [rows, wanted] = [document.rowsIn(document.root), clean.rows];
  if (rows.length !== wanted.length) return [`${rows.length} rows instead of ${wanted.length}`];
  return rows.flatMap((row, index) => {
    const right = valuesOf(clean, wanted[index] ?? row, clean);
    const differing = valuesOf(document, row, clean).filter((value, at) => value !== right[at]);
    return differing.filter((value) => !unlessMarked || !isMarked(document, row, value.split('=')[0] ?? ''));
  });
}

/** What is wrong with the way a damaged file is taken. It must be detected, give the clean file's rows, and be clean once it is fixed. */
export async function complaintAbout(
  file: NamedBytes,
  clean: BankDocument,
  { loses, shows }: Pick<Damage, 'loses' | 'shows'>,
): Promise<string | undefined> {
  const { layout } = clean;
  const detected = equallyLikely(await detect(BUILT_IN, file));
  if (!detected.some(({ id }) => id === (layout.profileOf ?? layout.id) || id === TWINS[layout.id]))
    return `detected as ${detected[0]?.id}`;
  const document = await openDocument([file], { ...CONTEXT, layout });
  const misread = misreadIn(document, clean, loses);
  if (misread.length > 0) return `misread: ${misread.slice(0, 3).join(', ')}`;
  if (document.findings.all.length === 0) return shows ? 'no finding' : undefined;
  if (document.readOnly || loses || layout.table) return undefined;

  fixAll(document, isFixable);
  const fixed = await reopened(document);
  const left = [...misreadIn(fixed, clean), ...new Set(rulesBroken(fixed))];
  return left.length > 0 ? `after the fixes: ${left.slice(0, 3).join(', ')}` : undefined;
}
