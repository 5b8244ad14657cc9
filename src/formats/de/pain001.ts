import { offeredFix } from '../../model/finding';
import type { RowText } from '../../model/row';
import { groupRule } from '../../model/rule';
import { code } from '../../rules/types';
import { at, only, type Subset } from '../../syntax/xml';
import { purposeCodec } from '../iso/initiation';
import { pain001v09, placeInVersion9, transferExample } from '../iso/pain001';
import { SIDES } from '../iso/parties';
import { addressInTwoLines } from '../iso/profile';
import { remittanceCodec } from '../iso/remittance';
import {
  BEYOND_SEPA_TRANSFER,
  BIC_ONLY,
  CODE_ONLY,
  HYBRID_ADDRESS,
  IBAN_ONLY,
  ibanAndBic,
  NAME,
  PARTY_ID,
  sepaProfileOf,
  sepaTerms,
} from '../iso/sepa-profile';
import { BIC_OR_NONE, GERMAN, GERMAN_ASSUMPTIONS, HEADER, noBankId, OTHER_PARTY, PAYMENT_ID, REMITTANCE } from './common';

const PARTY = only('Nm! PstlAdr Id', { Nm: NAME, PstlAdr: HYBRID_ADDRESS, Id: PARTY_ID });
const TERMS = { SvcLvl: CODE_ONLY, LclInstrm: CODE_ONLY };
const ACCOUNT: Subset['within'] = { Id: IBAN_ONLY, Prxy: at('Id', { maxLength: 320 }) };

const ROW = only('PmtId PmtTpInf Amt ChrgBr UltmtDbtr CdtrAgt Cdtr! CdtrAcct! UltmtCdtr Purp RmtInf', {
  PmtId: PAYMENT_ID,
  PmtTpInf: only('SvcLvl!*1 LclInstrm CtgyPurp', TERMS),
  Amt: only('InstdAmt'),
  UltmtDbtr: OTHER_PARTY,
  CdtrAgt: BIC_ONLY,
  Cdtr: PARTY,
  CdtrAcct: only('Id Prxy', ACCOUNT),
  UltmtCdtr: OTHER_PARTY,
  Purp: CODE_ONLY,
  RmtInf: REMITTANCE,
});

const GROUP = only('PmtInfId PmtMtd BtchBookg NbOfTxs! CtrlSum! PmtTpInf ReqdExctnDt Dbtr DbtrAcct DbtrAgt UltmtDbtr ChrgBr CdtTrfTxInf', {
  PmtTpInf: only('InstrPrty SvcLvl!*1 LclInstrm CtgyPurp', TERMS),
  Dbtr: PARTY,
  DbtrAcct: only('Id Ccy Prxy', ACCOUNT),
  DbtrAgt: BIC_OR_NONE,
  UltmtDbtr: OTHER_PARTY,
  CdtTrfTxInf: ROW,
});

const withoutLevel: RowText = (row) => (row.has('serviceLevel') ? '' : 'none');

const levelStated = groupRule('required', 'error', 'groupServiceLevel', (group) => {
  const { rows } = group.countBy(withoutLevel);
  return !group.has('groupServiceLevel') && rows > 0 && { fix: offeredFix('SEPA') };
});

export const germanTransfers = sepaProfileOf(pain001v09, {
  ...GERMAN,
  id: 'de.pain001.09',
  title: 'German SEPA transfers (pain.001.001.09)',
  source: { document: 'Schema pain.001.001.09_GBIC_5, for SEPA credit transfers and instant transfers' },
  assumptions: [...GERMAN_ASSUMPTIONS, 'An urgent payment is written as a SEPA one with the priority HIGH, which a bank may ignore.'],

  subset: only('GrpHdr PmtInf', { GrpHdr: HEADER, PmtInf: GROUP }),
  xml: { placeOf: placeInVersion9 },
  lacks: BEYOND_SEPA_TRANSFER,
  fields: { method: { type: code({ TRF: 'Transfer' }) }, debtorBankId: noBankId('debtor') },
  rules: [levelStated],

  codecs: [
    ibanAndBic('debtor', { bankDemanded: true }),
    ibanAndBic('creditor'),
    ...SIDES.map(addressInTwoLines),
    remittanceCodec({ oneMessage: true }),
    sepaTerms({ groupPriority: 'HIGH' }),
    purposeCodec,
  ],
  amendments: [],
  example: (today) =>
    transferExample(today, { 'debtor.name': 'Lärche Möbel GmbH', 'debtor.account': 'DE68370400440731942600', 'debtor.bic': 'COBADEFFXXX' }),
});
