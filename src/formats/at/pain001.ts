import type { Layout } from '../../model/layout';
import { characterSet, SWIFT_LETTERS } from '../../rules/characters';
import { code } from '../../rules/types';
import { oneOf, only, type Subset } from '../../syntax/xml';
import { purposeCodec } from '../iso/initiation';
import { pain001v09, placeInVersion9, transferExample } from '../iso/pain001';
import { addressInTwoLines, addressKeysOf, noSlashAtAll } from '../iso/profile';
import { symbolsIntoMessage } from '../iso/profile-fitting';
import { remittanceCodec } from '../iso/remittance';
import { ID_KEYS } from '../iso/sepa';
import { sameChange } from '../iso/sepa-dialect';
import {
  BEYOND_SEPA_TRANSFER,
  BIC_ONLY,
  CODE_ONLY,
  CREDITOR_REFERENCE,
  HYBRID_ADDRESS,
  IBAN_ONLY,
  ibanAndBic,
  NAME,
  NO_BIC,
  PARTY_ID,
  sepaProfileOf,
  sepaTerms,
} from '../iso/sepa-profile';
import { LINE_KEYS, noLines, splittingIntoStreet } from './address-lines';
import { CATEGORIES, COMPANY_IDS, PERSONAL_IDS, PROXIES, PURPOSES } from './external-codes';
import { zonedMoment } from './zoned-moment';

const LETTERS = `${SWIFT_LETTERS}äöüßÄÖÜ&><"|€$§%!=#~;*{}\\[\\]@\\\\_°^`;
const TEXT: Subset = { pattern: `(?! *$)[${LETTERS}]+` };

/** In SEPA's characters, with a slash only between others. */
const ID: Subset = { pattern: `(?! *$|/|.*//|.*/$)[${SWIFT_LETTERS}]+` };

const scheme = (codes: string): Subset => ({ within: { Cd: oneOf(codes), Prtry: ID } });
const otherId = (codes: string): Subset => ({ within: { Id: ID, SchmeNm: scheme(codes) } });

const EVERYWHERE = {
  ...Object.fromEntries([16, 35, 70, 140, 2048].map((length) => [`Max${length}Text`, TEXT])),
  Max15NumericText: { pattern: '[1-9]\\d{0,5}' },
  ISODateTime: { pattern: '.{19}(?:\\.\\d{0,2}[1-9])?(?:Z|[+-]\\d\\d:\\d\\d)' },
  GenericOrganisationIdentification1: otherId(COMPANY_IDS),
  GenericPersonIdentification1: otherId(PERSONAL_IDS),
  ProxyAccountType1Choice: scheme(PROXIES),
  LocalInstrument2Choice: scheme('TRF PERI INST CCI'),
  CategoryPurpose1Choice: scheme(CATEGORIES),
};

const PARTY = { Nm: NAME, Id: PARTY_ID, PstlAdr: HYBRID_ADDRESS };
const SENDER_ID = only('OrgId', {
  OrgId: only('AnyBIC LEI Othr*1', { Othr: only('Id SchmeNm', { SchmeNm: only('Cd', { Cd: oneOf('BANK') }) }) }),
});

const ROW = only('PmtId PmtTpInf Amt ChrgBr UltmtDbtr CdtrAgt Cdtr! CdtrAcct! UltmtCdtr Purp RmtInf', {
  PmtTpInf: only('SvcLvl*1 LclInstrm CtgyPurp', { SvcLvl: CODE_ONLY }),
  Amt: only('InstdAmt'),
  UltmtDbtr: only('Nm Id', PARTY),
  CdtrAgt: BIC_ONLY,
  Cdtr: only('Nm! PstlAdr Id', PARTY),
  CdtrAcct: only('Id Prxy', { Id: IBAN_ONLY }),
  UltmtCdtr: only('Nm Id', PARTY),
  Purp: only('Cd', { Cd: oneOf(PURPOSES) }),
  RmtInf: only('Ustrd*1 Strd*1', {
    Strd: only('CdtrRefInf!', { CdtrRefInf: { ...CREDITOR_REFERENCE, within: { ...CREDITOR_REFERENCE.within, Ref: ID } } }),
  }),
});

const GROUP = only(
  'PmtInfId PmtMtd BtchBookg NbOfTxs! CtrlSum! PmtTpInf ReqdExctnDt Dbtr DbtrAcct DbtrAgt InstrForDbtrAgt UltmtDbtr ChrgBr CdtTrfTxInf',
  {
    PmtTpInf: only('InstrPrty SvcLvl*1 LclInstrm CtgyPurp', { SvcLvl: CODE_ONLY }),
    Dbtr: only('Nm! Id', PARTY),
    DbtrAcct: only('Id Ccy Prxy', { Id: IBAN_ONLY }),
    DbtrAgt: only('FinInstnId', { FinInstnId: only('BICFI Othr', { Othr: NO_BIC }) }),
    UltmtDbtr: only('Nm Id', PARTY),
    CdtTrfTxInf: ROW,
  },
);

const HEADER = only('MsgId CreDtTm NbOfTxs CtrlSum! InitgPty', { InitgPty: only('Nm Id', { Nm: NAME, Id: SENDER_ID }) });

const CHARACTERS = characterSet('the Austrian banks’ character set', LETTERS);

const profile = sepaProfileOf(pain001v09, {
  id: 'at.pain001.09',
  bank: 'Payment Services Austria',
  country: 'AT',
  title: 'Austrian SEPA transfers (pain.001.001.09)',
  source: { document: 'Schema pain.001.001.09.at.005, for SEPA credit transfers and instant transfers', edition: 'May 2025' },
  assumptions: [
    'This is the standard of the Austrian banks. No single bank has confirmed it.',
    'A creation time without a zone is given that of the user’s own clock.',
    'An urgent payment is written with the service level SDVA.',
    'Czech and Slovak payment symbols are written at the start of the message, since no id may start with a slash.',
  ],

  subset: only('GrpHdr PmtInf', { GrpHdr: HEADER, PmtInf: GROUP }),
  everywhere: EVERYWHERE,
  xml: { placeOf: placeInVersion9 },
  lacks: [...BEYOND_SEPA_TRANSFER, ...addressKeysOf('debtor')],
  characters: CHARACTERS,
  fields: {
    ...sameChange(ID_KEYS, { rules: [noSlashAtAll] }),
    ...sameChange(LINE_KEYS, { rules: [noLines(CHARACTERS.refused)] }),
    created: { type: zonedMoment },
    method: { type: code({ TRF: 'Transfer' }) },
    groupServiceLevel: { type: code({ SEPA: 'SEPA', SDVA: 'Same day' }) },
  },

  codecs: [
    ibanAndBic('debtor', { bankDemanded: true }),
    ibanAndBic('creditor'),
    addressInTwoLines('creditor'),
    remittanceCodec({ oneMessage: true, endToEndHolds: () => 'reference' }),
    sepaTerms({ groupServiceLevel: 'SDVA' }),
    purposeCodec,
  ],
  amendments: [symbolsIntoMessage],
  example: (today) =>
    transferExample(today, { 'debtor.name': 'Zirbe Möbel GmbH', 'debtor.account': 'AT212011184027351900', 'debtor.bic': 'GIBAATWWXXX' }),
});

export const austrianTransfers: Layout = { ...profile, rules: profile.rules?.map(splittingIntoStreet) };
