import { defineRule } from '../../../messages/define-rule';
import { offeredFix, safeFix, type Fix } from '../../../model/finding';
import { fieldRule, onlyWhen } from '../../../model/rule';
import { TARGET } from '../../../rules/calendars';
import { SEPA_LATIN } from '../../../rules/characters';
import { ignoredByBank } from '../../../rules/common';
import { PAST_DATE_UNUSUAL, pastIsMoved } from '../../../rules/dates';
import { code } from '../../../rules/types';
import { atBothLevels } from '../../iso/initiation';
import { messageSyntax } from '../../iso/message';
import { amountPlace, PAIN_001_03, transferExample } from '../../iso/pain001';
import { goesToSlovakia, usualClaim } from '../../iso/remittance';
import { sepaDialect } from '../../iso/sepa-dialect';
import { SEPA_ELEMENTS } from '../../iso/sepa-fitting';
import { hasSymbols, splitSymbols, SYMBOL_REFERENCE, symbolReference } from '../../iso/symbols';
import { NOT_PROVIDED } from '../../iso/types';
import { plainNaming, PPF_BIC, PPF_CODE, PPF_IMPORT } from './bank';

function asSymbols(id: string): Fix | undefined {
  if (/^\d{1,10}$/.test(id)) return offeredFix(symbolReference({ 'symbol.variable': id }));
  const { symbols, rest } = splitSymbols(id);
  const respelt = symbolReference(symbols);
  return hasSymbols(symbols) && !rest && SYMBOL_REFERENCE.test(respelt) ? safeFix(respelt) : undefined;
}

const SLOVAK_SYMBOLS = defineRule('slovak-symbols', {
  title: 'Symbols for Slovakia',
  sentence:
    'In a payment to Slovakia the {{field}} must list all three symbols, as in /VS123/SS/KS0308, with at most 10, 10 and 4 digits. Write it that way, or as NOTPROVIDED.',
  concern: 'form',
});

const slovakSymbols = fieldRule(SLOVAK_SYMBOLS, 'error', (id, row) => {
  return row.value('creditorIban').startsWith('SK') && id !== NOT_PROVIDED && !SYMBOL_REFERENCE.test(id) && { fix: asSymbols(id) };
});

const urgencyIgnored = onlyWhen((value) => value === 'HIGH' || value === 'URGP', [ignoredByBank]);

export const ppfSepa = sepaDialect({
  ...PPF_IMPORT,
  id: 'cz.ppf.sepa',
  own: { bic: PPF_BIC, code: PPF_CODE },
  assumptions: [
    'A payment to Slovakia with no symbols has the end-to-end id NOTPROVIDED, since the schema allows no empty one.',
    'A symbol may have fewer digits than the ten, or four, that the document shows.',
  ],

  syntax: messageSyntax(PAIN_001_03, { encodings: ['utf-8', 'windows-1250'], placeOf: amountPlace, refusesEmptyElements: true }),
  naming: plainNaming('.xml', /^\.xml$/i),
  characters: SEPA_LATIN,
  endToEndHolds: (payment) => (goesToSlovakia(payment) ? 'symbols' : usualClaim(payment)),
  alsoTakes: [...SEPA_ELEMENTS, 'PmtTpInf/LclInstrm', 'RmtInf/Strd/CdtrRefInf/Tp/Issr'],
  without: [PAST_DATE_UNUSUAL],
  // prettier-ignore
  fields: {
    ...atBothLevels('priority', { rules: urgencyIgnored }),
    ...atBothLevels('serviceLevel', { type: code({ SEPA: 'SEPA', URGP: 'Urgent' }), rules: urgencyIgnored }),
    // The bank sends the name that it has on record.
    debtorName:    { need: 'expected' },
    executionDate: { rules: [pastIsMoved(TARGET)] },
    endToEndId:    { rules: [slovakSymbols] },
  },

  example: (today) => transferExample(today, { 'debtor.name': 'Vltavske lodenice a.s.', 'debtor.account': 'CZ5360000000005873414774' }),
});
