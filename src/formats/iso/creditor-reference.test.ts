import { expect, it } from 'vitest';
import { convert } from '../../engine/convert/convert';
import { fixAll, isSafe } from '../../engine/edit/fixes';
import { QR_IBAN, QR_REFERENCE } from '../../testing/cases/iso';
import { exampleText, openText, rulesBroken, savedText } from '../../testing/documents';
import { swissTransfers } from '../ch/pain001';
import { germanTransfers } from '../de/pain001';
import { pain001v09 } from './pain001';
import { pain008v02 } from './pain008';

const [BELGIAN, DUTCH] = ['BE68539007547034', 'NL76ABNA0572918343'];

async function written(layout, iban, reference, message, currency = 'EUR') {
  const list = `Name;IBAN;Amount;Currency;Reference;Message\r\nPayee;${iban};10.00;${currency};${reference};${message}\r\n`;
  const account = currency === 'EUR' ? 'DE23370400440581726300' : 'CH2900700110004827391';
  const answers = { date: '2026-12-22', 'debtor.name': 'Payer', 'debtor.account': account };
  const { document } = await convert(await openText(list, undefined, { name: 'list.csv' }), layout, { answers });
  const [remittance] = /<RmtInf>.*<\/RmtInf>/.exec((await savedText(document)).replace(/>\s+</g, '><')) ?? [''];
  return { texts: remittance.replace(/<\/.*?>|<\w+>(?=<)/g, ''), rules: rulesBroken(document) };
}

it.each([
  [DUTCH, '', 'RF18 5390 0754 7034', '<Cd>SCOR<Ref>RF18539007547034'],
  [DUTCH, 'RF18539007547034', '', '<Cd>SCOR<Ref>RF18539007547034'],
  [BELGIAN, '', '+++090/9337/55493+++', '<Cd>SCOR<Issr>BBA<Ref>090933755493'],
  [DUTCH, '', '5000 0567 8901 2345', '<Cd>SCOR<Issr>CUR<Ref>5000056789012345'],
  [DUTCH, '', '4000056789012345', '<Ustrd>4000056789012345'],
  [DUTCH, '', '090933755493', '<Ustrd>090933755493'],
])('writes to %s the reference “%s” and the message “%s” as %s', async (iban, reference, message, texts) => {
  for (const layout of [pain001v09, germanTransfers]) expect(await written(layout, iban, reference, message)).toEqual({ texts, rules: [] });
});

it('warns of a reference that cannot exist, and leaves it as text', async () => {
  const { texts, rules } = await written(germanTransfers, BELGIAN, '', '+++090/9337/55494+++');
  expect([texts, rules]).toEqual(['<Ustrd>+++090/9337/55494+++', ['creditor-reference-checksum']]);
});

it('writes a QR reference with the message beside it', async () => {
  const wanted = { texts: `<Prtry>QRR<Ref>${QR_REFERENCE}<AddtlRmtInf>Order 7`, rules: [] };
  expect(await written(swissTransfers, QR_IBAN, QR_REFERENCE, 'Order 7', 'CHF')).toEqual(wanted);
  expect(await written(swissTransfers, QR_IBAN, '', '00 00000 00000 00000 00004 02182 Order 7', 'CHF')).toEqual(wanted);
});

it('moves a creditor identifier from OrgId to PrvtId', async () => {
  const clean = await exampleText(pain008v02);
  const document = await openText(clean.replaceAll('PrvtId', 'OrgId'));
  fixAll(document, isSafe);
  expect((await savedText(document)).replace(/\s/g, '')).toBe(clean.replace(/\s/g, ''));
});
