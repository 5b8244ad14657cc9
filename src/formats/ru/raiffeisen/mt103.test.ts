import { describe, expect, it } from 'vitest';
import { fixAll, isFixable } from '../../../engine/edit/fixes';
import { budgetCases } from '../../../testing/cases/russian-budget';
import { describeRules, inEach, WARNS } from '../../../testing/describe-rules';
import {
  exampleText,
  findingsOf,
  openExample,
  openText,
  reopened,
  rowOf,
  rulesBroken,
  savedText,
  typeInto,
} from '../../../testing/documents';
import { raiffeisenMt103 } from './mt103';

const RUR6 = { transliteration: 'RUR6' };
const NO_TAX = Object.fromEntries(
  ['taxType', 'budgetCode', 'territory', 'taxReason', 'taxPeriod', 'taxDocument', 'taxDate'].map((key) => [key, '']),
);

describeRules(raiffeisenMt103, [
  { rule: 'elbrus-reference-plus', spoil: { reference: '+1' } },
  { rule: 'amount-spelling', given: { amount: '200-52' }, spoil: { amount: '200.52' } },
  { rule: 'too-many-digits', given: { amount: '150' }, spoil: { amount: '1234567890123,00' } },
  { rule: 'unknown-currency', spoil: { currency: 'rub' } },
  { rule: 'elbrus-currency', spoil: { currency: 'USD' }, severity: 'warning' },
  { rule: 'elbrus-dates-differ', spoil: { valueDate: '261222' }, severity: 'warning' },
  { rule: 'past-date-unusual', field: 'documentDate', spoil: { valueDate: '261218', documentDate: '261218' }, severity: 'warning' },
  { rule: 'russian-account-key', spoil: { payeeAccount: '40702810902600041783' }, severity: 'warning' },
  { rule: 'wrong-length', spoil: { payerAccount: '4070281050000063791' } },
  { rule: 'bik-form', spoil: { payeeBik: '944525593' }, severity: 'warning' },
  { rule: 'expected', spoil: { payeeBik: '' }, severity: 'warning' },
  { rule: 'inn-checksum', spoil: { payeeInn: '3702649184' }, severity: 'warning' },
  { rule: 'kpp-form', given: { payerKpp: '0' }, spoil: { payerKpp: '77250100' } },
  { rule: 'required', spoil: { payerInn: '' } },
  { rule: 'required', spoil: { payerName: '' }, settings: { payerName: 'file' } },
  { rule: 'characters', spoil: { payeeName: 'АО «Заря»' } },
  { rule: 'holds-separator', spoil: { purpose: 'Счёт 4/M/R' } },
  { rule: 'elbrus-sign-changes', given: RUR6, spoil: { purpose: 'Оплата [аванс]' }, severity: 'warning' },
  { rule: 'elbrus-name-as-inn', given: { ...RUR6, payeeInn: '', payeeKpp: '' }, spoil: { payeeName: 'Инновация' } },
  { rule: 'too-long', given: { purpose: 'я'.repeat(200) }, spoil: { purpose: 'я'.repeat(211) } },
  { rule: 'elbrus-purpose-line-breaks', spoil: { purpose: 'я'.repeat(205) }, severity: 'warning' },
  { rule: 'elbrus-duplicate', row: 2, spoil: { documentNumber: '1' }, severity: 'warning' },
  { rule: 'elbrus-queue', spoil: { queue: '7' }, severity: 'warning' },
  { rule: 'unknown-code', given: { delivery: '' }, spoil: { delivery: 'POST' } },
  { rule: 'elbrus-payment-id', given: { paymentId: '1'.repeat(25) }, spoil: { paymentId: '12345' } },
  { rule: 'elbrus-unlisted-code', given: { incomeCode: '1' }, spoil: { incomeCode: '9' }, severity: 'warning' },
  { rule: 'elbrus-code-word', spoil: { otherInformation: '/REC/ЗВОНИТЬ' } },
  { rule: 'elbrus-status', row: 2, spoil: { payerStatus: 'S1' } },
  { rule: 'elbrus-status-missing', row: 2, spoil: { payerStatus: '' } },
  { rule: 'elbrus-tax-fields-missing', field: 'budgetCode', row: 2, spoil: NO_TAX },
  { rule: 'elbrus-tax-field-missing', row: 2, spoil: { territory: '' } },
  { rule: 'elbrus-budget-code', row: 2, spoil: { budgetCode: '1820106120101000051' } },
  { rule: 'elbrus-tax-code', row: 2, given: { taxReason: 'ТП' }, spoil: { taxReason: 'ТПП' } },
  { rule: 'elbrus-tax-period', row: 2, given: { taxPeriod: 'КВ.03.2026' }, spoil: { taxPeriod: 'КВ.3.2026' } },
  { rule: 'elbrus-customs-code', row: 2, given: { taxPeriod: '10000010' }, spoil: { taxPeriod: '100001' }, severity: 'warning' },
  { rule: 'elbrus-tax-marker', row: 2, spoil: { taxDocument: '12/NA' } },
  { rule: 'elbrus-tax-date', row: 2, given: { taxDate: '25.10.2026' }, spoil: { taxDate: '2026-10-25' } },
  { rule: 'russian-account-key', spoil: { payerAccount: '40702810500000637915' }, severity: 'warning' },
  { rule: 'inn-checksum', spoil: { payerInn: '7725816343' }, severity: 'warning' },
  { rule: 'bik-form', spoil: { payerBik: '944525700' }, severity: 'warning' },
  { rule: 'kpp-form', spoil: { payeeKpp: '37020100' } },
  ...inEach('elbrus-sign-changes', 'payerName payeeName', 'АО [Заря]', { ...WARNS, given: RUR6 }),
  { rule: 'elbrus-tax-code', row: 2, spoil: { taxType: 'ТПП' } },
  ...inEach('elbrus-unlisted-code', 'taxType taxReason', 'ЯЯ', { ...WARNS, row: 2 }),
  { rule: 'expected', spoil: { payerName: '' }, severity: 'warning' },
  { rule: 'expected', given: { payerForm: 'F', payerKpp: '' }, spoil: { payerInn: '' }, severity: 'warning' },
  { rule: 'required', spoil: { payeeInn: '' } },
  ...inEach('elbrus-tax-field-missing', 'budgetCode taxReason taxPeriod taxDocument taxDate', '', { row: 2 }),
  ...budgetCases('S13'),
  ...inEach('elbrus-lines-kept', 'payerName payeeName', 'Общество с ограниченной ответственностью Заря', {
    ...WARNS,
    settings: { nameLines: 'kept' },
  }),
  {
    rule: 'elbrus-lines-kept',
    ...WARNS,
    settings: { purposeLines: 'kept' },
    example: (today) => raiffeisenMt103.example(today).slice(1),
    spoil: { purpose: '1'.repeat(36) },
  },
  { rule: 'elbrus-kind-ignored', ...WARNS, settings: { paymentKind: 'ignored' }, spoil: { delivery: 'ASAP' } },
]);

