import { readFileSync } from 'node:fs';
import type { BankDocument } from '../engine/document/document';
import { exportBatch, type Export, type ExportOrder } from '../engine/export/export';
import { openDocument } from '../engine/open/open';
import type { NeutralRow } from '../model/layout';
import { layoutWithId } from './catalogue';
import { CONTEXT, openText } from './documents';

export const openFixture = (name: string): Promise<BankDocument> =>
  openDocument([{ name, bytes: readFileSync(new URL(`../engine/convert/fixtures/${name}`, import.meta.url)) }], CONTEXT);

/** A table of the user's own, from its rows by heading. */
export function openTable(...rows: readonly NeutralRow[]): Promise<BankDocument> {
  const headings = [...new Set(rows.flatMap(Object.keys))];
  const lines = [headings, ...rows.map((row) => headings.map((heading) => row[heading] ?? ''))];
  return openText(lines.map((cells) => `${cells.join(';')}\r\n`).join(''), layoutWithId('table.csv'), { storedAs: 'utf-8' });
}

export async function exportedAs(
  source: BankDocument,
  id: string,
  answers: NeutralRow = {},
  order: ExportOrder = {},
): Promise<Export & { document: BankDocument }> {
  const result = await exportBatch(source, { target: layoutWithId(id), answers, ...order });
  return { ...result, document: result.parts[0]?.document ?? source };
}

export const DUE = '2027-01-15';
// prettier-ignore
export const TO_GERMANY = { Payee: 'Big GmbH', IBAN: 'DE89370400440532013000', BIC: 'COBADEFF', Amount: '100', Currency: 'EUR', Date: DUE, Message: 'Order 88' };
// prettier-ignore
export const TO_AMERICA = { Payee: 'Blue Heron Inc', 'Account number': '3810442276', BIC: 'BOFAUS3N', Amount: '2150', Currency: 'USD', Date: DUE, Address: '41 Mill Road', Message: 'Order 88' };
// prettier-ignore
export const WAGES = { Payee: 'MS R ADEYEMI', 'Sort code': '089999', 'Account number': '66374958', Amount: '1842.17', Currency: 'GBP', Date: '2027-01-29', Reference: 'WAGES' };

export const AT_HSBC = { 'debtor.account': '88837491', 'debtor.bank': '107999' };
export const AT_BARCLAYS = { 'debtor.account': '63748472', 'debtor.name': 'ACME LTD' };
export const AT_ING = { 'debtor.account': '9999044172', 'debtor.name': 'Acme SRL' };
export const IN_AUSTRIA = { 'debtor.account': 'AT212011184027351900', 'debtor.name': 'Zirbe GmbH' };
