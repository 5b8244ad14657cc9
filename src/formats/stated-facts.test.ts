import { describe, expect, it } from 'vitest';
import { convert } from '../engine/convert/convert';
import { paymentOf } from '../engine/payment/payment';
import { layoutWithId } from '../testing/catalogue';
import { openExample, openText, reopened, rulesBroken, savedText, writeInto } from '../testing/documents';

const paymentIn = (document) => paymentOf(document.view(document.rows[0]));
const fieldsIn = (document) => document.rows[0].values;
const converted = async (source, id, options) => (await convert(source, layoutWithId(id), options)).document;

async function stating(id, texts) {
  const document = await openExample(layoutWithId(id));
  for (let row = document.rows.length; row > 0; row--) writeInto(document, row, texts);
  return document;
}

/** A table of one payment, by its headings. */
const tableOf = (cells) =>
  openText(`${Object.keys(cells).join(';')}\r\n${Object.values(cells).join(';')}\r\n`, layoutWithId('table.csv'), { storedAs: 'utf-8' });
const fieldsFrom = async (cells, id) => fieldsIn(await converted(await tableOf(cells), id));

const PAYMENT = { Beneficiary: 'Blue Heron Inc', Amount: '100', 'Payment date': '2027-01-15', Message: 'Order 88' };
const TO_USA = { ...PAYMENT, 'Account number': '3810442276', BIC: 'BOFAUS3N', Currency: 'USD' };
const TO_GERMANY = { ...PAYMENT, IBAN: 'DE89370400440532013000', BIC: 'COBADEFF', Currency: 'EUR' };

describe('what a file states beats what its layout implies', () => {
  // prettier-ignore
  it.each([
    ['cz.ppf.gemini-domestic', { clientBank: '5500' }, { 'client.bank': '5500' }, 'account-at-other-bank'],
    ['cz.ppf.gemini-debit', { clientBank: '5500' }, { 'client.bank': '5500' }, 'account-at-other-bank'],
    ['cz.ppf.abo', { clientBank: '5500' }, { 'client.bank': '5500', currency: 'CZK' }, 'account-at-other-bank'],
    ['cz.csob.abo', { clientBank: '5500' }, { 'client.bank': '5500' }, 'account-at-other-bank'],
    ['cz.csob.abo', { clientBank: '7500' }, { 'client.bank': '7500', currency: 'EUR' }, 'account-at-other-bank'],
    ['cz.csob.abo', { clientBank: '0000' }, { 'client.bank': '0300' }, 'unusual-value'],
    ['cz.csob.xls-foreign', { clientAccount: 'CZ6508000000192000145399' }, { 'client.bank': '0800' }, 'account-at-other-bank'],
    ['cz.ppf.gemini-domestic', { messageType: '32' }, { type: 'debit' }, 'code-not-taken'],
    ['cz.ppf.csv-foreign', { charges: 'BEN' }, { charges: 'payee' }, 'code-not-taken'],
    ['cz.ppf.csv-intrabank', { charges: 'SHA' }, { charges: 'shared' }, 'code-not-taken'],
    ['cz.ppf.gemini-intrabank', { charges: 'SHA' }, { charges: 'shared' }, 'code-not-taken'],
    ['cz.ppf.csv-intrabank', { bic: 'KOMBCZPP', account: '3208107740' }, { 'counterparty.bank': '0100' }, 'ppf-not-intrabank'],
    ['cz.ppf.gemini-intrabank', { bic: 'KOMBCZPP', account: '3208107740' }, { 'counterparty.bank': '0100' }, 'ppf-not-intrabank'],
    ['lv.norvik.eur', { urgency: 'U' }, { priority: 'urgent' }, 'code-not-taken'],
    ['ro.ing.mt100', { payerAccount: 'RO49AAAA1B31007593840000' }, { 'client.bank': 'AAAA' }, 'ing-own-account'],
    ['ru.raiffeisen.mt103', { currency: 'USD' }, { currency: 'USD' }, 'elbrus-currency'],
  ])('in %s with %j', async (id, texts, payment, rule) => {
    const document = await stating(id, texts);
    expect(paymentIn(document)).toMatchObject(payment);
    expect(rulesBroken(document)).toContain(rule);
    expect(rulesBroken(document).filter((broken) => ['wrong-constant', 'unknown-code'].includes(broken))).toEqual([]);
  });

  it('keeps the own bank in a conversion', async () => {
    const document = await converted(await stating('cz.ppf.gemini-domestic', { clientBank: '5500' }), 'cz.abo');
    expect([paymentIn(document)['client.bank'], ...document.findings.errors]).toEqual(['5500']);
  });

  it('gives another bank’s account no BIC of ING', async () => {
    expect(paymentIn(await stating('ro.ing.mt100', { payerAccount: 'RO49AAAA1B31007593840000' }))['client.bic']).toBeUndefined();
  });
});

