import { expect, it } from 'vitest';
import { convert } from '../../../engine/convert/convert';
import { layoutWithId } from '../../../testing/catalogue';
import { describeRules, inEach, WARNS } from '../../../testing/describe-rules';
import { openExample, openText, reopened, rulesBroken, savedText } from '../../../testing/documents';
import { exchangeStatement } from './statement';

describeRules(exchangeStatement, [
  {
    rule: 'balances-disagree',
    ...WARNS,
    spoil: { closing: '1.00' },
    example: (today) =>
      exchangeStatement
        .example(today)
        .slice(0, 1)
        .map((row) => ({ ...row, 'balance.closing': '538000.00' })),
  },
  ...inEach('control-total', 'creditTurnover debitTurnover', '1.00', WARNS),
  { rule: '1c-direction-unknown', field: 'amount', spoil: { payeeAccount: '', credited: '' } },
]);

const [ROUBLES, DOLLARS, SAVINGS, OTHER] = ['40702810500000637914', '40702840800000637915', '40702810100000000002', '40702810902600041782'];
const balances = (account, day, opening, closing) =>
  `СекцияРасчСчет\nДатаНачала=${day}\nДатаКонца=${day}\nРасчСчет=${account}\nНачальныйОстаток=${opening}\nКонечныйОстаток=${closing}\nКонецРасчСчет\n`;
const entry = (amount, payer, payee, booked) =>
  `СекцияДокумент=Платежное поручение\nНомер=1\nДата=16.12.2026\nСумма=${amount}\nПлательщикСчет=${payer}\nПолучательСчет=${payee}\n${booked}\nКонецДокумента\n`;
const statement = (...blocks) =>
  `1CClientBankExchange\nВерсияФормата=1.02\nКодировка=Windows\nРасчСчет=${ROUBLES}\n${blocks.join('')}КонецФайла`;
const entriesOf = (document) =>
  document.rows.map((row) => ['client.account', 'date', 'amount', 'currency'].map((role) => document.view(row).role(role)).join(' '));

const MIXED = statement(
  balances(ROUBLES, '17.12.2026', 100, 70),
  balances(ROUBLES, '18.12.2026', 70, 75),
  balances(DOLLARS, '17.12.2026', 0, 9),
  entry(5, OTHER, ROUBLES, 'ДатаСписано=17.12.2026\nДатаПоступило=18.12.2026'),
  entry(9, OTHER, DOLLARS, 'ДатаПоступило=17.12.2026'),
  entry(30, ROUBLES, OTHER, 'ДатаСписано=17.12.2026'),
);

it('lists each document under its account and day, and saves the file as it was', async () => {
  const document = await openText(MIXED);
  expect(entriesOf(document)).toEqual([
    `${ROUBLES} 2026-12-17 -30.00 RUB`,
    `${ROUBLES} 2026-12-18 5.00 RUB`,
    `${DOLLARS} 2026-12-17 9.00 USD`,
  ]);
  expect([rulesBroken(document), await savedText(document)]).toEqual([[], MIXED]);
});

it('comes back from camt.053 with all its balances before its documents', async () => {
  const source = await openText(MIXED);
  const { document } = await convert((await convert(source, layoutWithId('iso.camt'))).document, exchangeStatement);
  expect(await savedText(document)).not.toMatch(/СекцияДокумент[^]*СекцияРасчСчет/);
  expect(entriesOf(await reopened(document))).toEqual(entriesOf(source));
});

it('books a transfer between two of its accounts on each', async () => {
  const transfer = entry(40, ROUBLES, SAVINGS, 'ДатаСписано=17.12.2026\nДатаПоступило=17.12.2026');
  const document = await openText(
    statement(balances(ROUBLES, '17.12.2026', 40, 0), balances(SAVINGS, '17.12.2026', 0, 40), transfer, transfer),
  );
  expect(entriesOf(document)).toEqual([`${ROUBLES} 2026-12-17 -40.00 RUB`, `${SAVINGS} 2026-12-17 40.00 RUB`]);
});

it('takes the account from the header where it has no balances', async () => {
  const document = await openText(statement(entry(30, ROUBLES, OTHER, 'ДатаСписано=17.12.2026')));
  expect([entriesOf(document), rulesBroken(document)]).toEqual([[`${ROUBLES} 2026-12-17 -30.00 RUB`], []]);
});

it('has the other party on the side that the account is not', async () => {
  const document = await openExample(exchangeStatement);
  expect(document.rows.map((row) => document.view(row).role('counterparty.name'))).toEqual(['ООО Книжный двор', 'АО Картонная фабрика']);
});
