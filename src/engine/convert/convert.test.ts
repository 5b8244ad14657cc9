import { describe, expect, it } from 'vitest';
import { columnOf, errorsOf, fieldOf, openVaried } from '../../testing/batches';
import { layoutWithId } from '../../testing/catalogue';
import { openExample, openText, reopened, rulesBroken, writeInto } from '../../testing/documents';
import { editDocument } from '../edit/edit';
import { setAnswers } from '../edit/given-values';
import { saveDocument } from '../export/write';
import { convert } from './convert';

const to = (source, id, answers) => convert(source, layoutWithId(id), { answers });
const entry = (report, name) => report.find((found) => found.name === name);
const PAYER = { 'debtor.name': 'Modrin s.r.o.' };

describe('what carries over', () => {
  it('takes national accounts and symbols to an IBAN and a reference, and back', async () => {
    const source = await openVaried('cz.abo', [
      { 'creditor.account': '19-2000145399/0800', 'symbol.variable': '118', 'symbol.specific': '7' },
    ]);
    const iso = await reopened((await to(source, 'iso.pain001.09', PAYER)).document);
    expect([columnOf(iso, 'creditor.account'), columnOf(iso, 'creditor.bic')]).toEqual([['CZ6508000000192000145399'], ['GIBACZPX']]);
    const back = (await to(iso, 'cz.abo')).document;
    expect(back.rows[0].values).toEqual(source.rows[0].values);
  });

  it('takes an address from its parts into lines, and from lines into parts', async () => {
    const lines = (await to(await openExample(layoutWithId('iso.pain001.09')), 'swift.mt103')).document;
    expect(columnOf(lines, 'creditor.address')[0]).toMatch(/Weidengasse 17\n.*50668 Koeln/);
    const table = await openText('Name;IBAN;Amount EUR;Address\nWeber;DE89370400440532013000;1,50;Ring 4, 50668 Koeln, DE\n');
    const parts = (await to(table, 'iso.pain001.09')).document;
    expect(['creditor.postcode', 'creditor.town', 'creditor.country'].flatMap((role) => columnOf(parts, role))).toEqual([
      '50668',
      'Koeln',
      'DE',
    ]);
  });

  it('keeps a debtor a debtor in a list that tells them from beneficiaries', async () => {
    const { document } = await to(await openVaried('gb.barclays.bacs18', [{ type: 'debit' }]), 'gb.barclays.beneficiaries-bobs');
    expect(columnOf(document, 'type')).toEqual(['debit']);
  });

  it('makes templates of payments', async () => {
    const source = await openExample(layoutWithId('cz.ppf.csv-domestic'));
    const { document } = await to(source, 'cz.unicredit.templates-domestic');
    expect(columnOf(document, 'amount')).toEqual(columnOf(source, 'amount'));
  });

  it('lists each payee once in a list of beneficiaries', async () => {
    const source = await openVaried('cz.abo', [{ amount: '1.00' }, { amount: '2.00' }, { 'creditor.account': '19-2000145399/0800' }]);
    expect((await to(source, 'cz.unicredit.beneficiaries-domestic')).document.rows).toHaveLength(2);
  });
});

describe('the report', () => {
  it('says as which type of payment a row is sent', async () => {
    const { report } = await to(await openExample(layoutWithId('gb.barclays.three-day-csv')), 'gb.hsbc.csv');
    expect(report.filter(({ outcome }) => outcome === 'derived').map(({ label }) => label)).toContain('Sent as a Bacs payment');
  });

  it('names the row of each text that was shortened or rewritten', async () => {
    const source = await openVaried('gb.hsbc.csv', [{}, { 'creditor.name': 'Pennine Yarns and Threads Limited' }]);
    const { report } = await to(source, 'gb.barclays.three-day-csv');
    expect(report.find(({ outcome, name }) => outcome === 'shortened' && name === 'creditor.name').rows).toMatchObject([
      { row: 2, before: 'Pennine Yarns and Threads Limited' },
    ]);
  });

  it('does not call a bank’s name kept because it could be looked up', async () => {
    const { report } = await to(await openExample(layoutWithId('bg.ubb.mass-local')), 'bg.budget.pain001');
    expect(entry(report, 'creditor.bankName').outcome).toBe('left-out');
  });

  it('lists the second of two columns that were given one role', async () => {
    const table = await openText('Amount;A;B\n1,50;rent;garage\n', undefined, { table: { roles: { A: 'message', B: 'message' } } });
    expect(entry((await to(table, 'cz.abo')).report, 'column3')).toMatchObject({ outcome: 'left-out', rows: [{ before: 'garage' }] });
  });
});

