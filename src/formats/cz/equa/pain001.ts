import { defineRule } from '../../../messages/define-rule';
import { fieldRule } from '../../../model/rule';
import { characterSet, SWIFT_LETTERS } from '../../../rules/characters';
import { code } from '../../../rules/types';
import { atBothLevels } from '../../iso/initiation';
import { transferExample } from '../../iso/pain001';
import { BANK_NOT_STATED } from '../../iso/parties';
import { ADDRESS_PARTS, LENIENT_IDS, sameChange, sepaDialect, unsupported } from '../../iso/sepa-dialect';
import { SEPA_ELEMENTS } from '../../iso/sepa-fitting';
import { hasSymbols, splitSymbols } from '../../iso/symbols';
import { controlSum } from '../../iso/types';
import { EQUA, EQUA_BANK } from './bank';

const CZECH_LETTERS = 'áäčďéěíĺľňóôöŕřšťúůüýžÁÄČĎÉĚÍĹĽŇÓÔÖŔŘŠŤÚŮÜÝŽ';
const NOT_LISTED = [
  ...ADDRESS_PARTS,
  'creditorReference',
  'localInstrument',
  'groupLocalInstrument',
  'instruction',
  'debtorTaxId',
  'creditorTaxId',
];

const SYMBOL_IN_MESSAGE = defineRule('symbol-in-message', {
  title: 'Payment symbol too long or not a number',
  sentence: 'Each symbol at the start of the message has at most ten digits, as in VS/123/SS/456/KS/0308. Correct it.',
});

const symbolDigits = fieldRule(SYMBOL_IN_MESSAGE, 'error', (message) => {
  const symbols = /^(?:[VSK]S\/[^\s/]*\/?)+/.exec(message)?.[0] ?? '';
  return [...symbols.matchAll(/[VSK]S\/([^/]*)/g)].some(([, digits = '']) => !/^\d{0,10}$/.test(digits));
});

const SYMBOLS_MISSPELT = defineRule('symbols-misspelt', {
  title: 'Payment symbols misspelt',
  sentence: '{{bank}} passes symbols on only if the message starts like VS/123/SS/456/KS/0308. Write them that way.',
});

const symbolSpelling = fieldRule(
  SYMBOLS_MISSPELT,
  'warning',
  (message) => !/^[VSK]S\//.test(message) && hasSymbols(splitSymbols(message).symbols),
);

export const equaPain001 = sepaDialect({
  ...EQUA,
  id: 'cz.equa.pain001',
  own: EQUA_BANK,
  assumptions: [
    'The document names no character set and its samples have Czech letters, so those pass and other characters only warn.',
    'It shows the payee’s name as optional; SEPA needs one, so it is required.',
    'Elements that its table lacks only warn.',
  ],

  characters: characterSet('the SEPA character set and the Czech letters', SWIFT_LETTERS + CZECH_LETTERS, 'warning'),
  endToEndHolds: () => 'reference',
  alsoTakes: [...SEPA_ELEMENTS, 'CdtrAcct/Ccy'],
  // The payer's bank is this one, so its BIC is optional.
  without: [BANK_NOT_STATED],
  // prettier-ignore
  fields: {
    ...LENIENT_IDS,
    ...sameChange(NOT_LISTED, { rules: [unsupported] }),
    ...sameChange(['fileTotal', 'groupTotal'], { type: controlSum(2) }),
    ...atBothLevels('priority', { type: code({ NORM: 'Normal' }) }),
    message: { rules: [symbolDigits, symbolSpelling] },
  },

  example: (today) => transferExample(today, { 'debtor.name': 'Ateliér Střelák s.r.o.', 'debtor.account': 'CZ5861000000001029384751' }),
});
