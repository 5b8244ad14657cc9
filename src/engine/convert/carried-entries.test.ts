import { describe, expect, it } from 'vitest';
import { recordsIn } from '../../model/record';
import { columnOf, errorsOf, openVaried } from '../../testing/batches';
import { LAYOUTS, layoutWithId } from '../../testing/catalogue';
import { exampleText, findingsOf, openExample, openText, reopened, savedText } from '../../testing/documents';
import { convert } from './convert';

const FIGURES = ['amount', 'date', 'currency', 'balance.opening', 'balance.closing'];
const ANSWERS = { 'balance.opening': '100.00', 'balance.closing': '200.00', currency: 'UAH', 'client.account': '19-2000145399/0800' };
const to = (source, id, options) => convert(source, layoutWithId(id), options);
const leftOut = (report) => report.filter(({ outcome }) => outcome === 'left-out').map(({ name }) => name);

const statement = (number, ...entries) =>
  [
    ':20:STMT',
    ':25:CZ6508000000192000145399',
    `:28C:${number}/1`,
    ':60F:C261218CZK100,00',
    ...entries,
    ':62F:C261218CZK100,00',
    '-',
    '',
  ].join('\r\n');

describe.each(LAYOUTS.filter(({ kind }) => kind === 'statement'))('a statement in $id', (layout) => {
  it.each(['table.csv', 'iso.camt', 'swift.mt940', 'cz.gpc'])(
    'reads back from %s with the same entries and balances, or says why not',
    async (id) => {
      const source = await openExample(layout);
      const { questions } = await to(source, id);
      expect(questions.filter(({ name }) => !(name in ANSWERS) || columnOf(source, name)[0])).toEqual([]);
      const { document } = await to(source, id, { answers: Object.fromEntries(questions.map(({ name }) => [name, ANSWERS[name]])) });
      const isCzech = layout.country === 'CZ' || columnOf(source, 'client.account')[0].startsWith('CZ');
      if (id === 'cz.gpc' && !isCzech) return expect(errorsOf(document).join()).toMatch(/not-a-czech-account|uncarried-country/);

      const result = await reopened(document);
      expect(errorsOf(result)).toEqual([]);
      for (const role of FIGURES.filter((figure) => columnOf(source, figure)[0]))
        expect(columnOf(result, role), role).toEqual(columnOf(source, role));
    },
  );
});

describe('converting statements', () => {
  it('asks for the balances that the source lacks, and dates them by the entries', async () => {
    const source = await openExample(layoutWithId('ua.ibank2.statement-csv'));
    const { document, questions } = await to(source, 'swift.mt940');
    expect(questions).toMatchObject([
      { name: 'balance.opening', once: true },
      { name: 'balance.closing', once: true },
    ]);
    expect(columnOf(document, 'balance.closingDate')[0]).toBe(columnOf(source, 'date').sort().at(-1));
  });

  it('asks for a closing day that does not exist', async () => {
    const text = statement(1, ':61:261218D5,00NMSCNONREF').replace(':62F:C261218', ':62F:C260230');
    const source = await openText(text, layoutWithId('swift.mt940'));
    for (const id of ['iso.camt', 'cz.gpc'])
      expect((await to(source, id)).questions).toMatchObject([{ name: 'balance.closingDate', once: true }]);
  });

  it('keeps a day without entries, or reports that the target has no place for it', async () => {
    const source = await openText(
      statement(1) + statement(2, ':61:261218D5,00NMSCNONREF', ':61:261218C5,00NMSCNONREF'),
      layoutWithId('swift.mt940'),
    );
    for (const id of ['iso.camt', 'cz.gpc']) {
      const result = await reopened((await to(source, id)).document);
      const statements = recordsIn(result.root, 'group').map((group) => [
        group.children.length,
        result.view(group).role('balance.closing'),
      ]);
      expect([statements, findingsOf(result)]).toEqual([
        [
          [0, '100.00'],
          [2, '100.00'],
        ],
        [],
      ]);
    }
    expect(leftOut((await to(source, 'table.csv')).report)).toEqual(['statement']);
  });

  it('leaves out a foreign counterparty’s account where only Czech ones fit', async () => {
    const source = await openVaried('iso.camt', [
      { 'client.account': 'CZ6508000000192000145399', 'counterparty.account': 'GB29NWBK60161331926819' },
    ]);
    const { document, report } = await to(source, 'cz.gpc');
    expect([errorsOf(document), columnOf(document, 'counterparty.account')]).toEqual([[], ['']]);
    expect(leftOut(report)).toContain('counterparty.account');
  });
});

describe('an export of employees', () => {
  it.each(['html', 'txt', 'xls', 'xml'])('in %s becomes each upload with nobody’s details lost', async (form) => {
    const source = await openExample(layoutWithId(`ua.ifobs.employees-${form}`));
    for (const upload of ['csv', 'dbf', 'xls', 'xml']) {
      const { document, report } = await to(source, `ua.ifobs.employees-${upload}`);
      const result = await reopened(document);
      expect([errorsOf(result), columnOf(result, 'creditor.taxId')]).toEqual([[], columnOf(source, 'creditor.taxId')]);
      expect(leftOut(report).filter((name) => !name.startsWith('debtor.') && name !== 'line')).toEqual([]);
    }
  });

  it('needs no account in a list that has no place for one', async () => {
    const { document } = await to(await openExample(layoutWithId('ua.ifobs.dismissed-xml')), 'ua.ifobs.employees-csv');
    expect(errorsOf(document)).toEqual([]);
  });
});

it('writes a camt of another version afresh as camt.053.001.02', async () => {
  const domain = '<Domn><Cd>PMNT</Cd><Fmly><Cd>RCDT</Cd><SubFmlyCd>ESCT</SubFmlyCd></Fmly></Domn>';
  const text = (await exampleText(layoutWithId('iso.camt'))).replace('<BkTxCd>', `$&${domain}`);
  const source = await openText(
    text
      .replace('camt.053.001.02', 'camt.052.001.08')
      .replaceAll('BkToCstmrStmt', 'BkToCstmrAcctRpt')
      .replace(/(<\/?)Stmt>/g, '$1Rpt>'),
  );
  const { document } = await to(source, 'iso.camt', { afresh: true });
  expect(await savedText(document)).toMatch(/camt\.053\.001\.02[^]*<BkToCstmrStmt>/);
  expect((await savedText(document)).replace(/\s/g, '')).toContain(domain);
  const again = await reopened(document);
  expect([again.rows.length > 0, FIGURES.map((role) => columnOf(again, role))]).toEqual([
    true,
    FIGURES.map((role) => columnOf(source, role)),
  ]);
});
