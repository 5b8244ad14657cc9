import type { Fix } from '../../model/finding';
import type { Role } from '../../model/payment';
import { walk, type FileRecord, type Values } from '../../model/record';
import { endOf } from '../../rules/numbers-in-text';
import type { BankDocument } from '../document/document';
import type { Finding } from '../document/findings';
import { forgetFindings } from '../document/history';
import { dossierOf } from '../sent/dossier';
import { editDocument, type Edit } from './edit';
import { changeToEuros, rowsToEuros } from './euro';
import { regroup } from './groups';
import { holdRows, removeRecords, sortRows } from './rows';
import { setValues } from './values';

export type Fixable = Finding & { fix: Fix };

export const isFixable = (finding: Finding): finding is Fixable => finding.fix !== undefined;
export const isSafe = (finding: Finding): finding is Fixable => finding.fix?.safe === true;

const ID_ROLES: readonly (Role | undefined)[] = ['reference', 'number', 'batch.id', 'mandate.id'];

/** Ids that differ only at their ends would become one when cut, so such ids keep their ends instead. */
function keptDistinct(document: BankDocument, findings: readonly Fixable[]): Fixable[] {
  const cutOf = (finding: Fixable): string | undefined => {
    const field = document.schema.field(finding.field ?? '');
    const isId = field && (field.unique || ID_ROLES.includes(field.role));
    return isId && finding.rule === 'too-long' && 'value' in finding.fix ? `${field.key} ${finding.fix.value}` : undefined;
  };
  const wholeOf = (finding: Fixable): string => document.view(finding.record).value(finding.field ?? '');
  const wholes = new Map<string | undefined, Set<string>>();
  for (const finding of findings)
    if (cutOf(finding)) wholes.set(cutOf(finding), (wholes.get(cutOf(finding)) ?? new Set()).add(wholeOf(finding)));
  return findings.map((finding) => {
    if ((wholes.get(cutOf(finding))?.size ?? 0) < 2) return finding;
    return { ...finding, fix: { safe: false, value: endOf(wholeOf(finding), Number(finding.params?.max)) } };
  });
}

/** The neutral values that a fix sets, if that is what it does. */
export function valuesOf({ fix, field }: Fixable): Values | undefined {
  if ('values' in fix) return fix.values;
  return 'value' in fix && field ? { [field]: fix.value } : undefined;
}

function rewriteFile(edit: Edit): void {
  const { root, blank, storage, layout } = edit.document;
  const records = walk(root);
  const ignored = records.filter((record) => record.level === 'loose' && storage.codec.faultsOf(record).length === 0);
  removeRecords(edit, ignored);
  for (const record of records) if (record.level !== 'loose') edit.change(record, { source: undefined });
  const keepsEncoding = layout.syntax.encodings.includes(storage.form.encoding);
  edit.store({ codec: blank.codec, form: keepsEncoding ? { ...blank.form, encoding: storage.form.encoding } : blank.form });
}

export function applyFixes(edit: Edit, findings: readonly Fixable[]): void {
  const { document } = edit;
  const values: [FileRecord, Values][] = [];
  const removed: FileRecord[] = [];
  const misplaced = new Map<FileRecord, Values>();
  const inEuros = rowsToEuros(document, findings);
  for (const finding of keptDistinct(document, findings)) {
    const { fix, record } = finding;
    const changes = valuesOf(finding);
    if (changes) values.push([record, changes]);
    else if ('form' in fix) edit.store({ form: { ...document.storage.form, ...fix.form } });
    else if (!('action' in fix)) continue;
    else if (fix.action === 'remove-line') removed.push(record);
    else if (fix.action === 'hold-back') holdRows(edit, [record], true);
    else if (fix.action === 'regroup') for (const row of document.outline.rowsIn(record).all) misplaced.set(row, {});
    else if (fix.action === 'sort-rows') sortRows(edit);
    else if (fix.action === 'resend') edit.change(record, { waived: dossierOf(document).heardFrom(record) });
    else if (fix.action === 'rewrite-record') edit.change(record, { source: undefined });
    else if (fix.action === 'rename-file')
      edit.store({ name: document.layout.naming?.write(document.view(record))[0] ?? document.storage.name });
    else if (document.storage.codec !== document.blank.codec) rewriteFile(edit);
  }
  regroup(edit, misplaced);
  setValues(edit, values);
  changeToEuros(edit, inEuros);
  removeRecords(edit, removed);
}

const MOST_ROUNDS = 4;

/** Applies every fix that `wanted` picks, and those that they bring to light, as one step. Gives the findings that it fixed. */
export function fixAll(document: BankDocument, wanted: (finding: Finding) => finding is Fixable): Fixable[] {
  const fixed: Fixable[] = [];
  editDocument(document, (edit) => {
    const tried = new Set<string>();
    const nameOf = ({ record, field, rule }: Finding): string => `${record.id} ${field} ${rule}`;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const findings = document.findings.all.filter(wanted).filter((finding) => !tried.has(nameOf(finding)));
      if (findings.length === 0) break;
      for (const finding of findings) {
        tried.add(nameOf(finding));
        fixed.push(finding);
      }
      applyFixes(edit, findings);
      forgetFindings(document, edit.before);
    }
  });
  return fixed;
}
