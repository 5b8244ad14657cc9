import { describe, expect, it } from 'vitest';
import { czechAccountIn, isCzechAccount, parseCzechAccount, spellCzechAccount } from './czech-accounts';

describe('Czech account numbers', () => {
  it.each(['19-19', '000019-19', '190000000019', '0000190000000019'])('reads %s as one account', (text) => {
    expect(parseCzechAccount(text)).toEqual({ prefix: '19', number: '19' });
  });

  it.each(['', '19-', '1234567-19', '19-12345678901', '12345678901234567', '19/0300'])('does not read “%s”', (text) => {
    expect(parseCzechAccount(text)).toBeUndefined();
  });

  it('checks the prefix and the number apart', () => {
    expect(isCzechAccount({ prefix: '19', number: '2000145399' })).toBe(true);
    expect(isCzechAccount({ prefix: '18', number: '2000145399' })).toBe(false);
    expect(isCzechAccount({ prefix: '19', number: '2000145398' })).toBe(false);
    expect(isCzechAccount({ prefix: '19', number: '' })).toBe(false);
  });

  it('finds the account in an IBAN', () => {
    expect(spellCzechAccount(czechAccountIn('CZ6508000000192000145399'))).toBe('19-2000145399');
  });
});
