// Makes texts fit the target in one order: signs are replaced, then lines are wrapped, and only then is the end cut.
import { grouped } from '../../model/grouped';
import { ADDRESS_FACTS, NAME_PARTS, partyFactOf, rolesIn, type Payment, type Role } from '../../model/payment';
import { changedKeys, type FileRecord, type Values } from '../../model/record';
import { respeltText } from '../check/field';
import type { BankDocument } from '../document/document';
import type { Finding } from '../document/findings';
import { editDocument } from '../edit/edit';
import { fixAll, type Fixable } from '../edit/fixes';
import { setValues } from '../edit/values';
import { valuesFor } from '../payment/new-row';
import type { ConvertedPayment, Pair } from './plans';

/** The keys of the texts that were shortened. */
export type Cuts = ReadonlyMap<FileRecord, ReadonlySet<string>>;

const FREE_TEXTS: readonly string[] = [
  ...['message', 'note', 'instruction', 'budget.liableName', 'name', 'bankName', 'bankAddress'],
  ...NAME_PARTS,
  ...ADDRESS_FACTS,
];

const isFreeText = (role: Role): boolean => FREE_TEXTS.includes(partyFactOf(role)?.[1] ?? role);

const isText = ({ schema }: BankDocument, key = ''): boolean => schema.field(key)?.type.kind === 'text';

/** The values of a row whose texts are respelt before its codecs wrap and pad them, so that a longer stand-in moves the breaks. */
function respeltValues({ target, newRow }: Pair, { wanted, setup }: ConvertedPayment, keys: readonly string[]): Values {
  const { schema } = target.document;
  const { fields } = schema.checklistFor(target.variant).row;
  const before = valuesFor(schema, wanted, setup.home);
  let [payment, values] = [wanted, before];
  for (const field of keys.flatMap((key) => fields.get(key) ?? [])) {
    for (const role of rolesIn(payment).filter(isFreeText)) {
      const lines = (payment[role] ?? '').split('\n');
      const plain = lines.map((line) => respeltText(field, line, target) ?? line).join('\n');
      if (plain === lines.join('\n')) continue;
      const respelt: Payment = { ...payment, [role]: plain };
      const next = valuesFor(schema, respelt, setup.home);
      // Another text goes to another field, which may take more characters.
      if (next[field.key] !== values[field.key]) [payment, values] = [respelt, next];
    }
  }
  const changed = changedKeys(before, values).filter((key) => fields.has(key) && newRow.values[key] === before[key]);
  return Object.fromEntries(changed.map((key) => [key, values[key] ?? '']));
}

function replaceSigns(document: BankDocument, pairs: readonly Pair[]): void {
  const { schema } = document;
  const isWrapped = (key = ''): boolean => isText(document, key) && !schema.field(key)?.role && schema.rolesOf(key).length > 0;
  const faulty = grouped(document.findings.errors, ({ record, field }) => (isWrapped(field) ? record : undefined));
  if (faulty.size === 0) return;
  const changes = pairs.flatMap((pair) => {
    const keys = faulty.get(pair.target.record)?.map(({ field = '' }) => field);
    return keys && pair.converted ? [[pair.target.record, respeltValues(pair, pair.converted, keys)] as const] : [];
  });
  editDocument(document, (edit) => setValues(edit, changes));
}

/** Each change shows in the report, which compares the result with the source. A row that was copied whole stays as it is. */
export function fitTexts(document: BankDocument, pairs: readonly Pair[]): Cuts {
  const cut = new Map<FileRecord, Set<string>>();
  const copied = new Set(pairs.filter(({ newRow }) => newRow.complete).map(({ target }) => target.record));
  if (copied.size === pairs.length) return cut;
  replaceSigns(document, pairs);
  // A finding marks a text from the position on for which there is no room.
  const cutsText = ({ marks, field }: Finding): boolean => typeof marks === 'number' && isText(document, field);
  const isFitting = (finding: Finding): finding is Fixable =>
    finding.fix !== undefined &&
    ('value' in finding.fix || 'values' in finding.fix) &&
    finding.severity === 'error' &&
    (finding.fix.safe || cutsText(finding)) &&
    !copied.has(document.rowsIn(finding.record)[0] ?? finding.record);
  for (const { record, field = '' } of fixAll(document, isFitting).filter(cutsText))
    cut.set(record, (cut.get(record) ?? new Set()).add(field));
  return cut;
}
