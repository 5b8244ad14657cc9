import { describe, expect, it } from 'vitest';
import { buildDocument } from '../../engine/convert/build';
import { convert } from '../../engine/convert/convert';
import { schemaOf } from '../../engine/document/schema';
import { fixAll, isFixable, isSafe } from '../../engine/edit/fixes';
import { newRowOf } from '../../engine/payment/new-row';
import {
  ISO_ORDER,
  MESSAGE_AND_REFERENCE,
  PAST_EXECUTION,
  REFERENCE_CHECKSUM,
  SEPA_TRANSFER,
  standardCases,
  REMITTANCE_USAGE,
  STRUCTURED,
  TO_SWITZERLAND,
  toQrIban,
} from '../../testing/cases/iso';
import { describeRules, type RuleCase } from '../../testing/describe-rules';
import {
  CONTEXT,
  exampleText,
  findingsOf,
  openExample,
  openText,
  reopened,
  rowOf,
  rulesBroken,
  savedText,
  typeInto,
  writeInto,
} from '../../testing/documents';
import { ppfCsvDomestic } from '../cz/ppf/csv-domestic';
import { pain001v03, pain001v09 } from './pain001';

const NOT_SEPA = { groupServiceLevel: '', groupCharges: '' };

const cases: RuleCase[] = [
  ...ISO_ORDER,
  ...SEPA_TRANSFER,
  ...PAST_EXECUTION,
  REFERENCE_CHECKSUM,
  MESSAGE_AND_REFERENCE,
  { rule: 'required', spoil: { creditorName: '' } },
  { rule: 'required', spoil: { creditorIban: '' }, given: NOT_SEPA },
  { rule: 'xml-choice', spoil: { creditorNumber: '581726300' } },
  { rule: 'sepa-slashes', spoil: { endToEndId: '/VS1/' }, given: { endToEndId: '/VS1/SS/KS' } },
  { rule: 'wrong-constant', spoil: { groupCharges: 'DEBT' } },
  { rule: 'too-long', spoil: { creditorName: 'A'.repeat(71) } },
  { rule: 'too-long', spoil: { creditorName: 'A'.repeat(141) }, given: { ...NOT_SEPA, creditorName: 'A'.repeat(140) } },
  { rule: 'characters', spoil: { messageId: 'RUN_1' } },
  { rule: 'characters-replaced', spoil: { creditorName: 'Mägi & Co' }, severity: 'warning' },
  {
    rule: 'no-route',
    spoil: { creditorBic: '' },
    given: { ...NOT_SEPA, creditorIban: '', creditorNumber: '581726300' },
    severity: 'warning',
  },
  ...STRUCTURED,
  ...REMITTANCE_USAGE,
  TO_SWITZERLAND,
  ...toQrIban('warning', NOT_SEPA),
  ...standardCases({ ultimateDebtor: 'Zirbe' }),
];

describeRules(pain001v03, cases);
describeRules(pain001v09, cases);

const PAYMENT = {
  amount: '10.00',
  currency: 'GBP',
  date: '2026-12-22',
  'debtor.name': 'Payer',
  'debtor.account': '31926819',
  'creditor.name': 'Payee',
};

async function written(payment) {
  const newRows = [newRowOf(schemaOf(pain001v09), { ...PAYMENT, ...payment })];
  const document = await reopened((await buildDocument(pain001v09, newRows, { ...CONTEXT, stem: 'batch' })).document);
  expect(rulesBroken(document)).toEqual([]);
  return { text: (await savedText(document)).replace(/>\s+</g, '><'), row: document.view(rowOf(document, 1)) };
}

