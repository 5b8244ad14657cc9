import { describe, expect, it } from 'vitest';
import { failsUkModulus } from './uk-modulus';

// Unless a case says otherwise, the numbers are the examples that Vocalink publishes with its tables.
describe('UK modulus checking', () => {
  it.each([
    ['modulus 10', '089999 66374958'],
    ['modulus 11', '107999 88837491'],
    ['two checks', '202959 63748472'],
    ['exception 1', '118765 64371389'],
    ['exceptions 2 and 9', '309070 02355688, 309070 12345668, 309070 12345677, 309070 99345694'],
    ['exception 3', '820000 73688637, 827999 73988638, 827101 28748352'],
    ['exception 4', '134020 63849203'],
    ['exception 5', '938611 07806039, 938600 42368003, 938063 55065200'],
    ['exception 6', '200915 41011166'],
    ['exception 7', '772798 99345694'],
    ['exception 8', '086090 06774744'],
    ['exceptions 10 and 11', '871427 46238510, 872427 46238510, 871427 09123496, 871427 99123496'],
    ['exceptions 12 and 13', '074456 12345112, 070116 34012583, 074456 11104102'],
    ['exception 14', '180002 00000190'],
  ])('passes sound accounts under %s', (_, accounts) => {
    expect(accounts.split(', ').filter((both) => failsUkModulus(both.slice(0, 6), both.slice(7)))).toEqual([]);
  });

  it.each([
    ['modulus 10', '089999', '66374959'],
    ['modulus 11', '107999', '88837493'],
    ['only the second of two checks', '203099', '66831036'],
    ['only the first of two checks', '203099', '58716970'],
    ['exception 1', '118765', '64371388'],
    ['the second check digit of exception 5', '938063', '15764273'],
    ['the first check digit of exception 5', '938063', '15764264'],
    ['a remainder of 1 under exception 5', '938063', '15763217'],
  ])('fails an account on %s', (_, sortCode, account) => {
    expect(failsUkModulus(sortCode, account)).toBe(true);
  });

  it('demands both checks where no exception lets one do', () => {
    const numbers = Array.from({ length: 2000 }, (_, index) => String(10_000_000 + index * 7919));
    const passing = numbers.filter((account) => !failsUkModulus('040010', account));
    // About one in 110 passes both, and one in six either.
    expect(passing.length).toBeGreaterThan(5);
    expect(passing.length).toBeLessThan(50);
  });

  it('has no verdict on a sort code that the table lacks, or on a number of another form', () => {
    expect(failsUkModulus('000001', '12345678')).toBe(false);
    expect(failsUkModulus('089999', '6637495')).toBe(false);
    expect(failsUkModulus('08999X', '66374959')).toBe(false);
  });
});
