<?xml version="1.0" encoding="UTF-8"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:pain.001.001.09">
  <CstmrCdtTrfInitn>
    <GrpHdr>
      <MsgId>MESSAGE-ID</MsgId>
      <CreDtTm>2026-12-21T08:15:00</CreDtTm>
      <NbOfTxs>2</NbOfTxs>
      <CtrlSum>1546.56</CtrlSum>
      <InitgPty>
        <Nm>Initiator name</Nm>
      </InitgPty>
    </GrpHdr>
    <PmtInf>
      <PmtInfId>GROUP-1</PmtInfId>
      <PmtMtd>TRF</PmtMtd>
      <BtchBookg>true</BtchBookg>
      <NbOfTxs>1</NbOfTxs>
      <CtrlSum>1234.56</CtrlSum>
      <PmtTpInf>
        <InstrPrty>NORM</InstrPrty>
        <SvcLvl>
          <Cd>SEPA</Cd>
        </SvcLvl>
        <LclInstrm>
          <Cd>INST</Cd>
        </LclInstrm>
        <CtgyPurp>
          <Cd>SUPP</Cd>
        </CtgyPurp>
      </PmtTpInf>
      <ReqdExctnDt>
        <Dt>2026-12-22</Dt>
      </ReqdExctnDt>
      <Dbtr>
        <Nm>Debtor name</Nm>
        <PstlAdr>
          <StrtNm>Debtor street</StrtNm>
          <BldgNb>12</BldgNb>
          <PstCd>50668</PstCd>
          <TwnNm>Köln</TwnNm>
          <Ctry>DE</Ctry>
          <AdrLine>Debtor line 1</AdrLine>
          <AdrLine>Debtor line 2</AdrLine>
        </PstlAdr>
      </Dbtr>
      <DbtrAcct>
        <Id>
          <IBAN>DE68370400440731942600</IBAN>
        </Id>
        <Ccy>EUR</Ccy>
      </DbtrAcct>
      <DbtrAgt>
        <FinInstnId>
          <BICFI>COBADEFFXXX</BICFI>
        </FinInstnId>
      </DbtrAgt>
      <UltmtDbtr>
        <Nm>Ultimate debtor of the group</Nm>
      </UltmtDbtr>
      <ChrgBr>SLEV</ChrgBr>
      <CdtTrfTxInf>
        <PmtId>
          <InstrId>INSTRUCTION-1</InstrId>
          <EndToEndId>END-TO-END-1</EndToEndId>
        </PmtId>
        <Amt>
          <InstdAmt Ccy="EUR">1234.56</InstdAmt>
        </Amt>
        <CdtrAgt>
          <FinInstnId>
            <BICFI>ABNANL2A</BICFI>
          </FinInstnId>
        </CdtrAgt>
        <Cdtr>
          <Nm>Creditor name</Nm>
          <PstlAdr>
            <StrtNm>Creditor street</StrtNm>
            <BldgNb>34</BldgNb>
            <PstCd>3511 AB</PstCd>
            <TwnNm>Utrecht</TwnNm>
            <Ctry>NL</Ctry>
            <AdrLine>Creditor line 1</AdrLine>
            <AdrLine>Creditor line 2</AdrLine>
          </PstlAdr>
        </Cdtr>
        <CdtrAcct>
          <Id>
            <IBAN>NL63ABNA0417164319</IBAN>
          </Id>
        </CdtrAcct>
        <UltmtCdtr>
          <Nm>Ultimate creditor</Nm>
        </UltmtCdtr>
        <Purp>
          <Cd>GDDS</Cd>
        </Purp>
        <RmtInf>
          <Strd>
            <CdtrRefInf>
              <Tp>
                <CdOrPrtry>
                  <Cd>SCOR</Cd>
                </CdOrPrtry>
              </Tp>
              <Ref>RF392026004711</Ref>
            </CdtrRefInf>
          </Strd>
        </RmtInf>
      </CdtTrfTxInf>
    </PmtInf>
    <PmtInf>
      <PmtInfId>GROUP-2</PmtInfId>
      <PmtMtd>TRF</PmtMtd>
      <NbOfTxs>1</NbOfTxs>
      <CtrlSum>312.00</CtrlSum>
      <ReqdExctnDt>
        <Dt>2026-12-23</Dt>
      </ReqdExctnDt>
      <Dbtr>
        <Nm>Second debtor name</Nm>
      </Dbtr>
      <DbtrAcct>
        <Id>
          <IBAN>DE23370400440581726300</IBAN>
        </Id>
      </DbtrAcct>
      <DbtrAgt>
        <FinInstnId>
          <Othr>
            <Id>NOTPROVIDED</Id>
          </Othr>
        </FinInstnId>
      </DbtrAgt>
      <CdtTrfTxInf>
        <PmtId>
          <EndToEndId>NOTPROVIDED</EndToEndId>
        </PmtId>
        <PmtTpInf>
          <SvcLvl>
            <Cd>SEPA</Cd>
          </SvcLvl>
          <LclInstrm>
            <Cd>INST</Cd>
          </LclInstrm>
          <CtgyPurp>
            <Cd>SALA</Cd>
          </CtgyPurp>
        </PmtTpInf>
        <Amt>
          <InstdAmt Ccy="EUR">312.00</InstdAmt>
        </Amt>
        <ChrgBr>SLEV</ChrgBr>
        <UltmtDbtr>
          <Nm>Ultimate debtor of the payment</Nm>
        </UltmtDbtr>
        <Cdtr>
          <Nm>Second creditor name</Nm>
        </Cdtr>
        <CdtrAcct>
          <Id>
            <IBAN>SK6511000000002926123450</IBAN>
          </Id>
        </CdtrAcct>
        <RmtInf>
          <Ustrd>Message for Größe</Ustrd>
        </RmtInf>
      </CdtTrfTxInf>
    </PmtInf>
  </CstmrCdtTrfInitn>
</Document>
