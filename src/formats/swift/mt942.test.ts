import { describe, expect, it } from 'vitest';
import { convert } from '../../engine/convert/convert';
import { reportOf } from '../../engine/export/inspection';
import { layoutWithId } from '../../testing/catalogue';
import { describeRules, oneByOne, under, WARNS } from '../../testing/describe-rules';
import { openText, reopened, rulesBroken, savedText } from '../../testing/documents';
import { mt942 } from './mt942';

const oneEntry = (today) => mt942.example(today).slice(0, 1);

describeRules(
  mt942,
  under({ example: oneEntry, ...WARNS }, [
    { rule: 'required', spoil: { currency: '', debitCurrency: '', creditCurrency: '' }, severity: 'error' },
    ...oneByOne('control-count', { debitCount: '2', creditCount: '1' }),
    ...oneByOne('control-total', { debitTotal: '1,00', creditTotal: '1,00' }),
  ]),
);

const report = (...tags: string[]): string => [':20:X', ':25:DE52370400440711223300', ':28C:1/1', ...tags, '-', ''].join('\r\n');
const CREDIT = ':61:261221C5,00NTRFNONREF';

describe('an interim report', () => {
  it.each([
    [[':34F:EUR 0,00', ':13D:2612211200+0100', CREDIT, ':86:x', ':90D:0EUR,00', ':90C:1EUR5,00']],
    [[':34F:EURD0,', ':34F:EURC0,', ':13:2612211200', CREDIT]],
    [[':34F:EUR10,', ':13D:2612211200+0100', CREDIT, ':90D:3EUR12,', ':90C:2EUR7,']],
  ])('is told from a statement, and has no findings (%#)', async (tags) => {
    const document = await openText(report(...tags));
    expect(reportOf(document)).toMatchObject({ format: 'swift.mt942', totals: { EUR: '5.00' }, findings: [] });
  });

  it('may have no entries, and be followed by another', async () => {
    const document = await openText(report(':34F:EUR0,', ':13D:2612210900+0100') + report(':34F:EUR0,', ':13D:2612211200+0100', CREDIT));
    expect([document.layout, document.root.children.length, document.rows.length, rulesBroken(document)]).toEqual([mt942, 2, 1, []]);
  });

  it('has an expected entry as pending', async () => {
    const { rows, totals } = reportOf(await openText(report(':34F:EUR0,', ':13D:2612211200+0100', CREDIT, ':61:261222ED7,NTRFNONREF')));
    expect([rows.map(({ amount, pending }) => [amount, pending]), totals]).toEqual([
      [
        ['5.00', undefined],
        ['-7.00', true],
      ],
      { EUR: '5.00' },
    ]);
  });

  it('keeps totals that take in entries below its floor limit through a table', async () => {
    const text = report(':34F:EUR10,00', ':13D:2612211200+0100', CREDIT, ':90D:3EUR12,00', ':90C:2EUR7,00');
    const table = await reopened((await convert(await openText(text), layoutWithId('table.csv'))).document);
    expect(await savedText((await convert(table, mt942)).document)).toBe(text);
  });
});
