import { describe, expect, it } from 'vitest';
import { convert } from '../../engine/convert/convert';
import type { BankDocument } from '../../engine/document/document';
import type { Layout } from '../../model/layout';
import type { Role } from '../../model/payment';
import { openExample, openText, reopened, rowOf, rulesBroken, savedText, typeInto } from '../../testing/documents';
import { barclaysBacs18 } from './barclays/bacs18';
import { barclaysBobsBeneficiaries } from './barclays/beneficiaries-bobs';
import { barclaysMt100 } from './barclays/mt100';
import { barclaysMt103 } from './barclays/mt103';
import { barclaysSif } from './barclays/sif';
import { barclaysThreeDayCsv } from './barclays/three-day-csv';
import { barclaysThreeDaySif } from './barclays/three-day-sif';
import { hsbcCsv } from './hsbc/csv';

const ROLES: Role[] = [
  'amount',
  'currency',
  'date',
  'reference',
  'message',
  'priority',
  'creditor.name',
  'creditor.account',
  'creditor.bank',
];
const paymentsIn = (document: BankDocument) => document.rows.map((row) => ROLES.map((role) => document.view(row).role(role)));
const pairsOf = (...layouts: Layout[]) => layouts.flatMap((from) => layouts.filter((to) => to !== from).map((to) => ({ from, to })));

describe('converting British files', () => {
  it.each([...pairsOf(barclaysMt103, barclaysMt100, barclaysSif), ...pairsOf(barclaysBacs18, barclaysThreeDaySif, barclaysThreeDayCsv)])(
    'carries every payment from $from.id to $to.id',
    async ({ from, to }) => {
      const source = await openExample(from);
      const result = await reopened((await convert(source, to)).document);
      expect(rulesBroken(result)).toEqual([]);
      expect(paymentsIn(result)).toEqual(paymentsIn(source));
    },
  );

  it('does not turn an International Payment in euros into a slower SEPA transfer', async () => {
    const source = await openExample(barclaysMt103);
    typeInto(source, 3, { details1: 'INVOICE 17' });
    expect(await savedText((await convert(source, barclaysSif)).document)).not.toContain('/REC/SCT');
  });

  it('sends Three Day payments through HSBC by Bacs', async () => {
    const answers = { date: '2026-12-23', 'debtor.account': 'GB29NWBK60161331926819' };
    const { document } = await convert(await openExample(barclaysThreeDaySif), hsbcCsv, { answers });
    expect(rowOf(document, 1).values).toMatchObject({
      type: 'NURG',
      date: '20261222',
      debitSortCode: '601613',
      debitAccount: '31926819',
      reference: 'WAGES',
    });
    expect(rulesBroken(document)).toEqual([]);
  });

  it('keeps a collection one, and lists its payer as a debtor', async () => {
    const source = await openText('089999,R ADEYEMI,66374958,1050,CLUB 12,18\r\n');
    expect(rowOf((await convert(source, barclaysBacs18)).document, 1).values).toMatchObject({ code: '18', reference: 'CLUB 12' });
    expect(rowOf((await convert(source, barclaysBobsBeneficiaries)).document, 1).values).toMatchObject({ side: 'D', reference: 'CLUB 12' });
  });
});
