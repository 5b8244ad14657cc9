<?xml version="1.0" encoding="UTF-8"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:pain.001.001.09">
  <CstmrCdtTrfInitn>
    <GrpHdr>
      <MsgId>MESSAGE-ID</MsgId>
      <CreDtTm>2026-12-21T08:15:00</CreDtTm>
      <NbOfTxs>3</NbOfTxs>
      <CtrlSum>8546.66</CtrlSum>
      <InitgPty>
        <Nm>Initiator name</Nm>
      </InitgPty>
    </GrpHdr>
    <PmtInf>
      <PmtInfId>GROUP-DOMESTIC</PmtInfId>
      <PmtMtd>TRF</PmtMtd>
      <BtchBookg>true</BtchBookg>
      <NbOfTxs>1</NbOfTxs>
      <CtrlSum>1234.56</CtrlSum>
      <PmtTpInf>
        <InstrPrty>HIGH</InstrPrty>
        <SvcLvl>
          <Cd>URGP</Cd>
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
          <PstCd>8004</PstCd>
          <TwnNm>Zürich</TwnNm>
          <Ctry>CH</Ctry>
          <AdrLine>Debtor line 1</AdrLine>
          <AdrLine>Debtor line 2</AdrLine>
        </PstlAdr>
      </Dbtr>
      <DbtrAcct>
        <Id>
          <IBAN>CH2900700110004827391</IBAN>
        </Id>
        <Ccy>CHF</Ccy>
      </DbtrAcct>
      <DbtrAgt>
        <FinInstnId>
          <BICFI>ZKBKCHZZ80A</BICFI>
        </FinInstnId>
      </DbtrAgt>
      <UltmtDbtr>
        <Nm>Ultimate debtor of the group</Nm>
      </UltmtDbtr>
      <ChrgBr>SHAR</ChrgBr>
      <CdtTrfTxInf>
        <PmtId>
          <InstrId>INSTRUCTION-1</InstrId>
          <EndToEndId>END-TO-END-1</EndToEndId>
        </PmtId>
        <Amt>
          <InstdAmt Ccy="CHF">1234.56</InstdAmt>
        </Amt>
        <Cdtr>
          <Nm>Creditor name</Nm>
          <PstlAdr>
            <StrtNm>Creditor street</StrtNm>
            <BldgNb>34</BldgNb>
            <PstCd>1204</PstCd>
            <TwnNm>Genève</TwnNm>
            <Ctry>CH</Ctry>
            <AdrLine>Creditor line 1</AdrLine>
            <AdrLine>Creditor line 2</AdrLine>
          </PstlAdr>
        </Cdtr>
        <CdtrAcct>
          <Id>
            <IBAN>CH9630700110004826193</IBAN>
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
                  <Prtry>QRR</Prtry>
                </CdOrPrtry>
              </Tp>
              <Ref>000000000000000000000402182</Ref>
            </CdtrRefInf>
            <AddtlRmtInf>Beside the reference</AddtlRmtInf>
          </Strd>
        </RmtInf>
      </CdtTrfTxInf>
    </PmtInf>
    <PmtInf>
      <PmtInfId>GROUP-SEPA</PmtInfId>
      <PmtMtd>TRF</PmtMtd>
      <NbOfTxs>1</NbOfTxs>
      <CtrlSum>312.00</CtrlSum>
      <ReqdExctnDt>
        <Dt>2026-12-28</Dt>
      </ReqdExctnDt>
      <Dbtr>
        <Nm>Third debtor name</Nm>
      </Dbtr>
      <DbtrAcct>
        <Id>
          <IBAN>CH7400700110004826193</IBAN>
        </Id>
      </DbtrAcct>
      <DbtrAgt>
        <FinInstnId>
          <BICFI>ZKBKCHZZ</BICFI>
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
        </PmtTpInf>
        <Amt>
          <InstdAmt Ccy="EUR">312.00</InstdAmt>
        </Amt>
        <ChrgBr>SLEV</ChrgBr>
        <CdtrAgt>
          <FinInstnId>
            <BICFI>ABNANL2A</BICFI>
          </FinInstnId>
        </CdtrAgt>
        <Cdtr>
          <Nm>Dutch creditor</Nm>
        </Cdtr>
        <CdtrAcct>
          <Id>
            <IBAN>NL63ABNA0417164319</IBAN>
          </Id>
        </CdtrAcct>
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
      <PmtInfId>GROUP-ABROAD</PmtInfId>
      <PmtMtd>TRF</PmtMtd>
      <NbOfTxs>1</NbOfTxs>
      <CtrlSum>7000.10</CtrlSum>
      <ReqdExctnDt>
        <Dt>2026-12-23</Dt>
      </ReqdExctnDt>
      <Dbtr>
        <Nm>Second debtor name</Nm>
      </Dbtr>
      <DbtrAcct>
        <Id>
          <Othr>
            <Id>1100-4827.391</Id>
          </Othr>
        </Id>
      </DbtrAcct>
      <DbtrAgt>
        <FinInstnId>
          <ClrSysMmbId>
            <ClrSysId>
              <Cd>CHBCC</Cd>
            </ClrSysId>
            <MmbId>700</MmbId>
          </ClrSysMmbId>
        </FinInstnId>
      </DbtrAgt>
      <CdtTrfTxInf>
        <PmtId>
          <InstrId>INSTRUCTION-3</InstrId>
          <EndToEndId>END-TO-END-3</EndToEndId>
        </PmtId>
        <PmtTpInf>
          <InstrPrty>NORM</InstrPrty>
          <LclInstrm>
            <Cd>CTP</Cd>
          </LclInstrm>
          <CtgyPurp>
            <Cd>TRAD</Cd>
          </CtgyPurp>
        </PmtTpInf>
        <Amt>
          <EqvtAmt>
            <Amt Ccy="CHF">7000.10</Amt>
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
            <StrtNm>Second creditor street</StrtNm>
            <BldgNb>56</BldgNb>
            <PstCd>10001</PstCd>
            <TwnNm>New York</TwnNm>
            <Ctry>US</Ctry>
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
        <RmtInf>
          <Ustrd>Message</Ustrd>
        </RmtInf>
      </CdtTrfTxInf>
    </PmtInf>
  </CstmrCdtTrfInitn>
</Document>
