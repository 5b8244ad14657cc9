import { describe, expect, it } from 'vitest';
import { check, open as openFile } from '../../api';
import { convert } from '../../engine/convert/convert';
import { layoutWithId } from '../../testing/catalogue';
import { openText, reopened, rulesBroken, savedText, typeInto } from '../../testing/documents';

const [DE, FR] = ['DE89370400440532013000', 'FR1420041010050500013M02606'];

const open = (lines, table) => openText(`${lines.join('\r\n')}\r\n`, undefined, { name: 'list.csv', table });
const headingsOf = (document) => document.layout.table.reading.columns.map(({ heading }) => heading);
const column = (document, role) => document.rows.map((row) => document.view(row).role(role));

describe('a text that only splits into columns', () => {
  it('opens under headings in any language, and asks to be confirmed', async () => {
    const lines = ['Maksut;31.1.2027', 'Saaja;Tili;Viite;Määrä 2027', 'Virtanen;12345678;1232;10,50', 'Koski;87654321;1245;7,00'];
    const document = await open(lines);
    expect([headingsOf(document), document.rows.length]).toEqual([['Saaja', 'Tili', 'Viite', 'Määrä 2027'], 2]);
    expect(rulesBroken(document)).toContain('table-unconfirmed');
    expect(rulesBroken(await open(lines, { roles: { 'Määrä 2027': 'amount' } }))).not.toContain('table-unconfirmed');
  });

  it('keeps its first row where it has no headings', async () => {
    const document = await open(['089999,66374958,S ONEILL,2597.34,SALARY', '107999,88837491,C FEATHER,3245.34,SALARY']);
    expect(document.layout.table.reading).toMatchObject({ headed: false, separator: ',' });
    expect(column(document, 'amount')).toEqual(['2597.34', '3245.34']);
  });

  it('finds its headings although the first row’s account is broken', async () => {
    const document = await open(['Saaja;Tili;Määrä', 'Virtanen;?;10,50', `Koski;${DE};7,00`, `Niemi;${FR};1,00`]);
    expect([headingsOf(document), document.rows.length]).toEqual([['Saaja', 'Tili', 'Määrä'], 3]);
  });

  it('finds its headings above a section’s name', async () => {
    const document = await open(['Saaja;Tili;Määrä', 'Toimisto;;', 'Koski;12345678;7,00', 'Niemi;87654321;1,00']);
    expect(headingsOf(document)).toEqual(['Saaja', 'Tili', 'Määrä']);
  });

  it.each([
    ['prose', ['Dear Jana,', 'the batch of 12 May, which you sent, came back.', 'Please look, and call me', 'Petr']],
    ['JSON', ['[{"amount":12.5,"to":"Weber"},', '{"amount":7, "to":"Morel"},', '{"amount":1, "to":"Koski"}]']],
    ['a list of numbers', ['12,50', '7', '1200']],
  ])('is not %s', (_what, lines) => expect(open(lines)).rejects.toMatchObject({ id: 'unrecognised' }));
});

describe('a quote in a table', () => {
  it.each([
    [`Weber;${DE};10,00;"Invoice 1`, `Morel;${FR};20,00;Pipes 12"`],
    [`"Weber;${DE};10,00;Invoice 1`, `OOO "Morel";${FR};20,00;Pipes`],
  ])('that is left open does not swallow the next payment', async (...lines) => {
    const document = await open(['Name;IBAN;Amount;Message', ...lines]);
    expect([column(document, 'amount'), rulesBroken(document)]).toEqual([['10.00', '20.00'], ['unclosed-quote']]);
  });

  it('may hold an address of several lines and many commas', async () => {
    const document = await open(['Address,IBAN,Amount', `"Weber, Hof 2, Tor 1\nBerlin, 10115, DE",${DE},10.00`]);
    expect([column(document, 'amount'), rulesBroken(document)]).toEqual([['10.00'], []]);
  });
});

