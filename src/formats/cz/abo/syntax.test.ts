import { describe, expect, it } from 'vitest';
import { convert } from '../../../engine/convert/convert';
import type { BankDocument } from '../../../engine/document/document';
import type { Role } from '../../../model/payment';
import { findingsOf, openText, reopened, rulesBroken, savedText, typeInto } from '../../../testing/documents';
import { csobAbo } from '../csob/abo';
import { ppfAbo } from '../ppf/abo';
import { abo } from './standard';

const HEADER = 'UHL1211226KOVARNA             1234567890001999111111222222';
const group = (...lines: string[]): string[] => [...lines, '3 +'];
const section = (type: string, bank: string, lines: string[]): string[] => [`1 ${type} 111111 ${bank}`, ...lines, '5 +'];
const file = (...lines: string[]): string => [HEADER, ...lines, ''].join('\r\n');
const ofCsob = (type: string, ...lines: string[]): Promise<BankDocument> =>
  openText(file(...section(type, '0300', group(...lines))), csobAbo);
const rolesOf = (document: BankDocument, ...roles: Role[]): string[][] =>
  document.rows.map((row) => roles.map((role) => document.view(row).role(role)));
const MONEY: Role[] = ['debtor.account', 'creditor.account', 'amount', 'date'];

describe('ABO lines', () => {
  it.each(['1501', '1502'])('takes the first of two accounts for the debited one in type %s', async (type) => {
    const document = await ofCsob(type, '2 5001 221226', '19-19 123 5001 7 01000558');
    expect(rolesOf(document, ...MONEY)).toEqual([['19-19', '123', '50.01', '2026-12-22']]);
    expect(rulesBroken(document)).toEqual([]);
  });

  it('does not take a total for the date that a header lacks', async () => {
    const document = await ofCsob('1501', '2 625726952 221226', '123 221226 7 01000558');
    expect(rolesOf(document, ...MONEY)).toEqual([['625726952', '123', '2212.26', '']]);
    expect(rulesBroken(document)).toEqual(['expected']);
  });

  it('does not shift the values where the own account is nowhere', async () => {
    const document = await ofCsob('1501', '2 5001 221226', '123 5001 7 01000558 0 AV:Rent');
    expect(rolesOf(document, ...MONEY)).toEqual([['', '123', '50.01', '2026-12-22']]);
    expect(rulesBroken(document)).toEqual(['required']);
  });

  it.each([
    ['123 5001 7 0001000558 9 AV:One|Two NP:Jan Dub', ['7', '0558', '9', 'One\nTwo', 'Jan Dub'], []],
    ['123 5001 0 01000000 No marker|||', ['', '', '', 'No marker', ''], []],
    ['123 5001 7 01000558 NP:Jan Dub', ['7', '0558', '', '', 'Jan Dub'], []],
    ['123 5001  01000558 9', ['', '0558', '9', '', ''], ['abo-zero-missing']],
    ['123 5001 7 0100 AV:Rent', ['7', '', '', 'Rent', ''], ['abo-zero-missing']],
    ['123 5001 7 01000558 X9 AV:Rent', ['7', '0558', 'X9', 'Rent', ''], ['not-digits']],
  ])('reads %s', async (line, values, rules) => {
    const document = await ofCsob('1501', '2 19-19 5001 221226', line);
    expect(rolesOf(document, 'symbol.variable', 'symbol.constant', 'symbol.specific', 'message', 'creditor.name')).toEqual([values]);
    expect(rulesBroken(document)).toEqual(rules);
  });

  it('leaves the message as it was spelt when the amount changes', async () => {
    const document = await ofCsob('1501', '2 19-19 5001 221226', '123 5001 7 01000558 No marker|||');
    typeInto(document, 1, { amount: '12' });
    expect(await savedText(document)).toContain('2 19-19 1200 221226\r\n123 1200 7 01000558 No marker|||\r\n');
  });

  it('keeps each account on its side when an item of two changes its type', async () => {
    const document = await ofCsob('1501', '2 5001 221226', '19-19 123 5001 7 01000558');
    typeInto(document, 1, { orderType: '1502' });
    expect(rolesOf(await reopened(document), 'client.account', 'counterparty.account', 'type')).toEqual([['19-19', '123', 'debit']]);
  });

  it('holds the place of a missing value', async () => {
    const document = await ofCsob('1501', '2 19-19 5001 221226', '123 5001 7 01000558');
    typeInto(document, 1, { account: '', bank: '' });
    expect(rolesOf(await reopened(document), 'creditor.account', 'creditor.bank', 'amount')).toEqual([['', '', '50.01']]);
  });

  it('does not let a message that starts with a number pass for a symbol', async () => {
    const document = await openText(file(...section('1501', '6000', group('2 19-19 5001 221226', '123 5001 7 01000558'))), ppfAbo);
    typeInto(document, 1, { message1: '12 chairs' });
    expect(await savedText(document)).toContain('01000558 0 12 chairs\r\n');
  });
});

describe('ABO files', () => {
  const orders = (date = '221226'): string[] => group(`2 19-19 5001 ${date}`, '123 5001 7 01000558');

  it.each([
    ['0300', 'cz.csob.abo'],
    ['6000', 'cz.ppf.abo'],
    ['0800', 'cz.abo'],
  ])('tells the bank %s by its code', async (bank, id) => {
    expect((await openText(file(...section('1501', bank, orders())))).layout.id).toBe(id);
  });

  it('is in euros at a Slovak bank', async () => {
    const document = await openText(file(...section('1501', '0900', group('2 19-19 5001 221226', '123 5001 7 11000558'))), abo);
    expect(rolesOf(document, 'currency')).toEqual([['EUR']]);
    expect(rulesBroken(document)).toEqual([]);
    expect(rulesBroken((await convert(document, csobAbo)).document)).toContain('uncarried-currency');
  });

  it('keeps payments and direct debits apart at PPF banka', async () => {
    const document = await openText(file(...section('1501', '6000', orders()), ...section('1502', '6000', orders())), ppfAbo);
    expect(findingsOf(document)).toMatchObject([{ rule: 'ppf-mixed-orders', row: 2 }]);
  });

  it('allows one date in an accounting file at ČSOB', async () => {
    const document = await openText(file(...section('1501', '0300', [...orders(), ...orders('231226')])), csobAbo);
    expect(findingsOf(document).filter(({ severity }) => severity === 'error')).toMatchObject([{ rule: 'not-uniform', row: 2 }]);
  });
});
