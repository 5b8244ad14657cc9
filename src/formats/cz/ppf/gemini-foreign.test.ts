import { GEMINI_INTERNATIONAL, PPF_FOREIGN } from '../../../testing/cases/czech';
import { describeRules, inEach } from '../../../testing/describe-rules';
import { ppfGeminiForeign } from './gemini-foreign';

const LINES =
  'name1 name2 name3 name4 message1 message2 message3 message4 instruction1 instruction2 instruction3 instruction4 instruction5';
const ALL_FILLED = Object.fromEntries(LINES.split(' ').map((key) => [key, 'Spare parts']));

describeRules(ppfGeminiForeign, [
  ...GEMINI_INTERNATIONAL,
  ...PPF_FOREIGN,
  { rule: 'ppf-part-skipped', spoil: { message3: 'Spare parts' } },
  { rule: 'ppf-part-skipped', spoil: { instruction2: 'Agreed rate' } },
  { rule: 'amount-spelling', spoil: { amount: '6480,25' }, given: { amount: '0000000006480.25' } },
  {
    rule: 'iban-checksum',
    spoil: { account: '000000000000GB28NWBK60161331926819' },
    given: { account: '000000000000GB29NWBK60161331926819' },
    row: 2,
  },
  { rule: 'characters', spoil: { account: '4402#917735' } },
  ...inEach('ppf-line-start', LINES, ':88', { given: ALL_FILLED }),
  { rule: 'ppf-unused-positions', spoil: { gap5: '1' }, severity: 'warning' },
  { rule: 'ppf-rouble-details', spoil: { currency: 'RUB' }, severity: 'warning' },
]);