describe('speed', () => {
  it.each(['S', 'U', 'E'])('stays %s at Norvik', async (urgency) => {
    const document = await converted(await stating('lv.norvik.currency', { urgency }), 'lv.norvik.currency', { afresh: true });
    expect(fieldsIn(document).urgency).toBe(urgency);
  });

  it.each(['1', '3'])('is reported as changed where Česká spořitelna has withdrawn the code %s', async (priority) => {
    const source = await stating('cz.csas.foreign', { priority });
    const { document, report } = await convert(source, source.layout, { afresh: true });
    expect(fieldsIn(document).priority).toBe('2');
    expect(report.filter(({ name }) => name === 'priority')).toMatchObject([{ outcome: 'rewritten' }]);
  });

  it.each(['bg.ubb.mass-local', 'bg.ubb.txt', 'bg.ubb.xml', 'cz.csas.foreign', 'ua.ibank2.currency-payment'])(
    'is the fastest that %s has for an instant payment',
    async (id) => {
      const source = await openExample(layoutWithId(id));
      const document = await converted(source, id, { afresh: true, answers: { priority: 'instant' } });
      expect(paymentIn(document).priority).toBe('urgent');
    },
  );
});

describe('a fact reaches its field', () => {
  const WITH_BSB = { ...PAYMENT, 'Account number': '12345678', 'Sort code': '062000', BIC: 'CTBAAU2S', Currency: 'AUD' };
  const IN_PARTS = { ...TO_GERMANY, Street: 'Ahornweg 12', Town: 'Stuttgart', Postcode: '70173', Country: 'DE' };

  it.each([
    ['cz.csas.foreign', { clearingCode: '062000' }],
    ['cz.csob.xls-foreign', { nationalCode: '062000' }],
    ['bg.ubb.xml', { bankAddress: 'BankCode 062000' }],
  ])('a clearing code in %s, and on from there', async (id, fields) => {
    const document = await converted(await tableOf(WITH_BSB), id);
    expect(fieldsIn(document)).toMatchObject(fields);
    expect(fieldsIn(await converted(document, 'swift.mt103')).payeeBankCode).toBe('//AU062000');
  });

  it('no clearing code beside an IBAN', async () => {
    expect((await fieldsFrom(TO_GERMANY, 'cz.csas.foreign')).clearingCode).toBeUndefined();
  });

  it.each([
    ['kz.citi.eft', { bankMethod: 'FW', bankCode: '021000021', payeeAccount: '3810442276' }],
    ['bg.ubb.xml', { orderType: 'SWIFT', bankCode: '021000021', payeeAccount: '3810442276', payeeIban: '', bankCountry: '' }],
  ])('a routing number from %s', async (id, texts) => {
    expect(fieldsIn(await converted(await stating(id, texts), 'swift.mt103')).payeeBankCode).toBe('//FW021000021');
  });

  // prettier-ignore
  it.each([
    ['cz.csas.foreign', IN_PARTS, { street: 'Ahornweg 12', town: '70173 Stuttgart DE' }],
    ['cz.csas.foreign', { ...TO_GERMANY, Address: 'Ahornweg 12, 70173 Stuttgart' }, { street: 'Ahornweg 12', town: '70173 Stuttgart' }],
    ['cz.csas.foreign', { ...TO_USA, Address: '41 Mill Road', Country: 'US' }, { street: '41 Mill Road', town: 'US' }],
    ['cz.csas.foreign', { ...TO_GERMANY, Town: 'Stuttgart' }, { town: 'Stuttgart' }],
    ['ro.ing.mt100', IN_PARTS, { payeeAddress: 'Ahornweg 12', payeeTown: '70173 Stuttgart DE' }],
    ['ro.ing.mt100-foreign', IN_PARTS, { payeeAddress: 'Ahornweg 12', payeeTown: '70173 Stuttgart', payeeCountry: 'DE' }],
    ['bg.ubb.xml', { ...TO_USA, Address: '41 Mill Road', Town: 'Dayton', Country: 'US' }, { street: '41 Mill Road', town: 'Dayton' }],
    ['bg.ubb.xml', { ...TO_GERMANY, Address: 'Ahornweg 12, 70173 Stuttgart, DE' }, { street: 'Ahornweg 12', town: 'Stuttgart' }],
  ])('street and town in %s', async (id, cells, fields) => {
    expect(await fieldsFrom(cells, id)).toMatchObject(fields);
  });

  it.each([
    ['bg.ubb.xml', { bankAddress: '1 Wall St', bankTown: 'New York' }],
    ['ua.ibank2.currency-payment', { payeeBankAddress: '1 Wall St', payeeBankTown: 'New York' }],
  ])('the bank’s town in %s', async (id, fields) => {
    const source = await stating('cz.csas.foreign', { bankStreet: '1 Wall St', bankTown: 'New York' });
    expect(fieldsIn(await converted(source, id))).toMatchObject(fields);
  });

  it('the rest of a long name at Citibank', async () => {
    const name = 'ТОО Казахстанская строительная компания Алатау';
    const document = await converted(await tableOf({ ...TO_USA, Beneficiary: name }), 'kz.citi.dft');
    expect(fieldsIn(document)).toMatchObject({ payeeName: 'ТОО Казахстанская строительная', payeeAddress: 'компания Алатау' });
    expect(paymentIn(document)['counterparty.name']).toBe(name);
    writeInto(document, 1, { payeeAddress: 'Алматы, ул. Абая, 3' });
    expect(paymentIn(document)['counterparty.address']).toBe('Алматы, ул. Абая, 3');
  });
});

