import { describe, expect, it } from 'vitest';
import { layoutWithId } from '../../testing/catalogue';
import { findingsOf, openExample, rulesBroken, typeInto, writeInto } from '../../testing/documents';
import { convert } from './convert';

const PAYER = { 'debtor.name': 'Modrin s.r.o.' };
const to = async (source, id, answers) => (await convert(source, layoutWithId(id), { answers })).document;
const doubtsIn = (document) => findingsOf(document).filter(({ rule }) => rule === 'source-account');

async function exampleWith(id, texts) {
  const source = await openExample(layoutWithId(id));
  writeInto(source, 1, texts);
  return source;
}

const mistyped = () => exampleWith('cz.ppf.csv-domestic', { creditAccount: '3208107741' });

describe('a payee’s account that the source marks', () => {
  it('stays an error in a format that takes any number, until it is changed', async () => {
    const document = await to(await mistyped(), 'iso.pain001.03', PAYER);
    expect(findingsOf(document)).toMatchObject([
      { row: 1, severity: 'error', field: 'creditorNumber', message: expect.stringContaining('modulo 11') },
    ]);
    expect(doubtsIn(document)[0].source).toMatch(/^PPF banka/);
    typeInto(document, 1, { creditorNumber: '3208107740' });
    expect(rulesBroken(document)).toEqual([]);
  });

  it('is still marked after a second conversion, in the same words', async () => {
    const first = await to(await mistyped(), 'iso.pain001.03', PAYER);
    expect(doubtsIn(await to(first, 'iso.pain001.09'))).toMatchObject([{ severity: 'error', message: doubtsIn(first)[0].message }]);
  });

  it('only warns where it may have been in the wrong field', async () => {
    const source = await exampleWith('iso.pain001.03', { creditorIban: '12345678' });
    expect(doubtsIn(await to(source, 'swift.mt103'))).toMatchObject([{ row: 1, severity: 'warning' }]);
    // In another version of its message it stays in that field.
    expect((await to(source, 'iso.pain001.09')).findings.errors).toMatchObject([{ field: 'creditorIban' }]);
  });

  it('is marked at the bank code where that lacks a digit', async () => {
    const source = await exampleWith('gb.hsbc.csv', { sortCode: '40127' });
    expect(doubtsIn(await to(source, 'iso.pain001.03'))).toMatchObject([{ row: 1, field: 'creditorBank', value: '40127' }]);
  });

  it('takes the mark of a bank code that the result has no place for', async () => {
    const source = await exampleWith('gb.hsbc.csv', { sortCode: '40127' });
    expect(doubtsIn(await to(source, 'lv.norvik.currency'))).toMatchObject([{ row: 1, field: 'payeeAccount' }]);
  });

  it('needs no mark for a faulty bank code beside a sound IBAN', async () => {
    const source = await exampleWith('ua.ibank2.payment', { payeeMfo: '30529' });
    expect([rulesBroken(source), doubtsIn(await to(source, 'iso.pain001.03'))]).toEqual([['mfo-length'], []]);
  });

  it('warns where it has a digit too many', async () => {
    const source = await exampleWith('cz.ppf.csv-domestic', { creditAccount: '32081077407' });
    expect(doubtsIn(await to(source, 'iso.pain001.03', PAYER))).toMatchObject([{ row: 1, severity: 'warning', value: '32081077407' }]);
  });

  it('is an error where missing zeros hid a wrong check digit, and no finding where they hid nothing', async () => {
    const [wrong, sound] = await Promise.all(
      ['208107740', '320810774'].map((account) => exampleWith('cz.ppf.gemini-domestic', { account })),
    );
    expect([wrong, sound].map(rulesBroken)).toEqual([['zeros-missing'], ['zeros-missing']]);
    expect(doubtsIn(await to(wrong, 'iso.pain001.03', PAYER))).toMatchObject([
      { row: 1, severity: 'error', message: expect.stringContaining('modulo 11') },
    ]);
    expect(doubtsIn(await to(sound, 'iso.pain001.03', PAYER))).toEqual([]);
  });

  it('warns where the missing zeros are a part of it', async () => {
    const source = await exampleWith('kz.citi.dft', { payeeAccount: '4467129' });
    expect(doubtsIn(await to(source, 'iso.pain001.03'))).toMatchObject([{ row: 1, severity: 'warning', value: '4467129' }]);
  });

  it('is left to a target that finds the same fault', async () => {
    expect(rulesBroken(await to(await mistyped(), 'cz.ppf.gemini-domestic'))).toEqual(['czech-account-checksum']);
  });

  it('is not marked once it is answered, nor in a table', async () => {
    const answered = await to(await mistyped(), 'iso.pain001.03', { ...PAYER, 'creditor.account': 'CZ6508000000192000145399' });
    expect([doubtsIn(answered), doubtsIn(await to(await mistyped(), 'table.csv'))]).toEqual([[], []]);
  });

  it('warns where the number and the IBAN beside it are two accounts', async () => {
    const source = await exampleWith('ua.ifobs.payroll-xml', { account: '26201111111111' });
    expect(rulesBroken(source)).toEqual(['account-iban-mismatch']);
    expect(doubtsIn(await to(source, 'iso.pain001.03'))).toMatchObject([{ row: 1, severity: 'warning', field: 'creditorIban' }]);
  });
});

