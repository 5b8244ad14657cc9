import { fieldRule } from '../../../model/rule';
import { characterSet, SWIFT_LETTERS } from '../../../rules/characters';
import { code } from '../../../rules/types';
import { atBothLevels } from '../../iso/initiation';
import { transferExample } from '../../iso/pain001';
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

const symbolDigits = fieldRule('symbol-in-message', 'error', (message) => {
  const symbols = /^(?:[VSK]S\/[^\s/]*\/?)+/.exec(message)?.[0] ?? '';
  return [...symbols.matchAll(/[VSK]S\/([^/]*)/g)].some(([, digits = '']) => !/^\d{0,10}$/.test(digits));
});

const symbolSpelling = fieldRule(
  'symbols-misspelt',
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
  without: ['bank-not-stated'],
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
