import { onlyWhen, rowRule } from '../../../model/rule';
import { ignoredByBank } from '../../../rules/common';
import { countOfRows, totalOfRows } from '../../../rules/controls';
import { atBothLevels } from '../../iso/initiation';
import { transferExample } from '../../iso/pain001';
import { ADDRESS_PARTS, LENIENT_IDS, sameChange, sepaDialect, unsupported } from '../../iso/sepa-dialect';
import { SEPA_ELEMENTS } from '../../iso/sepa-fitting';

const NOT_LISTED = [...ADDRESS_PARTS, 'creditorReference', 'instruction', 'debtorTaxId', 'creditorTaxId'];

/** The payee's bank may be left out, but not named in another way. */
const bankByBic = rowRule('required', 'error', 'creditorBic', (row) => {
  return !row.has('creditorBic') && ['creditorBank', 'creditorBankId', 'creditorBankName'].some((key) => row.has(key));
});

export const sberbankSepa = sepaDialect({
  id: 'cz.sberbank.sepa',
  bank: 'Sberbank CZ',
  country: 'CZ',
  own: { bic: 'VBOECZ2X', code: '6800' },
  source: { document: 'Import platebních příkazů SEPA CT ve formátu XML' },
  legacy: 'Sberbank CZ lost its licence in 2022.',
  assumptions: [
    'The document names no character set, so characters outside the SEPA Latin set only warn.',
    'It calls the elements that it does not list unsupported, and does not say that they are refused, so they only warn.',
  ],

  alsoTakes: [...SEPA_ELEMENTS, 'PmtTpInf/LclInstrm', 'Purp'],
  // prettier-ignore
  fields: {
    ...LENIENT_IDS,
    ...sameChange(NOT_LISTED, { rules: [unsupported] }),
    ...atBothLevels('priority', { rules: onlyWhen((priority) => priority === 'HIGH', [ignoredByBank]) }),
    debtorName: { need: 'optional' },
    debtorBic:  { need: 'required' },
    // The bank ignores a group's own figures.
    groupCount: { control: countOfRows('warning') },
    groupTotal: { control: totalOfRows('warning') },
  },
  rules: [bankByBic],

  example: (today) => transferExample(today, { 'debtor.name': 'Hanacke tiskarny s.r.o.', 'debtor.account': 'CZ4068000000004172093854' }),
});
