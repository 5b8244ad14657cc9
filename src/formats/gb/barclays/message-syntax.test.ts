import { describe, expect, it } from 'vitest';
import { fixAll, isSafe } from '../../../engine/edit/fixes';
import { openText, rowOf, rulesBroken, savedText, typeInto } from '../../../testing/documents';
import { barclaysMt100 } from './mt100';
import { barclaysMt103 } from './mt103';

const PAYMENT = [':20:YARN 1', ':32A:261222GBP10,50', ':50K:/63748472', ':57D://SC089999', ':59:/66374958', 'PENNINE YARNS', '-', ''].join(
  '\r\n',
);

describe('BusinessMaster’s messages', () => {
  it('tells MT103 from MT100 by where the debit account is', async () => {
    expect((await openText(PAYMENT)).layout).toBe(barclaysMt103);
    const mt100 = await openText(PAYMENT.replace(':50K:/', ':53B://SC202959/'));
    expect(mt100.layout).toBe(barclaysMt100);
    expect(mt100.view(rowOf(mt100, 1)).role('debtor.account')).toBe('63748472');
    expect(mt100.view(rowOf(mt100, 1)).role('debtor.bank')).toBe('202959');
  });

  it.each(['63748472', 'GB33BUKB20201555555555'])(
    'knows a payment abroad with SWIFT’s field 23B by the debit account %s',
    async (account) => {
      const abroad = PAYMENT.replace(':32A:', ':23B:CRED\r\n:32A:').replace(':57D://SC089999', ':57A:BOFAUS3N');
      expect((await openText(abroad.replace('63748472', account))).layout).toBe(barclaysMt103);
    },
  );

  it('keeps the tags that the bank ignores, and the spelling of the others, through an edit', async () => {
    const text = PAYMENT.replace(':32A:', ':23B:CRED\r\n:32A:').replace(':57D://SC089999', ':57a: //SC 089999\r\nCPBKGB22');
    const document = await openText(text, barclaysMt103);
    expect(rulesBroken(document)).toEqual([]);
    typeInto(document, 1, { amount: '77' });
    expect(await savedText(document)).toBe(text.replace('10,50', '77,00'));
  });

  it.each([':50K:/', ':57D://', ':59:/'])('reads %s without its slashes, and puts them back', async (tag) => {
    const document = await openText(PAYMENT.replace(tag, tag.replaceAll('/', '')), barclaysMt103);
    expect(rulesBroken(document)).toEqual(['barclays-slash']);
    fixAll(document, isSafe);
    expect(await savedText(document)).toBe(PAYMENT);
  });

  it('lets only the last payment go without its closing line', async () => {
    const open = PAYMENT.replace('-\r\n', '');
    const document = await openText(open + open, barclaysMt103);
    expect(rulesBroken(document)).toEqual(['barclays-end-mark']);
    fixAll(document, isSafe);
    expect(await savedText(document)).toBe(PAYMENT + open);
  });

  it('opens a payment that has lost its first tag', async () => {
    const document = await openText(PAYMENT + PAYMENT.replace(':20:YARN 1\r\n', ''), barclaysMt103);
    expect(document.rows).toHaveLength(2);
    expect(rulesBroken(document)).toEqual(['required']);
  });

  it('finds the bank’s country under an address of one line', async () => {
    const document = await openText(PAYMENT.replace('//SC089999', 'HARBOR BANK\r\n1 PIER ROAD\r\nUSA'), barclaysMt103);
    expect(rowOf(document, 1).values.bankCountry).toBe('USA');
    expect(rulesBroken(document)).toEqual([]);
  });
});