describe('a text in parts', () => {
  const numbers = (count, digits) => Array.from({ length: count }, (_, index) => String(index + 1).padStart(digits, '7')).join(' ');

  it.each(['Payment of invoices 2027001 2027002 2027003', numbers(8, 8), numbers(12, 8), numbers(8, 11), numbers(7, 18), 'x'.repeat(140)])(
    'is joined again by ČSOB to %s',
    async (message) => {
      const document = await converted(await tableOf({ ...TO_USA, Message: message }), 'cz.csob.xls-foreign');
      const parts = [1, 2, 3, 4].flatMap((part) => fieldsIn(document)[`message${part}`] ?? []);
      expect(
        parts
          .map((part) => (part.length < 35 ? `${part} ` : part))
          .join('')
          .trim(),
      ).toBe(message);
      expect(paymentIn(document).message.replaceAll('\n', ' ')).toBe(message);
    },
  );

  it.each([150, 199, 230])('of %i characters fits Raiffeisenbank’s purpose with its line breaks', async (length) => {
    const message = 'Оплата по счетам за поставку строительных материалов '.repeat(5).slice(0, length);
    const source = await openExample(layoutWithId('ru.raiffeisen.mt103'));
    const document = await reopened(await converted(source, source.layout.id, { afresh: true, answers: { message } }));
    const [, start, rest] = /:70:([^]*?):72:[^]*?\/NZP\/([^]*?)\r\n(?:\/M\/R|:)/.exec(await savedText(document));
    expect((start + rest).length).toBeLessThanOrEqual(210);
    expect(fieldsIn(document).purpose.length).toBeGreaterThan(Math.min(length - 2, 185));
    // The bank trims field 70, and joins the lines with nothing between them.
    expect((start.trim() + rest).replaceAll('\r\n', '')).toBe(fieldsIn(document).purpose);
    expect(rulesBroken(document)).toEqual([]);
  });
});

describe('two capitals at the end of an address', () => {
  // prettier-ignore
  it.each([
    [{ ...TO_USA, Town: 'Los Angeles, CA' }, 'Los Angeles, CA', 'US'],
    [{ ...TO_USA, Town: 'Albany NY' }, 'Albany NY', 'US'],
    [{ ...TO_USA, Town: 'Los Angeles, CA', Country: 'US' }, 'Los Angeles, CA', 'US'],
    [{ ...TO_USA, BIC: 'ROYCCAT2', Town: 'Toronto, CA' }, 'Toronto', 'CA'],
    [{ ...TO_GERMANY, Town: 'Krefeld DE' }, 'Krefeld', 'DE'],
    [{ ...TO_GERMANY, Town: 'Lyon FR' }, 'Lyon FR', undefined],
  ])('are the country only where nothing speaks against it: %j', async (cells, town, country) => {
    const { payeeTown, payeeCountry } = await fieldsFrom({ ...cells, Address: '41 Mill Road' }, 'ro.ing.mt100-foreign');
    expect([payeeTown, payeeCountry]).toEqual([town, country]);
  });

  it('stay with the town where an address is taken apart', async () => {
    const fields = await fieldsFrom({ ...TO_USA, Address: '41 Mill Road, Los Angeles, CA' }, 'bg.ubb.xml');
    expect(fields).toMatchObject({ street: '41 Mill Road', town: 'Los Angeles CA', country: 'US' });
  });

  it('are a stated country in a numbered SWIFT address', async () => {
    const texts = { payeeForm: 'F', payeeAddress1: '2/1 King St', payeeAddress2: '3/CA/Toronto', payeeAddress3: '' };
    const source = await stating('swift.mt103', { ...texts, payeeAccount: '3810442276', payeeBankBic: 'BOFAUS3N' });
    expect(fieldsIn(await converted(source, 'ro.ing.mt100-foreign')).payeeCountry).toBe('CA');
  });
});