const spoilt = async (sound: string | RegExp, other: string): ReturnType<typeof openText> =>
  openText((await exampleText(raiffeisenMt103)).replace(sound, other));

describe('the form of an order', () => {
  it.each([
    [':57D:', ':57A:', 'elbrus-option'],
    [':52D://RU', ':52D:', 'elbrus-bik-line'],
    [' \r\n', ' ', 'elbrus-line-too-long'],
    ['ООО Северная пряжа', 'ООО\r\nСеверная\r\nпряжа\r\nи сыновья', 'elbrus-too-many-lines'],
    ['\r\n/N5/', '/N5/', 'elbrus-tax-lines'],
    ['/M/R\r\n', '', 'elbrus-divider-missing'],
  ])('is mended where %j is %j', async (sound, other, rule) => {
    const document = await spoilt(sound, other);
    expect(rulesBroken(document)).toEqual([rule]);
    fixAll(document, isFixable);
    expect(rulesBroken(await reopened(document))).toEqual([]);
  });

  it.each([
    ['\r\n/M/R\r\n', '/M/R'],
    ['/M/R\r\n', '-}\r\n/M/R\r\nSecond order\r\n{1:F01RZBMRUMMAXXX0000000000}{4:\r\n'],
    [':32A:', ':23B:CRED\r\n:32A:'],
    ['.5.ELEK', '.5.    .261221.01'],
    [/:20:.*\r\n/g, ''],
  ])('is sound where %j is %j', async (sound, other) => {
    const document = await spoilt(sound, other);
    expect([document.rows.length, findingsOf(document)]).toEqual([2, []]);
  });

  it('reads padded lines as the same text', async () => {
    const document = await spoilt(/\r\n/g, '   \r\n');
    expect(rowOf(document, 1).values).toEqual(rowOf(await openExample(raiffeisenMt103), 1).values);
  });

  it('reads the payer from numbered lines', async () => {
    const document = await spoilt(/:50K:(.*)\r\n(.*)\r\n(.*)/, ':50F:$1\r\n1/$2\r\n1/$3\r\n2/ул. Ткацкая, 5\r\n3/RU/Москва');
    expect(rowOf(document, 1).values).toMatchObject({ payerInn: '7725816342', payerName: 'ООО Северная пряжа', payerTown: 'Москва' });
    typeInto(document, 1, { payerKpp: '772501002' });
    expect(await savedText(document)).toContain('1/INN7725816342.KPP772501002\r\n1/ООО Северная пряжа\r\n2/ул. Ткацкая, 5\r\n3/RU/Москва');
  });
});

describe('transliteration', () => {
  it('is switched on and off for one order', async () => {
    const document = await openExample(raiffeisenMt103);
    typeInto(document, 2, { ...RUR6, taxPeriod: 'КВ.03.2026', purpose: '{VO70060} Счёт № 5 за Linux' });
    const text = await savedText(document);
    expect(text).toMatch(/:20:1\r\n[^]+Северная пряжа[^]+:20:\+2\r\n[^]+OOO SEVERNAa PRaJA[^]+\/N7\/KV\.03\.2026/);
    expect(text).toContain(":70:'(VO70060)' ScoT n 5 ZA 'Linux'");

    const again = await openText(text);
    expect(again.view(rowOf(again, 2)).role('message')).toBe('{VO70060} СЧЁТ № 5 ЗА Linux');
    typeInto(again, 2, { transliteration: '' });
    expect(await savedText(again)).toMatch(/:20:2\r\n[^]+ООО СЕВЕРНАЯ ПРЯЖА/);
  });

  it('refuses signs that were left as they are', async () => {
    expect(rulesBroken(await spoilt(':20:1', ':20:+1'))).toEqual(['elbrus-not-transliterated']);
  });
});

it('runs a long purpose on into field 72', async () => {
  const purpose = Array.from({ length: 16 }, (_, index) => `акт ${index + 101}-Д`).join(', ');
  const document = await openExample(raiffeisenMt103);
  typeInto(document, 1, { purpose });
  expect(await savedText(document)).toContain('/NZP/');
  expect(rowOf(await reopened(document), 1).values.purpose).toBe(purpose);
});
