import { buildDocument, exampleDocument } from '../engine/convert/build';
import { schemaOf } from '../engine/document/schema';
import { editDocument } from '../engine/edit/edit';
import { setValues } from '../engine/edit/values';
import { saveDocument } from '../engine/export/write';
import { newRowOf } from '../engine/payment/new-row';
import type { NeutralRow } from '../model/layout';
import { fromUnits, toUnits } from '../model/money';
import type { NamedBytes } from '../model/syntax';
import { passesModulo11 } from '../rules/czech-accounts';
import { catalogue } from './catalogue';
import { contextOf } from './opening';

const SUPPLIERS = [
  'Papírny Vltava',
  'Tiskárna Lípa',
  'Kovo Šumava',
  'Elektro Říha',
  'Doprava Morava',
  'Sklárna Jizera',
  'Pekárna U Mostu',
  'Úklid Hvězda',
];
const BANKS = ['0100', '0800', '2010', '0600', '5500', '2700', '0300', '3030'];

/** The first account number from `from` on that can exist. */
function accountFrom(from: number): string {
  while (!passesModulo11(String(from))) from++;
  return String(from);
}

function supplierPayment(index: number): NeutralRow {
  const supplier = index % SUPPLIERS.length;
  const account = accountFrom(2_400_717_000 + supplier * 613_372_519);
  return {
    amount: `${1200 + ((index * 27_159) % 64_000)}.${index % 2 ? '50' : '00'}`,
    'creditor.name': SUPPLIERS[supplier] ?? '',
    // Two digits are swapped in one row.
    'creditor.account': `${index === 3 ? account.replace(/(.)(.)(.{4})$/, '$2$1$3') : account}/${BANKS[supplier]}`,
    'symbol.variable': String(2_026_410 + index * 3),
    message: index % 6 === 5 ? 'Nájem v € – prosinec' : `Faktura 2026-${410 + index * 3}`,
  };
}

/** A month's supplier payments with the usual faults: a mistyped account, characters that the bank refuses and a wrong total. */
export async function rejectedBatch(): Promise<NamedBytes[]> {
  const [layout, context] = [catalogue.withId('cz.csob.abo'), contextOf()];
  const schema = schemaOf(layout);
  const own = Object.entries(layout.example(context.clock.today)[0] ?? {}).filter(([name]) => /^(date|debtor|client)/.test(name));
  const newRows = Array.from({ length: 26 }, (_, index) => newRowOf(schema, { ...Object.fromEntries(own), ...supplierPayment(index) }));
  const { document } = await buildDocument(layout, newRows, { ...context, stem: 'suppliers' });
  const [total, group] = [schema.controlsAt.group[0], document.rows[0]?.parent];
  const short = fromUnits((document.totals.within(document.root) ?? 0n) - (toUnits('100') ?? 0n));
  if (total && group) editDocument(document, (edit) => setValues(edit, [[group, { [total.key]: short }]]));
  return saveDocument(document);
}

export const exampleFiles = async (id: string): Promise<NamedBytes[]> =>
  saveDocument(await exampleDocument(catalogue.withId(id), contextOf()));
