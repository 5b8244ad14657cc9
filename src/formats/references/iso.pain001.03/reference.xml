<?xml version="1.0" encoding="UTF-8"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:pain.001.001.03">
  <CstmrCdtTrfInitn>
    <GrpHdr>
      <MsgId>MESSAGE-ID</MsgId>
      <CreDtTm>2026-12-21T08:15:00</CreDtTm>
      <NbOfTxs>5</NbOfTxs>
      <CtrlSum>10036.91</CtrlSum>
      <InitgPty>
        <Nm>Initiator name</Nm>
        <PstlAdr>
          <StrtNm>Initiator street</StrtNm>
          <BldgNb>9</BldgNb>
          <PstCd>8010</PstCd>
          <TwnNm>Graz</TwnNm>
          <Ctry>AT</Ctry>
          <AdrLine>Initiator line 1</AdrLine>
          <AdrLine>Initiator line 2</AdrLine>
          <AdrLine>Initiator line 3</AdrLine>
        </PstlAdr>
      </InitgPty>
    </GrpHdr>
    <PmtInf>
      <PmtInfId>GROUP-SEPA</PmtInfId>
      <PmtMtd>TRF</PmtMtd>
      <BtchBookg>true</BtchBookg>
      <NbOfTxs>2</NbOfTxs>
      <CtrlSum>1546.56</CtrlSum>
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
      <ReqdExctnDt>2026-12-22</ReqdExctnDt>
      <Dbtr>
        <Nm>Debtor name</Nm>
        <PstlAdr>
          <StrtNm>Debtor street</StrtNm>
          <BldgNb>12</BldgNb>
          <PstCd>4020</PstCd>
          <TwnNm>Linz</TwnNm>
          <Ctry>AT</Ctry>
        </PstlAdr>
      </Dbtr>
      <DbtrAcct>
        <Id>
          <IBAN>AT982011100047110815</IBAN>
        </Id>
        <Ccy>EUR</Ccy>
      </DbtrAcct>
      <DbtrAgt>
        <FinInstnId>
          <BIC>GIBAATWWXXX</BIC>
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
            <BIC>COBADEFFXXX</BIC>
          </FinInstnId>
        </CdtrAgt>
        <Cdtr>
          <Nm>Creditor name</Nm>
          <PstlAdr>
            <StrtNm>Creditor street</StrtNm>
            <BldgNb>34</BldgNb>
            <PstCd>53111</PstCd>
            <TwnNm>Bonn</TwnNm>
            <Ctry>DE</Ctry>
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
      <CdtTrfTxInf>
        <PmtId>
          <EndToEndId>/VS1111/SS2222/KS0308</EndToEndId>
        </PmtId>
        <Amt>
          <InstdAmt Ccy="EUR">312.00</InstdAmt>
        </Amt>
        <Cdtr>
          <Nm>Slovak creditor</Nm>
        </Cdtr>
        <CdtrAcct>
          <Id>
            <IBAN>SK6511000000002926123450</IBAN>
          </Id>
        </CdtrAcct>
        <RmtInf>
          <Ustrd>Message beside symbols</Ustrd>
        </RmtInf>
      </CdtTrfTxInf>
    </PmtInf>
    <PmtInf>
      <PmtInfId>GROUP-OTHER</PmtInfId>
      <PmtMtd>TRF</PmtMtd>
      <BtchBookg>false</BtchBookg>
      <NbOfTxs>3</NbOfTxs>
      <CtrlSum>8490.35</CtrlSum>
      <ReqdExctnDt>2026-12-23</ReqdExctnDt>
      <Dbtr>
        <Nm>Second debtor name</Nm>
        <PstlAdr>
          <AdrLine>Debtor line 1</AdrLine>
          <AdrLine>Debtor line 2</AdrLine>
          <AdrLine>Debtor line 3</AdrLine>
        </PstlAdr>
      </Dbtr>
      <DbtrAcct>
        <Id>
          <Othr>
            <Id>31926819</Id>
          </Othr>
        </Id>
        <Ccy>GBP</Ccy>
      </DbtrAcct>
      <DbtrAgt>
        <FinInstnId>
          <ClrSysMmbId>
            <ClrSysId>
              <Cd>GBDSC</Cd>
            </ClrSysId>
            <MmbId>601613</MmbId>
          </ClrSysMmbId>
          <Nm>Debtor bank</Nm>
          <PstlAdr>
            <Ctry>GB</Ctry>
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
          <EndToEndId>END-TO-END-3</EndToEndId>
        </PmtId>
        <PmtTpInf>
          <InstrPrty>HIGH</InstrPrty>
          <SvcLvl>
            <Cd>URGP</Cd>
          </SvcLvl>
          <LclInstrm>
            <Cd>CTP</Cd>
          </LclInstrm>
          <CtgyPurp>
            <Cd>TRAD</Cd>
          </CtgyPurp>
        </PmtTpInf>
        <Amt>
          <EqvtAmt>
            <Amt Ccy="GBP">7000.10</Amt>
            <CcyOfTrf>USD</CcyOfTrf>
          </EqvtAmt>
        </Amt>
        <ChrgBr>DEBT</ChrgBr>
        <UltmtDbtr>
          <Nm>Ultimate debtor of the payment</Nm>
        </UltmtDbtr>
        <CdtrAgt>
          <FinInstnId>
            <ClrSysMmbId>
              <ClrSysId>
                <Cd>USABA</Cd>
              </ClrSysId>
              <MmbId>021000021</MmbId>
            </ClrSysMmbId>
            <Nm>Creditor bank</Nm>
            <PstlAdr>
              <Ctry>US</Ctry>
              <AdrLine>Creditor bank line 1</AdrLine>
              <AdrLine>Creditor bank line 2</AdrLine>
            </PstlAdr>
            <Othr>
              <Id>CREDITOR-BANK-ID</Id>
            </Othr>
          </FinInstnId>
        </CdtrAgt>
        <Cdtr>
          <Nm>American creditor</Nm>
          <PstlAdr>
            <AdrLine>Creditor line 1</AdrLine>
            <AdrLine>Creditor line 2</AdrLine>
            <AdrLine>Creditor line 3</AdrLine>
          </PstlAdr>
        </Cdtr>
        <CdtrAcct>
          <Id>
            <Othr>
              <Id>4830017265</Id>
            </Othr>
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
          <Ustrd>Message 1</Ustrd>
          <Ustrd>Message 2</Ustrd>
          <Ustrd>Message 3</Ustrd>
        </RmtInf>
      </CdtTrfTxInf>
      <CdtTrfTxInf>
        <PmtId>
          <EndToEndId>NOTPROVIDED</EndToEndId>
        </PmtId>
        <PmtTpInf>
          <InstrPrty>NORM</InstrPrty>
        </PmtTpInf>
        <Amt>
          <InstdAmt Ccy="CHF">890.25</InstdAmt>
        </Amt>
        <ChrgBr>CRED</ChrgBr>
        <Cdtr>
          <Nm>Swiss creditor</Nm>
        </Cdtr>
        <CdtrAcct>
          <Id>
            <IBAN>CH7400700110004826193</IBAN>
          </Id>
        </CdtrAcct>
      </CdtTrfTxInf>
      <CdtTrfTxInf>
        <PmtId>
          <EndToEndId>END-TO-END-5</EndToEndId>
        </PmtId>
        <PmtTpInf>
          <SvcLvl>
            <Cd>SDVA</Cd>
          </SvcLvl>
        </PmtTpInf>
        <Amt>
          <InstdAmt Ccy="EUR">600.00</InstdAmt>
        </Amt>
        <ChrgBr>SHAR</ChrgBr>
        <Cdtr>
          <Nm>Dutch creditor</Nm>
        </Cdtr>
        <CdtrAcct>
          <Id>
            <IBAN>NL63ABNA0417164319</IBAN>
          </Id>
        </CdtrAcct>
      </CdtTrfTxInf>
    </PmtInf>
  </CstmrCdtTrfInitn>
</Document>
