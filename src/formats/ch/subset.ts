// What the Swiss schema leaves of pain.001.001.09.
import { allBut, at, only, type Subset } from '../../syntax/xml';
import { CODE_ONLY, PARTY_ID } from '../iso/sepa-profile';

/** The Latin letters up to Extended-A, with the Romanian ones and the euro sign. */
export const SWISS_LETTERS = ' -~\\u00a0-\\u00ac\\u00ae-\\u017f€ȘșȚț';

export const SWISS_TEXTS: Readonly<Record<string, Subset>> = Object.fromEntries(
  [10, 16, 34, 35, 70, 128, 140, 350, 2048].map((length) => [`Max${length}Text`, { pattern: `[${SWISS_LETTERS}]+` }]),
);

const PARTS = 'Dept SubDept StrtNm BldgNb BldgNm Flr PstBx Room PstCd TwnNm TwnLctnNm DstrctNm CtrySubDvsn Ctry';
const ADDRESS = only(`${PARTS} AdrLine*2`);
const PARTY = only('Nm PstlAdr Id', { PstlAdr: ADDRESS, Id: PARTY_ID });
const ACCOUNT = { Id: at('Othr', only('Id')) };
const CLEARING = at('ClrSysId', CODE_ONLY);
const TYPE = 'InstrPrty SvcLvl*3 LclInstrm CtgyPurp';

const bank = (FinInstnId: Subset): Subset => only('FinInstnId', { FinInstnId });

const IN_REMITTANCE = only('Nm PstlAdr Id CtryOfRes', {
  PstlAdr: only(PARTS),
  Id: { within: { OrgId: only('AnyBIC LEI Othr*2'), PrvtId: only('DtAndPlcOfBirth Othr*2') } },
});

const STRUCTURED: Subset = {
  within: { Invcr: IN_REMITTANCE, Invcee: IN_REMITTANCE, GrnshmtRmt: { within: { Grnshee: IN_REMITTANCE, GrnshmtAdmstr: IN_REMITTANCE } } },
};

const ROW = only(
  `PmtId PmtTpInf Amt XchgRateInf ChrgBr ChqInstr UltmtDbtr IntrmyAgt1 IntrmyAgt1Acct CdtrAgt CdtrAgtAcct Cdtr CdtrAcct UltmtCdtr
  InstrForCdtrAgt*2 InstrForDbtrAgt Purp RgltryRptg RltdRmtInf*1 RmtInf`,
  {
    PmtTpInf: only(TYPE),
    ChqInstr: only('ChqTp DlvryMtd'),
    UltmtDbtr: PARTY,
    IntrmyAgt1: bank(allBut('Othr', { ClrSysMmbId: CLEARING, PstlAdr: only('AdrLine*2') })),
    IntrmyAgt1Acct: only('Id'),
    CdtrAgt: bank({ within: { ClrSysMmbId: CLEARING, PstlAdr: ADDRESS, Othr: only('Id') } }),
    CdtrAgtAcct: only('Id'),
    Cdtr: { ...PARTY, keeps: 'Nm! PstlAdr Id' },
    CdtrAcct: only('Id Prxy', ACCOUNT),
    UltmtCdtr: PARTY,
    Purp: CODE_ONLY,
    RltdRmtInf: only('RmtId RmtLctnDtls*2'),
    RmtInf: only('Ustrd*1 Strd*1', { Strd: STRUCTURED }),
  },
);

const GROUP = allBut('PoolgAdjstmntDt DbtrAgtAcct ChrgsAcctAgt', {
  PmtTpInf: only(TYPE, { CtgyPurp: CODE_ONLY }),
  Dbtr: only('Nm PstlAdr Id', { PstlAdr: only(`AdrTp ${PARTS} AdrLine*2`), Id: PARTY_ID }),
  DbtrAcct: allBut('Nm', ACCOUNT),
  DbtrAgt: bank(only('BICFI ClrSysMmbId LEI', { ClrSysMmbId: CLEARING })),
  UltmtDbtr: PARTY,
  ChrgsAcct: only('Id Ccy Prxy', ACCOUNT),
  CdtTrfTxInf: ROW,
});

const HEADER = allBut('Authstn', {
  InitgPty: only('Nm Id CtctDtls', { Id: PARTY_ID, CtctDtls: only('Othr*4', { Othr: only('ChanlTp Id!') }) }),
  FwdgAgt: bank({ within: { PstlAdr: only('AdrLine'), Othr: allBut('Issr') } }),
});

export const SWISS_SUBSET = only('GrpHdr PmtInf', { GrpHdr: HEADER, PmtInf: GROUP });