it.each([
  ['ИВАНОВА АЛЕКСАНДРА АЛЕКСАНДРОВНА', 'АЛЕКСАНДРА'],
  ['АМАНОВА ВЕНЕРА АРАТОВНА', 'ВЕНЕРА'],
  ['АЛИЕВ РАШИД ГАСАН ОГЛЫ', 'РАШИД'],
])('leaves the patronymic of %s out of a card list', async (name, firstName) => {
  const fields = await fieldsFrom({ ФИО: name, Счет: '4111111111111111', Сумма: '100' }, 'kz.citi.salary-cards');
  expect(fields).toMatchObject({ surname: name.split(' ')[0], firstName });
});

it.each([
  ['АЛЕКСАНДРА АЛЕКСАНДРОВНА', 'АЛЕКСАНДРА'],
  ['JOHANN FRIEDRICH', 'JOHANN FRIEDRICH'],
])('keeps only the first names of a stated %s in a card list', async (stated, firstName) => {
  const source = await openExample(layoutWithId('kz.citi.salary-other-bank'));
  const document = await converted(source, 'kz.citi.salary-cards', { answers: { 'creditor.firstName': stated } });
  expect(fieldsIn(document).firstName).toBe(firstName);
});

describe('an agreed rate', () => {
  const agreed = () => stating('cz.csas.foreign', { agreedRate: '1', rate: '21.375' });

  it.each([
    [{ agreedRate: '1', rate: '21.375' }, '21.375'],
    [{ agreedRate: '0', rate: '21.375' }, undefined],
    [{ agreedRate: '1', rate: '0.000' }, undefined],
  ])('at Česká spořitelna with %j is %s', async (texts, rate) => {
    expect(paymentIn(await stating('cz.csas.foreign', texts))['exchange.rate']).toBe(rate);
  });

  it.each([
    ['swift.mt101', 'swift-barred-with'],
    ['swift.mt103', 'swift-barred-with'],
    ['gb.barclays.sif', 'barclays-deal-incomplete'],
  ])('does not reach %s unremarked', async (id, rule) => {
    expect(rulesBroken(await converted(await agreed(), id))).toContain(rule);
  });

  it('of another bank counts at Česká spořitelna only on the client’s word', async () => {
    const source = await stating('gb.barclays.sif', { dealNumber: '4471108', dealRate: '1.2735' });
    expect(rulesBroken(await converted(source, 'cz.csas.foreign'))).toContain('fact-lost');
    const confirmed = await converted(source, 'cz.csas.foreign', { answers: { agreedRate: '1' } });
    expect(paymentIn(confirmed)['exchange.rate']).toBe('1.2735');
  });
});

it.each([
  [4, undefined],
  [5, 'E'.repeat(11)],
])('gives an instruction of %i full parts the fifth part at PPF only if it needs it', async (count, instruction5) => {
  const parts = ['A'.repeat(30), 'B'.repeat(30), 'C'.repeat(30), 'D'.repeat(30), 'E'.repeat(11)].slice(0, count);
  const source = await stating('cz.ppf.gemini-foreign', {});
  const document = await converted(source, source.layout.id, { afresh: true, answers: { instruction: parts.join(' ') } });
  expect([fieldsIn(document).instruction4, fieldsIn(document).instruction5]).toEqual([parts[3], instruction5]);
});

it('gives a new camt.053 the statement’s creation time, which a file that is read may lack', async () => {
  const text = (await savedText(await openExample(layoutWithId('iso.camt')))).replace(/(<Stmt>[^]*?)<CreDtTm>.*<\/CreDtTm>/, '$1');
  const source = await openText(text, layoutWithId('iso.camt'));
  expect(rulesBroken(source)).toEqual([]);
  const document = await converted(await converted(source, 'table.csv'), 'iso.camt');
  expect(await savedText(document)).toMatch(/<Stmt>[^]*<CreDtTm>/);
});
