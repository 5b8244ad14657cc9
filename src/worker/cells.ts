import { describeFinding } from '../engine/check/describe';
import type { BankDocument } from '../engine/document/document';
import type { Finding } from '../engine/document/findings';
import type { RecordView } from '../engine/document/view';
import { paymentOf } from '../engine/payment/payment';
import { findingTitle, formatAmount, formatDay, phrase } from '../messages/translate';
import { ACCOUNT_FACTS, partyFactOf, twinOf } from '../model/payment';
import type { Cell, Mark } from '../protocol';
import { accountForms } from '../rules/account-forms';

export function markOf(document: BankDocument, finding: Finding): Mark {
  const { severity, rule, field, marks, record, fix } = finding;
  const { message, source } = describeFinding(document, finding);
  const fixable = fix !== undefined && !document.readOnly;
  return { severity, rule, record: record.id, field, title: findingTitle(rule), message, source, marks, fixable };
}

/** The bank's name stands beside its code where the layout has one, and otherwise beside the account. */
function bankHint(row: RecordView, key: string): string | undefined {
  const { schema, layout } = row.document;
  const facts = schema.rolesOf(key).flatMap((role) => [partyFactOf(role) ?? []].filter((pair) => pair.length > 0));
  const [party] = facts[0] ?? [];
  const own = schema.field(key)?.role;
  const isBankCode = own !== undefined && partyFactOf(own)?.[1] === 'bank';
  const isAccount = facts.some(([, fact]) => ACCOUNT_FACTS.some((name) => name === fact)) && /\/\d{4}$|^[A-Z]{2}\d\d/.test(row.value(key));
  if (!party || !(isBankCode || isAccount)) return undefined;
  const owner = party === 'debtor' || party === 'creditor' ? twinOf(party, row.clientIsCredited) : party;
  return accountForms({ ...paymentOf(row), [`${owner}.bankName`]: undefined }, owner, layout.country).bankName;
}

export type BankHint = typeof bankHint;

/** Finding a bank's name takes reading the whole payment, and the rows in view are sent again after every edit. */
export function keptBankHints(document: BankDocument): BankHint {
  const byRow = document.rowMemo(() => new Map<string, string | undefined>());
  return (row, key) => {
    const hints = row.record.level === 'row' ? byRow.of(row.record) : undefined;
    if (hints && !hints.has(key)) hints.set(key, bankHint(row, key));
    return hints ? hints.get(key) : bankHint(row, key);
  };
}

export function cellOf(row: RecordView, key: string, bankNameIn: BankHint = bankHint): Cell {
  const value = row.reading(key);
  if (value === undefined) return { value: row.text(key), unread: true };
  const meaning = row.document.schema.field(key)?.type.codes?.[value];
  return { value, hint: value === '' ? undefined : meaning && meaning !== value ? phrase(meaning) : bankNameIn(row, key) };
}

/** A field's text as the grid shows it. */
export function shownText(row: RecordView, key: string, text = row.text(key)): string {
  const type = row.document.schema.field(key)?.type;
  const value = type && text !== '' ? type.read(text, row) : text;
  if (value === undefined) return text;
  return type?.kind === 'amount' ? formatAmount(value) : type?.kind === 'date' ? formatDay(value) : value;
}