describe('an IBAN that the source contradicts', () => {
  it('warns where the other MFO is replaced, until the IBAN is changed', async () => {
    const source = await exampleWith('ua.ibank2.payment', { payeeMfo: '300614' });
    const document = await to(source, 'ua.ibank2.ibis-payments');
    expect(rulesBroken(source)).toEqual(['mfo-iban-mismatch']);
    expect(doubtsIn(document)).toMatchObject([
      { row: 1, severity: 'warning', field: 'payeeAccount', message: expect.stringContaining('not 300614') },
    ]);
    typeInto(document, 1, { payeeAccount: 'UA053006140000026208500318274' });
    expect(doubtsIn(document)).toEqual([]);
  });

  it('warns where the result does not compare it with the BIC', async () => {
    const source = await exampleWith('bg.ubb.mass-local', { payerBic: 'STSABGSF' });
    expect(doubtsIn(await to(source, 'swift.mt101'))).toMatchObject([
      { severity: 'warning', message: expect.stringContaining('STSABGSF') },
    ]);
  });

  it('is left to a target that keeps both and compares them', async () => {
    const source = await exampleWith('iso.pain001.03', { creditorBic: 'STSABGSF' });
    expect(rulesBroken(await to(source, 'iso.pain001.09'))).toEqual(['bic-iban-mismatch']);
  });

  it('warns where the payer’s number is another account', async () => {
    const source = await exampleWith('ua.ifobs.payroll-xml', { debitAccount: '26001111111111' });
    expect(doubtsIn(await to(source, 'iso.pain001.03'))).toMatchObject([{ scope: 'group', severity: 'warning', field: 'debtorIban' }]);
  });
});

describe('a payer’s account that the source marks', () => {
  async function mistypedInEveryRow() {
    const source = await openExample(layoutWithId('cz.ppf.gemini-domestic'));
    source.rows.forEach((_, index) => writeInto(source, index + 1, { clientAccount: '5873414775' }));
    return source;
  }

  it('is marked once in each group that pays from it, and is asked for', async () => {
    const { document, questions } = await convert(await mistypedInEveryRow(), layoutWithId('iso.pain001.03'), { answers: PAYER });
    const mark = { scope: 'group', severity: 'error', field: 'debtorNumber', message: expect.stringMatching(/payer’s account.*modulo 11/) };
    expect(doubtsIn(document)).toMatchObject(document.within(document.root, 'group').map(() => mark));
    expect(questions).toMatchObject([{ name: 'debtor.account', once: true }]);
  });

  it('is still marked after a second conversion', async () => {
    const first = await to(await mistypedInEveryRow(), 'iso.pain001.03', PAYER);
    expect(doubtsIn(await to(first, 'iso.pain001.09'))[0]).toMatchObject({ scope: 'group', message: doubtsIn(first)[0].message });
  });

  it('is not marked once it is answered', async () => {
    const answers = { ...PAYER, 'debtor.account': 'CZ6508000000192000145399' };
    expect(rulesBroken(await to(await mistypedInEveryRow(), 'iso.pain001.03', answers))).toEqual([]);
  });
});
