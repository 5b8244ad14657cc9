import type { Amendment } from '../../model/edition';
import { SEPA_LATIN } from '../../rules/characters';
import { at, oneOf, only } from '../../syntax/xml';
import { purposeCodec } from '../iso/initiation';
import { debitTermsCodec, pain008v08, sepaDebitTerms } from '../iso/pain008';
import { SIDES } from '../iso/parties';
import { addressInTwoLines } from '../iso/profile';
import { remittanceCodec } from '../iso/remittance';
import { CODE_ONLY, HYBRID_ADDRESS, IBAN_ONLY, ibanAndBic, NAME, PARTY_ID, sepaProfileOf } from '../iso/sepa-profile';
import { BIC_OR_NONE, GERMAN, GERMAN_ASSUMPTIONS, HEADER, noBankId, OTHER_PARTY, PAYMENT_ID, REMITTANCE } from './common';

const CREDITOR_ID = only('PrvtId', {
  PrvtId: only('Othr!*1', {
    Othr: only('Id SchmeNm!', {
      Id: { pattern: "[a-zA-Z]{2}\\d\\d[A-Za-z0-9+?/:().,'-]{4,31}" },
      SchmeNm: only('Prtry', { Prtry: oneOf('SEPA') }),
    }),
  }),
});
const SCHEME = only('Id!', { Id: CREDITOR_ID });
const TYPE = only('SvcLvl!*1 LclInstrm! SeqTp! CtgyPurp', { SvcLvl: CODE_ONLY, LclInstrm: CODE_ONLY });

const AMENDMENT = only('OrgnlMndtId OrgnlCdtrSchmeId OrgnlDbtrAcct OrgnlDbtrAgt', {
  OrgnlCdtrSchmeId: only('Nm Id', { Nm: NAME, Id: CREDITOR_ID }),
  OrgnlDbtrAcct: only('Id', { Id: at('Othr', only('Id')) }),
  OrgnlDbtrAgt: only('FinInstnId', { FinInstnId: { ...only('BICFI Othr', { Othr: only('Id') }), isChoice: true } }),
});

const ROW = only('PmtId PmtTpInf InstdAmt ChrgBr DrctDbtTx! UltmtCdtr DbtrAgt Dbtr DbtrAcct UltmtDbtr Purp RmtInf', {
  PmtId: PAYMENT_ID,
  PmtTpInf: TYPE,
  DrctDbtTx: only('MndtRltdInf! CdtrSchmeId', {
    MndtRltdInf: only('MndtId! DtOfSgntr! AmdmntInd AmdmntInfDtls ElctrncSgntr', { AmdmntInfDtls: AMENDMENT }),
    CdtrSchmeId: SCHEME,
  }),
  UltmtCdtr: OTHER_PARTY,
  DbtrAgt: BIC_OR_NONE,
  Dbtr: only('Nm! PstlAdr Id', { Nm: NAME, PstlAdr: HYBRID_ADDRESS, Id: PARTY_ID }),
  DbtrAcct: only('Id', { Id: IBAN_ONLY }),
  UltmtDbtr: OTHER_PARTY,
  Purp: CODE_ONLY,
  RmtInf: REMITTANCE,
});

const GROUP = only(
  'PmtInfId PmtMtd BtchBookg NbOfTxs! CtrlSum! PmtTpInf ReqdColltnDt Cdtr CdtrAcct CdtrAgt UltmtCdtr ChrgBr CdtrSchmeId DrctDbtTxInf',
  {
    PmtTpInf: TYPE,
    Cdtr: only('Nm! PstlAdr', { Nm: NAME, PstlAdr: HYBRID_ADDRESS }),
    CdtrAcct: only('Id Ccy', { Id: IBAN_ONLY }),
    CdtrAgt: BIC_OR_NONE,
    UltmtCdtr: OTHER_PARTY,
    CdtrSchmeId: SCHEME,
    DrctDbtTxInf: ROW,
  },
);

const KINDS_OF_ID = { groupCreditorId: 'groupCreditorIdKind', creditorId: 'creditorIdKind', formerCreditorId: 'formerCreditorKind' };

const nameCreditorIds: Amendment = (values, { written }) => {
  if (!values.creditorId) values.groupCreditorId ||= written.groupCreditorId ?? '';
  for (const [id, kind] of Object.entries(KINDS_OF_ID)) if (values[id]) values[kind] ||= 'SEPA';
};

export const germanDebits = sepaProfileOf(pain008v08, {
  ...GERMAN,
  id: 'de.pain008.08',
  title: 'German SEPA direct debits (pain.008.001.08)',
  source: { document: 'Schema pain.008.001.08_GBIC_5, for SEPA direct debits' },
  assumptions: [...GERMAN_ASSUMPTIONS, 'A new collection is in the Core scheme unless its source says otherwise.'],

  subset: only('GrpHdr PmtInf', { GrpHdr: HEADER, PmtInf: GROUP }),
  lacks: ['groupPriority'],
  fields: { debtorBankId: noBankId('debtor'), creditorBankId: noBankId('creditor'), formerMandateId: { characters: SEPA_LATIN } },

  codecs: [
    ...SIDES.flatMap((side) => [ibanAndBic(side, { bankDemanded: true }), addressInTwoLines(side)]),
    remittanceCodec({ oneMessage: true }),
    { ...debitTermsCodec, write: sepaDebitTerms },
    purposeCodec,
  ],
  amendments: [nameCreditorIds],
});
