import { fieldInSentence } from '../../messages/labels';
import { currentLanguage } from '../../messages/language';
import { roleLabel } from '../../messages/roles';
import { findingSentence, phrase, word } from '../../messages/translate';
import type { Params, RuleId, Severity } from '../../model/finding';
import type { Layout } from '../../model/layout';
import { parseExtraKey, roleInKey, type FileRecord } from '../../model/record';
import type { BankDocument } from '../document/document';
import type { Finding } from '../document/findings';
import type { RecordView } from '../document/view';
import { changesPayeesName } from './payee-name';

/** A finding in words, with its place. */
export interface DescribedFinding {
  severity: Severity;
  scope: 'row' | 'group' | 'file';
  row: number;
  line?: number;
  field?: string;
  value?: string;
  rule: RuleId;
  message: string;
  source: string;
}

const LONGEST_QUOTE = 80;

export function labelOf(document: BankDocument, key: string): string {
  const [label, role] = [document.schema.field(key)?.label, roleInKey(key)];
  if (role) return roleLabel(role);
  return label === undefined ? (parseExtraKey(key)?.name ?? key) : phrase(label);
}

/** A parameter may be a phrase of ours, such as the name of a character set. */
const inLanguage = (params: Params = {}): Params =>
  Object.fromEntries(Object.entries(params).map(([name, value]) => [name, typeof value === 'string' ? phrase(value) : value]));

/** A field's text, with escapes and transliteration decoded. */
export const plainText = (row: RecordView, key: string): string =>
  row.document.schema.field(key)?.type.kind === 'text' ? (row.reading(key) ?? row.text(key)) : row.text(key);

/** Whose rules a sentence speaks of. A plain table has no bank, and a format of the user's own goes by its name. */
function judgeOf({ bank, title, table, definition }: Layout): string {
  if (definition) return `“${title}”`;
  return table ? 'Batchdesk' : phrase(bank);
}

function scopeOf({ level }: FileRecord): DescribedFinding['scope'] {
  if (level === 'row') return 'row';
  return level === 'group' || level === 'section' ? 'group' : 'file';
}

/** A document keeps its own title. A table has none, so other languages say whose check it is. */
function sourceOf({ bank, source: { document }, table }: Layout): string {
  if (table && currentLanguage() !== 'en') return word('own-check');
  return document.startsWith(bank) ? document : `${bank}, ${document}`;
}

export function describeFinding(document: BankDocument, finding: Finding): DescribedFinding {
  const { record, field, rule, severity } = finding;
  const { layout, storage } = document;
  const row = document.view(record);
  const wholeRecord = (): string | undefined => (record.level === 'row' ? storage.codec.textOf(record, record.values).trim() : undefined);
  const value = finding.value ?? (field ? plainText(row, field) : wholeRecord());
  const variant = record.level === 'loose' ? undefined : layout.variants?.[row.variant ?? '']?.title;
  const line = finding.line ?? record.source?.line;
  const sentence = findingSentence(rule, {
    field: field ? fieldInSentence(labelOf(document, field)) : word('value'),
    value: value && value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : (value ?? ''),
    bank: judgeOf(layout),
    within: variant ? word('within', { variant: phrase(variant) }) : '',
    line,
    ...inLanguage(finding.params),
    ...(finding.params?.remark && { remark: word('remark', finding.params) }),
  });
  const message = changesPayeesName(document, finding) ? `${sentence} ${word('name-check')}` : sentence;
  const source = finding.source ?? sourceOf(layout);
  return { severity, scope: scopeOf(record), row: document.numberOf(record), line, field, value, rule, message, source };
}
