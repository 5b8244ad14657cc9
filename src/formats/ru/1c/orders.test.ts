import { describe, expect, it } from 'vitest';
import { convert } from '../../../engine/convert/convert';
import { encode } from '../../../syntax/encoding/code-pages';
import { budgetCases } from '../../../testing/cases/russian-budget';
import { describeRules, inEach, under, WARNS } from '../../../testing/describe-rules';
import { CONTEXT, exampleText, openExample, rulesBroken, savedText, typeInto } from '../../../testing/documents';
import { openDocument } from '../../../engine/open/open';
import { raiffeisenMt103 } from '../raiffeisen/mt103';
import { exchangeOrders } from './orders';

describeRules(exchangeOrders, [
  ...inEach('russian-account-key', 'payerAccount payeeAccount', '40702810902600041783', WARNS),
  ...inEach('1c-other-currency', 'payerAccount payeeAccount', '40702840000000000001', {
    ...WARNS,
    given: { payerBik: '017003983', payeeBik: '017003983' },
  }),
  ...inEach('inn-checksum', 'payerInn payeeInn', '3702649184', WARNS),
  ...inEach('kpp-form', 'payerKpp payeeKpp', '37020100'),
  ...inEach('bik-form', 'payerBik payeeBik', '944525593', WARNS),
  { rule: 'past-date-unusual', ...WARNS, spoil: { documentDate: '18.12.2026' } },
  { rule: '1c-account-not-listed', ...WARNS, spoil: { accounts: '40702810902600041782' } },
  { rule: '1c-other-document', ...WARNS, spoil: { documentKind: 'Заявление на аккредитив' } },
  { rule: 'elbrus-queue', ...WARNS, spoil: { queue: '7' } },
  { rule: 'elbrus-payment-id', spoil: { paymentId: '12345' } },
  { rule: 'elbrus-unlisted-code', ...WARNS, spoil: { incomeCode: '9' } },
  { rule: 'too-long', spoil: { purpose: 'я'.repeat(211) } },
  ...under({ row: 2 }, [
    { rule: 'elbrus-duplicate', ...WARNS, spoil: { documentNumber: '1' } },
    { rule: '1c-status', spoil: { payerStatus: '1' } },
    { rule: 'required', spoil: { payerStatus: '' } },
    ...inEach('expected', 'payeeInn budgetCode territory taxReason taxPeriod taxDocument taxDate', '', WARNS),
    { rule: 'elbrus-budget-code', spoil: { budgetCode: '1820106120101000051' } },
    { rule: 'elbrus-tax-code', spoil: { taxReason: 'ТПП' } },
    { rule: 'elbrus-unlisted-code', ...WARNS, spoil: { taxReason: 'ЯЯ' } },
    { rule: 'elbrus-tax-period', spoil: { taxPeriod: 'КВ.3.2026' } },
    { rule: 'elbrus-customs-code', ...WARNS, spoil: { taxPeriod: '100001' } },
    { rule: 'elbrus-tax-date', spoil: { taxDate: '2026-10-25' } },
  ]),
  ...budgetCases('13'),
]);

const opened = async (sound: string | RegExp, other: string, encoding = 'windows-1251') =>
  openDocument([{ name: '1c_to_kl.txt', bytes: encode((await exampleText(exchangeOrders)).replace(sound, other), encoding) }], CONTEXT);

describe('what stands twice', () => {
  it('is edited in both places', async () => {
    const document = await opened('КонецДокумента', 'НазначениеПлатежа1=Оплата по счёту\r\nНазначениеПлатежа2=№ 305\r\nКонецДокумента');
    typeInto(document, 1, { payeeName: 'АО Заря', payeeAccount: '40702810138000052761', purpose: 'Аванс' });
    const text = await savedText(document);
    expect(text).not.toMatch(/Картонная|40702810902600041782|305/);
    expect(text).toContain('Получатель=ИНН 3702649183 АО Заря\r\n');
  });

  it.each([
    ['ПолучательРасчСчет=40702810902600041782', 'ПолучательРасчСчет=40702810138000052761'],
    ['Получатель1=АО Картонная фабрика', 'Получатель1=АО Заря'],
  ])('is a finding where %s differs', async (sound, other) => {
    expect(rulesBroken(await opened(sound, other))).toEqual(['1c-stated-twice']);
  });

  it('may stand once', async () => {
    const document = await opened(/Получатель(1|ИНН|Счет)=.*\r\n/g, '');
    expect(document.rows[0].values).toMatchObject({
      payeeName: 'АО Картонная фабрика',
      payeeInn: '3702649183',
      payeeAccount: '40702810902600041782',
    });
    expect(rulesBroken(document)).toEqual([]);
  });
});

it('keeps unknown keys, empty ones and blank lines through an edit', async () => {
  const document = await opened('КонецДокумента\r\n', 'КодДебитора=7\r\n\r\nСрокПлатежа=\r\nКонецДокумента\r\n\r\n');
  const before = await savedText(document);
  typeInto(document, 1, { amount: '5' });
  expect([await savedText(document), rulesBroken(document)]).toEqual([before.replace('73480.20', '5.00'), []]);
});

it.each([
  ['DOS', 'cp866', []],
  ['Windows', 'cp866', ['1c-encoding-declared']],
  ['Windows', 'utf-8', ['wrong-encoding']],
])('judges a file that says %s and is in %s', async (declared, encoding, rules) => {
  expect(rulesBroken(await opened('=Windows', `=${declared}`, encoding))).toEqual(rules);
});

it('reads a collection order as a direct debit', async () => {
  const document = await opened('=Платежное поручение', '=Инкассовое поручение');
  expect(document.view(document.rows[0]).role('type')).toBe('debit');
});

it('carries KPPs and the tax fields to ELBRUS and back', async () => {
  const source = await openExample(exchangeOrders);
  const there = (await convert(source, raiffeisenMt103)).document;
  expect([there.rows[1].values.payerStatus, rulesBroken(there)]).toEqual(['S01', []]);
  const back = (await convert(there, exchangeOrders)).document;
  expect(back.rows[1].values).toMatchObject(source.rows[1].values);
});