describe('a new credit transfer', () => {
  it('names the field to fill in where the schema misses an element', async () => {
    const { document } = await convert(await openExample(ppfCsvDomestic), pain001v03);
    expect(findingsOf(document).find(({ field }) => field === 'debtorName').message).toMatch(/payer’s name is missing.*\(Dbtr\)/);
  });

  it('puts a national account in Othr, with its clearing code', async () => {
    const { text, row } = await written({ 'creditor.number': '55779911', 'creditor.bank': '200000', 'creditor.bankCountry': 'GB' });
    expect(text).toContain('<CdtrAcct><Id><Othr><Id>55779911</Id></Othr></Id></CdtrAcct>');
    expect(text).toContain('<ClrSysMmbId><ClrSysId><Cd>GBDSC</Cd></ClrSysId><MmbId>200000</MmbId></ClrSysMmbId>');
    expect([row.role('creditor.bank'), row.role('creditor.bankCountry')]).toEqual(['200000', 'GB']);
  });

  it('says NOTPROVIDED for the payer’s bank and the end-to-end id, and leaves the payee’s bank out', async () => {
    const { text, row } = await written({ 'creditor.account': 'DE23370400440581726300' });
    expect(text).toContain('<DbtrAgt><FinInstnId><Othr><Id>NOTPROVIDED</Id></Othr></FinInstnId></DbtrAgt>');
    expect(text).toContain('<EndToEndId>NOTPROVIDED</EndToEndId>');
    expect(text).not.toMatch(/CdtrAgt|SEPA/);
    expect([row.role('reference'), row.role('debtor.bank')]).toEqual(['', '']);
  });

  it('spreads a long message over several elements', async () => {
    const message = 'word '.repeat(50).trim();
    const { row } = await written({ 'creditor.number': '1', 'creditor.bic': 'BARCGB22', message });
    expect(row.role('message').replaceAll('\n', ' ')).toBe(message);
  });

  it('writes a message that is an RF reference as a structured one', async () => {
    const { text, row } = await written({ 'creditor.number': '1', 'creditor.bic': 'BARCGB22', message: 'RF18539007547034' });
    expect(text).toContain('<RmtInf><Strd><CdtrRefInf><Tp><CdOrPrtry><Cd>SCOR</Cd></CdOrPrtry></Tp><Ref>RF18539007547034</Ref>');
    expect(row.role('message')).toBe('RF18539007547034');
  });

  it('keeps both a reference and payment symbols', async () => {
    const { text, row } = await written({
      'creditor.number': '1',
      'creditor.bic': 'BARCGB22',
      reference: 'FA-17',
      'symbol.variable': '417',
      message: 'Rent',
    });
    expect(text).toContain('<Ustrd>VS/417 Rent</Ustrd>');
    expect(['reference', 'symbol.variable', 'message'].map((role) => row.role(role))).toEqual(['FA-17', '417', 'Rent']);
  });

  it('carries Czech payment symbols there and back', async () => {
    const source = await openExample(ppfCsvDomestic);
    const there = await reopened((await convert(source, pain001v09)).document);
    expect(await savedText(there)).toContain('<EndToEndId>/VS20260417/SS/KS0308</EndToEndId>');
    const { document: back } = await convert(there, ppfCsvDomestic);
    expect(back.view(rowOf(back, 1)).value('variableSymbol')).toBe('20260417');
  });
});

describe('an opened credit transfer', () => {
  it.each([
    ['a misspelt namespace', (text) => text.replace('iso:20022', 'iso:2002'), 'iso-namespace'],
    [
      'a schema’s location without its prefix',
      (text) => text.replace('<Document', '<Document schemaLocation="a"'),
      'xml-unexpected-element',
    ],
    ['a prefix on Document alone', (text) => text.replaceAll('Document', 'n:Document').replace('xmlns=', 'xmlns:n='), 'iso-namespace'],
    ['no Document', (text) => text.replaceAll('Document', 'File'), 'iso-no-document'],
    ['an envelope', (text) => `${text.replace('<Document', '<Envelope><Document')}</Envelope>`, 'iso-envelope'],
    ['the older name for a BIC', (text) => text.replace(/BICFI(>ABNANL2A<\/)BICFI/, 'BIC$1BIC'), 'xml-unexpected-element'],
    ['elements out of order', (text) => text.replace(/(<PmtInfId>.*Id>)(\s+)(<PmtMtd>.*Mtd>)/, '$3$2$1'), 'xml-order'],
  ])('has one finding for %s, and a fix that gives the clean file', async (_what, spoil, rule) => {
    const clean = await exampleText(pain001v09);
    const document = await openText(spoil(clean));
    expect([document.layout.id, ...rulesBroken(document)]).toEqual([pain001v09.id, rule]);
    fixAll(document, isFixable);
    expect(await savedText(document)).toBe(clean);
  });

  it.each(['urn:iso:std:iso:20022:tech:xsd:pain.001.003.03', 'http://www.six-interbank-clearing.com/de/pain.001.001.03.ch.02.xsd'])(
    'may be in the national subset %s',
    async (namespace) => {
      const document = await openText((await exampleText(pain001v03)).replace(/urn:iso[^"]*/, namespace));
      expect([document.layout.id, ...rulesBroken(document)]).toEqual([pain001v03.id, 'other-version']);
    },
  );

  it('reads an execution time as its day, and moves a new day to its own element', async () => {
    const document = await openText(
      (await exampleText(pain001v09)).replace('<Dt>2026-12-22</Dt>', '<DtTm>2026-12-22T23:30:00-08:00</DtTm>'),
    );
    expect(document.view(rowOf(document, 1)).role('date')).toBe('2026-12-22');
    for (const row of [1, 2]) typeInto(document, row, { executionDate: '23.12.2026' });
    expect(await savedText(document)).toMatch(/<ReqdExctnDt>\s*<Dt>2026-12-23<\/Dt>\s*<\/ReqdExctnDt>/);
    expect(rulesBroken(document)).toEqual([]);
  });

  it('offers ids in the SEPA character set', async () => {
    const document = await openExample(pain001v03);
    writeInto(document, 1, { messageId: 'RUN_1', creditorName: 'A & B' });
    fixAll(document, isSafe);
    expect(await savedText(document)).toMatch(/<MsgId>RUN-1<[^]*<Nm>A \+ B</);
  });

  it('keeps long ids distinct when it shortens them', async () => {
    const document = await openExample(pain001v03);
    for (const row of [1, 2]) writeInto(document, row, { endToEndId: `${'A'.repeat(20)}${row}${'B'.repeat(19)}` });
    fixAll(document, isFixable);
    expect(rulesBroken(document)).toEqual([]);
    expect(new Set(document.rows.map((row) => row.values.endToEndId)).size).toBe(2);
  });
});
