<?xml version="1.0" encoding="UTF-8"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:pain.001.001.03">
  <CstmrCdtTrfInitn>
    <GrpHdr>
      <MsgId>MESSAGE-ID</MsgId>
      <CreDtTm>2026-12-21T08:15:00</CreDtTm>
      <NbOfTxs>2</NbOfTxs>
      <CtrlSum>1546.56</CtrlSum>
      <InitgPty>
        <Nm>Initiator name</Nm>
        <PstlAdr>
          <StrtNm>Initiator street</StrtNm>
          <BldgNb>9</BldgNb>
          <PstCd>3505</PstCd>
          <TwnNm>Orhei</TwnNm>
          <Ctry>MD</Ctry>
          <AdrLine>Initiator street line</AdrLine>
          <AdrLine>Initiator town line</AdrLine>
          <AdrLine>Initiator line 3</AdrLine>
        </PstlAdr>
      </InitgPty>
    </GrpHdr>
    <PmtInf>
      <PmtInfId>GROUP-1</PmtInfId>
      <PmtMtd>TRF</PmtMtd>
      <NbOfTxs>1</NbOfTxs>
      <CtrlSum>1234.56</CtrlSum>
      <ReqdExctnDt>2026-12-22</ReqdExctnDt>
      <Dbtr>
        <Nm>Debtor name</Nm>
        <PstlAdr>
          <Ctry>RO</Ctry>
          <AdrLine>Debtor street line</AdrLine>
          <AdrLine>Debtor town line</AdrLine>
        </PstlAdr>
      </Dbtr>
      <DbtrAcct>
        <Id>
          <IBAN>RO31BACX0000004711081500</IBAN>
        </Id>
      </DbtrAcct>
      <DbtrAgt>
        <FinInstnId>
          <BIC>BACXROBU</BIC>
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
        <PmtTpInf>
          <InstrPrty>HIGH</InstrPrty>
          <SvcLvl>
            <Cd>SEPA</Cd>
          </SvcLvl>
          <LclInstrm>
            <Cd>TRF</Cd>
          </LclInstrm>
          <CtgyPurp>
            <Cd>CASH</Cd>
          </CtgyPurp>
        </PmtTpInf>
        <Amt>
          <InstdAmt Ccy="EUR">1234.56</InstdAmt>
        </Amt>
        <CdtrAgt>
          <FinInstnId>
            <BIC>COBADEFFXXX</BIC>
          </FinInstnId>
        </CdtrAgt>
        <Cdtr>
          <Nm>Creditor name</Nm>
          <PstlAdr>
            <Ctry>DE</Ctry>
            <AdrLine>Creditor street line</AdrLine>
            <AdrLine>Creditor town line</AdrLine>
          </PstlAdr>
        </Cdtr>
        <CdtrAcct>
          <Id>
            <IBAN>DE68370400440731942600</IBAN>
          </Id>
        </CdtrAcct>
        <UltmtCdtr>
          <Nm>Ultimate creditor</Nm>
        </UltmtCdtr>
        <Purp>
          <Cd>CASH</Cd>
        </Purp>
        <RmtInf>
          <Ustrd>Remittance information 1</Ustrd>
        </RmtInf>
      </CdtTrfTxInf>
    </PmtInf>
    <PmtInf>
      <PmtInfId>GROUP-2</PmtInfId>
      <PmtMtd>TRF</PmtMtd>
      <BtchBookg>false</BtchBookg>
      <NbOfTxs>1</NbOfTxs>
      <CtrlSum>312.00</CtrlSum>
      <PmtTpInf>
        <InstrPrty>NORM</InstrPrty>
        <SvcLvl>
          <Cd>SEPA</Cd>
        </SvcLvl>
        <LclInstrm>
          <Cd>TRF</Cd>
        </LclInstrm>
        <CtgyPurp>
          <Cd>CASH</Cd>
        </CtgyPurp>
      </PmtTpInf>
      <ReqdExctnDt>2026-12-23</ReqdExctnDt>
      <Dbtr>
        <Nm>Debtor name</Nm>
        <PstlAdr>
          <StrtNm>Debtor street</StrtNm>
          <BldgNb>12</BldgNb>
          <PstCd>550024</PstCd>
          <TwnNm>Sibiu</TwnNm>
          <Ctry>RO</Ctry>
          <AdrLine>Debtor street line</AdrLine>
          <AdrLine>Debtor town line</AdrLine>
        </PstlAdr>
      </Dbtr>
      <DbtrAcct>
        <Id>
          <IBAN>RO31BACX0000004711081500</IBAN>
        </Id>
        <Ccy>EUR</Ccy>
      </DbtrAcct>
      <DbtrAgt>
        <FinInstnId>
          <BIC>BACXROBU</BIC>
          <ClrSysMmbId>
            <MmbId>BACX</MmbId>
          </ClrSysMmbId>
          <Nm>Debtor bank</Nm>
          <PstlAdr>
            <Ctry>RO</Ctry>
            <AdrLine>Debtor bank line 1</AdrLine>
            <AdrLine>Debtor bank line 2</AdrLine>
          </PstlAdr>
          <Othr>
            <Id>DEBTOR-BANK-ID</Id>
          </Othr>
        </FinInstnId>
      </DbtrAgt>
      <CdtTrfTxInf>
        <PmtId>
          <InstrId>INSTRUCTION-2</InstrId>
          <EndToEndId>END-TO-END-2</EndToEndId>
        </PmtId>
        <PmtTpInf>
          <SvcLvl>
            <Cd>SEPA</Cd>
          </SvcLvl>
          <LclInstrm>
            <Cd>TRF</Cd>
          </LclInstrm>
          <CtgyPurp>
            <Cd>CASH</Cd>
          </CtgyPurp>
        </PmtTpInf>
        <Amt>
          <InstdAmt Ccy="EUR">312.00</InstdAmt>
        </Amt>
        <ChrgBr>SLEV</ChrgBr>
        <UltmtDbtr>
          <Nm>Ultimate debtor of the payment</Nm>
        </UltmtDbtr>
        <CdtrAgt>
          <FinInstnId>
            <BIC>GIBAATWWXXX</BIC>
            <ClrSysMmbId>
              <ClrSysId>
                <Cd>ATBLZ</Cd>
              </ClrSysId>
              <MmbId>20111</MmbId>
            </ClrSysMmbId>
            <Nm>Creditor bank</Nm>
            <PstlAdr>
              <Ctry>AT</Ctry>
              <AdrLine>Creditor bank line 1</AdrLine>
              <AdrLine>Creditor bank line 2</AdrLine>
            </PstlAdr>
            <Othr>
              <Id>CREDITOR-BANK-ID</Id>
            </Othr>
          </FinInstnId>
        </CdtrAgt>
        <Cdtr>
          <Nm>Austrian creditor</Nm>
          <PstlAdr>
            <StrtNm>Creditor street</StrtNm>
            <BldgNb>34</BldgNb>
            <PstCd>4020</PstCd>
            <TwnNm>Linz</TwnNm>
            <Ctry>AT</Ctry>
            <AdrLine>Creditor only line</AdrLine>
          </PstlAdr>
        </Cdtr>
        <CdtrAcct>
          <Id>
            <IBAN>AT982011100047110815</IBAN>
          </Id>
        </CdtrAcct>
        <InstrForDbtrAgt>Instruction for the debtor agent</InstrForDbtrAgt>
        <Tax>
          <Cdtr>
            <TaxId>CREDITOR-TAX-ID</TaxId>
          </Cdtr>
          <Dbtr>
            <TaxId>DEBTOR-TAX-ID</TaxId>
          </Dbtr>
        </Tax>
        <RmtInf>
          <Ustrd>Remittance information 2</Ustrd>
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
  </CstmrCdtTrfInitn>
</Document>