describe('what cannot be carried', () => {
  it('never turns a direct debit into a transfer, or euros into crowns', async () => {
    const debit = (await to(await openVaried('cz.abo', [{ type: 'debit' }]), 'cz.ppf.csv-domestic')).document;
    const euros = (await to(await openVaried('iso.pain001.09', [{ 'creditor.account': 'CZ6508000000192000145399' }]), 'cz.csob.abo'))
      .document;
    expect([rulesBroken(debit), rulesBroken(euros)]).toEqual([
      expect.arrayContaining(['uncarried-type']),
      expect.arrayContaining(['uncarried-currency']),
    ]);
    for (const document of [debit, euros]) await expect(saveDocument(document)).rejects.toMatchObject({ id: 'blocked' });
  });

  it('does not pass on as an account what stood for an IBAN and is none', async () => {
    const source = await openExample(layoutWithId('ua.ifobs.payroll-csv'));
    writeInto(source, 1, { [source.schema.keysOf('creditor.iban')[0]]: '21480,50' });
    const { document } = await to(source, 'swift.mt103');
    expect(document.findings.of(document.rows[0])).toContainEqual(expect.objectContaining({ rule: 'uncarried-account', blocking: true }));
  });

  it('keeps the warning of a wrong total, since the new file adds up', async () => {
    const source = await openExample(layoutWithId('cz.csob.abo'));
    writeInto(source, 1, { total: '1' });
    expect((await to(source, 'cz.csob.xls-domestic')).document.findings.all).toMatchObject([
      { rule: 'source-damaged', severity: 'warning' },
    ]);
  });

  it('keeps an amount that cannot be read, and a doubt about the source, as errors', async () => {
    const source = await openExample(layoutWithId('iso.pain001.09'));
    writeInto(source, 1, { fileCount: '3' });
    writeInto(source, 2, { amount: '3,000' });
    expect(errorsOf((await to(source, 'iso.pain001.03')).document)).toEqual([
      '0 undefined source-damaged',
      expect.stringMatching(/^2 amount /),
    ]);
  });
});

describe('questions and answers', () => {
  it('asks once for the account at the new bank, and checks the answer', async () => {
    const source = await openExample(layoutWithId('cz.abo'));
    expect((await to(source, 'cz.csob.abo')).questions).toMatchObject([{ name: 'client.account', once: true }]);
    expect((await to(source, 'cz.csob.abo', { 'client.account': 'at the bank' })).questions).toHaveLength(1);
    const { document, questions } = await to(source, 'cz.csob.abo', { 'client.account': '19-2000145399' });
    expect([questions, errorsOf(document)]).toEqual([[], []]);
  });

  it('refuses an answer to nothing that the target has', async () => {
    await expect(to(await openExample(layoutWithId('cz.abo')), 'cz.csob.abo', { colour: 'red' })).rejects.toMatchObject({
      id: 'unknown-key',
    });
  });

  it('states a new payer once in a request that named one in each payment', async () => {
    const document = await openVaried('swift.mt101', [{}]);
    const [inMessage, inPayment] = document.schema.keysOf('debtor.account').filter((key) => /account/i.test(key));
    writeInto(document, 1, { [inPayment]: fieldOf(document, inMessage)[0], [inMessage]: '' });
    editDocument(document, (edit) => setAnswers(edit, document.rows, { 'debtor.account': 'DE89370400440532013000' }));
    expect([fieldOf(document, inMessage), fieldOf(document, inPayment)]).toEqual([['DE89370400440532013000'], ['']]);
  });

  it('replaces a value that the file has in another field than the usual one', async () => {
    const document = await openVaried('cz.abo', [{}]);
    writeInto(document, 1, { itemAccount: fieldOf(document, 'clientAccount')[0], clientAccount: '', message1: '', message2: 'old' });
    editDocument(document, (edit) => setAnswers(edit, document.rows, { 'debtor.account': '19-2000145399', message: 'new' }));
    expect([columnOf(document, 'debtor.account'), columnOf(document, 'message'), errorsOf(document)]).toEqual([
      ['19-2000145399'],
      ['new'],
      [],
    ]);
  });
});