describe('the user’s choices', () => {
  it('split at any character', async () => {
    const document = await open(['Name~IBAN~Amount', `Weber, Jan~${DE}~1,50`], { separator: '~' });
    typeInto(document, 1, { column1: 'A~B' });
    expect(column(document, 'amount')).toEqual(['1.50']);
    expect(await savedText(document)).toContain(`"A~B"~${DE}~1,50`);
  });

  it('may be left to the file’s own line “sep=”', async () => {
    expect(headingsOf(await open(['sep=#', 'Name#IBAN#Amount', `Weber#${DE}#1,50`]))).toEqual(['Name', 'IBAN', 'Amount']);
  });

  it('say whether the first row is headings', async () => {
    const [wordy, numbered] = [
      ['Weber;open;none', 'Morel;12345678;7,00'],
      ['1001;1002;1003', 'Morel;12345678;7,00'],
    ];
    expect([(await open(wordy)).rows.length, headingsOf(await open(wordy, { headed: false }))[0]]).toEqual([1, 'Column A']);
    expect([(await open(numbered)).rows.length, headingsOf(await open(numbered, { headed: true }))[0]]).toEqual([2, '1001']);
  });

  it('keep the row of headings that was confirmed, or that there was none', async () => {
    const lines = ['Name;Amount;', 'Kdo;Kam;Kolik', `Weber;${DE};1,50`];
    expect(headingsOf(await open(lines, { roles: { Kdo: '', Kam: '', Kolik: 'amount' } }))).toEqual(['Kdo', 'Kam', 'Kolik']);
    const byLetters = await open(lines, { roles: { 'Column A': '', 'Column B': '', 'Column C': 'amount' } });
    expect(byLetters.layout.table.reading.headed).toBe(false);
  });
});

describe('minor units', () => {
  const LIST = ['Name;IBAN;Amount;Currency', `Weber;${DE};125050;EUR`, `Morel;${FR};7;EUR`, `Sato;${DE};1200;JPY`, `Ali;${FR};1250;KWD`];
  const inCents = (lines) => open(lines, { minorUnits: true });

  it('are those of each row’s currency, and become plain amounts in another table', async () => {
    const document = await inCents(LIST);
    const amounts = ['1250.50', '0.07', '1200.00', '1.25'];
    expect([column(document, 'amount'), rulesBroken(document)]).toEqual([amounts, []]);
    expect(column(await reopened((await convert(document, layoutWithId('table.csv'), { afresh: true })).document), 'amount')).toEqual(
      amounts,
    );
  });

  it('are how a typed amount is written', async () => {
    const document = await inCents(LIST);
    typeInto(document, 2, { column3: '19.9' });
    expect(await savedText(document)).toContain(`Morel;${FR};1990;EUR`);
  });

  it.each(['12,50', '1250.00'])('do not read %s, which has decimals', async (amount) => {
    const document = await inCents([LIST[0], `Weber;${DE};${amount};EUR`]);
    expect([column(document, 'amount'), rulesBroken(document)]).toEqual([[''], ['not-minor-units']]);
  });
});

describe('the API', () => {
  const file = { name: 'list.txt', bytes: Buffer.from(`Weber ${DE} 1250\nMorel ${FR} 7\n`) };

  it('takes the same choices', async () => {
    const batch = await openFile(file, { separator: ' ', headings: false, minorUnits: true, columns: { 'Column C': 'amount' } });
    expect(check(batch).rows.map(({ amount }) => amount)).toEqual(['12.50', '0.07']);
  });

  it.each([
    [{ separator: 'x' }, 'bad-option'],
    [{ separator: ' ', columns: { 'Column C': 'money' } }, 'bad-option'],
    [{ separator: ' ', columns: { Amount: 'amount' } }, 'unknown-column'],
    [{ separator: ' ', sheet: 'May' }, 'no-sheets'],
    [{ format: 'cz.abo', minorUnits: true }, 'not-own-table'],
  ])('refuses %j', (options, code) => expect(openFile(file, options)).rejects.toMatchObject({ code }));
});
