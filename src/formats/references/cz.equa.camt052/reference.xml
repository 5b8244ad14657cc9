<?xml version="1.0" encoding="UTF-8"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.052.001.04">
  <BkToCstmrAcctRpt>
    <GrpHdr>
      <MsgId>MESSAGE-ID</MsgId>
      <CreDtTm>2026-12-21T09:30:00</CreDtTm>
    </GrpHdr>
    <Rpt>
      <Id>REPORT-1</Id>
      <CreDtTm>2026-12-21T09:29:00</CreDtTm>
      <FrToDt>
        <FrDtTm>2026-12-14T00:00:00</FrDtTm>
        <ToDtTm>2026-12-20T23:59:59</ToDtTm>
      </FrToDt>
      <Acct>
        <Id>
          <Othr>
            <Id>0000001111333304</Id>
          </Othr>
        </Id>
        <Ccy>CZK</Ccy>
        <Svcr>
          <FinInstnId>
            <BICFI>EQBKCZPP</BICFI>
            <Othr>
              <Id>6100</Id>
            </Othr>
          </FinInstnId>
        </Svcr>
      </Acct>
      <Ntry>
        <Amt Ccy="CZK">1250.41</Amt>
        <CdtDbtInd>DBIT</CdtDbtInd>
        <Sts>BOOK</Sts>
        <BookgDt>
          <Dt>2026-12-18</Dt>
        </BookgDt>
        <ValDt>
          <Dt>2026-12-17</Dt>
        </ValDt>
        <BkTxCd>
          <Prtry>
            <Cd>10000101000</Cd>
          </Prtry>
        </BkTxCd>
        <NtryDtls>
          <TxDtls>
            <Refs>
              <AcctSvcrRef>BANK-REF</AcctSvcrRef>
              <PmtInfId>SS3000000003</PmtInfId>
              <InstrId>KS0308</InstrId>
              <EndToEndId>VS2000000002</EndToEndId>
            </Refs>
            <Amt Ccy="CZK">1250.41</Amt>
            <CdtDbtInd>DBIT</CdtDbtInd>
            <RltdPties>
              <CdtrAcct>
                <Id>
                  <Othr>
                    <Id>7700057777888805</Id>
                  </Othr>
                </Id>
                <Nm>Účet příjemce</Nm>
              </CdtrAcct>
            </RltdPties>
            <RltdAgts>
              <CdtrAgt>
                <FinInstnId>
                  <Othr>
                    <Id>0100</Id>
                  </Othr>
                </FinInstnId>
              </CdtrAgt>
            </RltdAgts>
            <RmtInf>
              <Ustrd>Popis pohybu</Ustrd>
            </RmtInf>
          </TxDtls>
        </NtryDtls>
        <AddtlNtryInf>Kategorie platby</AddtlNtryInf>
      </Ntry>
      <Ntry>
        <Amt Ccy="CZK">2978.10</Amt>
        <CdtDbtInd>CRDT</CdtDbtInd>
        <Sts>BOOK</Sts>
        <BookgDt>
          <Dt>2026-12-18</Dt>
        </BookgDt>
        <ValDt>
          <Dt>2026-12-17</Dt>
        </ValDt>
        <BkTxCd>
          <Prtry>
            <Cd>10000101000</Cd>
          </Prtry>
        </BkTxCd>
        <NtryDtls>
          <TxDtls>
            <Amt Ccy="CZK">2978.10</Amt>
            <CdtDbtInd>CRDT</CdtDbtInd>
            <RltdPties>
              <DbtrAcct>
                <Id>
                  <Othr>
                    <Id>0000005555666618</Id>
                  </Othr>
                </Id>
                <Nm>Účet odesílatele</Nm>
              </DbtrAcct>
            </RltdPties>
            <RltdAgts>
              <DbtrAgt>
                <FinInstnId>
                  <Othr>
                    <Id>0800</Id>
                  </Othr>
                </FinInstnId>
              </DbtrAgt>
            </RltdAgts>
          </TxDtls>
        </NtryDtls>
      </Ntry>
    </Rpt>
    <Rpt>
      <Id>REPORT-2</Id>
      <ElctrncSeqNb>47</ElctrncSeqNb>
      <CreDtTm>2026-12-21T09:29:00</CreDtTm>
      <FrToDt>
        <FrDtTm>2026-12-14T00:00:00</FrDtTm>
        <ToDtTm>2026-12-20T23:59:59</ToDtTm>
      </FrToDt>
      <Acct>
        <Id>
          <IBAN>CZ9561000000001111222209</IBAN>
        </Id>
        <Ccy>EUR</Ccy>
        <Ownr>
          <Nm>Account owner</Nm>
        </Ownr>
        <Svcr>
          <FinInstnId>
            <BICFI>EQBKCZPP</BICFI>
            <Othr>
              <Id>6100</Id>
            </Othr>
          </FinInstnId>
        </Svcr>
      </Acct>
      <Ntry>
        <NtryRef>ENTRY-REF</NtryRef>
        <Amt Ccy="EUR">62.00</Amt>
        <CdtDbtInd>DBIT</CdtDbtInd>
        <RvslInd>false</RvslInd>
        <Sts>BOOK</Sts>
        <BookgDt>
          <Dt>2026-12-18</Dt>
        </BookgDt>
        <ValDt>
          <Dt>2026-12-17</Dt>
        </ValDt>
        <BkTxCd>
          <Domn>
            <Cd>PMNT</Cd>
            <Fmly>
              <Cd>RDDT</Cd>
              <SubFmlyCd>ESDD</SubFmlyCd>
            </Fmly>
          </Domn>
          <Prtry>
            <Cd>10000101000</Cd>
          </Prtry>
        </BkTxCd>
        <NtryDtls>
          <Btch>
            <NbOfTxs>1</NbOfTxs>
          </Btch>
          <TxDtls>
            <Refs>
              <MsgId>BATCH-ID</MsgId>
              <EndToEndId>CLIENT-REF</EndToEndId>
              <MndtId>MANDATE-ID</MndtId>
            </Refs>
            <Amt Ccy="EUR">62.00</Amt>
            <CdtDbtInd>DBIT</CdtDbtInd>
            <RltdPties>
              <CdtrAcct>
                <Id>
                  <IBAN>DE17370400440581726311</IBAN>
                </Id>
                <Nm>Payee account</Nm>
              </CdtrAcct>
            </RltdPties>
            <RltdAgts>
              <CdtrAgt>
                <FinInstnId>
                  <BICFI>COBADEFFXXX</BICFI>
                </FinInstnId>
              </CdtrAgt>
            </RltdAgts>
            <RmtInf>
              <Ustrd>Message 1</Ustrd>
              <Ustrd>Message 2</Ustrd>
              <Ustrd>Message 3</Ustrd>
              <Ustrd>Message 4</Ustrd>
              <Ustrd>Message 5</Ustrd>
              <Ustrd>Message 6</Ustrd>
            </RmtInf>
            <AddtlTxInf>Further details</AddtlTxInf>
          </TxDtls>
        </NtryDtls>
      </Ntry>
      <Ntry>
        <Amt Ccy="EUR">73.05</Amt>
        <CdtDbtInd>CRDT</CdtDbtInd>
        <Sts>BOOK</Sts>
        <BookgDt>
          <Dt>2026-12-18</Dt>
        </BookgDt>
        <ValDt>
          <Dt>2026-12-17</Dt>
        </ValDt>
        <BkTxCd>
          <Prtry>
            <Cd>10000101000</Cd>
          </Prtry>
        </BkTxCd>
        <NtryDtls>
          <TxDtls>
            <Amt Ccy="EUR">73.05</Amt>
            <CdtDbtInd>CRDT</CdtDbtInd>
            <RltdPties>
              <DbtrAcct>
                <Id>
                  <IBAN>AT152011184027351911</IBAN>
                </Id>
                <Nm>Payer account</Nm>
              </DbtrAcct>
            </RltdPties>
            <RltdAgts>
              <DbtrAgt>
                <FinInstnId>
                  <BICFI>GIBAATWWXXX</BICFI>
                </FinInstnId>
              </DbtrAgt>
            </RltdAgts>
            <RmtInf>
              <Strd>
                <CdtrRefInf>
                  <Ref>Payee reference 1</Ref>
                </CdtrRefInf>
              </Strd>
              <Strd>
                <CdtrRefInf>
                  <Ref>Payee reference 2</Ref>
                </CdtrRefInf>
              </Strd>
              <Strd>
                <CdtrRefInf>
                  <Ref>Payee reference 3</Ref>
                </CdtrRefInf>
              </Strd>
            </RmtInf>
          </TxDtls>
        </NtryDtls>
      </Ntry>
    </Rpt>
  </BkToCstmrAcctRpt>
</Document>
