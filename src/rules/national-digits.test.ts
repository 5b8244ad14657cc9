import { expect, it } from 'vitest';
import { ibanFault, ibanOf } from './iban';
import { newerBic } from './types';

const withDigitChanged = (iban, at) => ibanOf(iban.slice(0, 2), iban.slice(4, at) + ((Number(iban[at]) + 1) % 10) + iban.slice(at + 1));

// The examples of the IBAN registry, each with a place that its national check covers.
it.each(
  Object.entries({
    AL47212110090000000235698741: 6,
    BE68539007547034: 9,
    EE382200221020145685: 15,
    ES9121000418450200051332: 20,
    FI2112345600000785: 15,
    FR1420041010050500013M02606: 16,
    HR1210010051863000160: 15,
    HU42117730161111101800000000: 15,
    IS140159260076545510730339: 18,
    IT60X0542811101000000123456: 24,
    NO9386011117947: 12,
    PL61109010140000071219812874: 7,
    PT50000201231234567890154: 15,
    SI56263300012039086: 12,
    SK0911000000198742637541: 20,
    SM86U0322509800000000270100: 23,
    TL380080012345678910157: 12,
    TN5910006035183598478831: 12,
    XK051212012345678906: 12,
  }),
)('warns of a wrong national check digit in %s', (iban, at) => {
  expect(ibanFault(iban)).toBeUndefined();
  expect(ibanFault(withDigitChanged(iban, at))).toMatchObject({ rule: 'iban-national-digits', severity: 'warning' });
});

it('warns of a German bank code that is not on the list', () => {
  expect(ibanFault('DE23370400440581726300')).toBeUndefined();
  expect(ibanFault('DE27999999990811223344')).toMatchObject({ rule: 'unknown-bank', severity: 'warning' });
});

it.each(['PKSCBL00000011234567AB', 'PSPALS0000000004001234567AB', 'BY1BRB3600900000002Z00AB00', 'DO1AGR00000001212453611324'])(
  'takes what the IBAN registry allows, as %s',
  (text) => expect(ibanFault(ibanOf(text.slice(0, 2), text.slice(2)))).toBeUndefined(),
);

it('takes a BIC that starts with digits, and doubts one that may be mistyped', () => {
  const faults = ['E097AEXXXXX', 'C0BADEFF', 'COBA1EFF'].map((bic) => newerBic().check(bic, undefined)?.rule);
  expect(faults).toEqual([undefined, 'bic-digit', 'bic-form']);
});
