<?xml version="1.0" encoding="UTF-8"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:pain.001.001.03">
  <CstmrCdtTrfInitn>
    <GrpHdr>
      <MsgId>MESSAGE-ID</MsgId>
      <CreDtTm>2026-12-21T09:30:00</CreDtTm>
      <NbOfTxs>3</NbOfTxs>
      <CtrlSum>1385.46</CtrlSum>
      <InitgPty>
        <Nm>Initiator name</Nm>
        <PstlAdr>
          <StrtNm>Initiator street</StrtNm>
          <BldgNb>33</BldgNb>
          <PstCd>81101</PstCd>
          <TwnNm>Initiator town</TwnNm>
          <Ctry>SK</Ctry>
          <AdrLine>Initiator address 1</AdrLine>
          <AdrLine>Initiator address 2</AdrLine>
          <AdrLine>Initiator address 3</AdrLine>
        </PstlAdr>
      </InitgPty>
    </GrpHdr>
    <PmtInf>
      <PmtInfId>GROUP-1</PmtInfId>
      <PmtMtd>TRF</PmtMtd>
      <BtchBookg>false</BtchBookg>
      <NbOfTxs>2</NbOfTxs>
      <CtrlSum>1312.41</CtrlSum>
      <PmtTpInf>
        <InstrPrty>NORM</InstrPrty>
        <SvcLvl>
          <Cd>SEPA</Cd>
        </SvcLvl>
        <CtgyPurp>
          <Cd>SUPP</Cd>
        </CtgyPurp>
      </PmtTpInf>
      <ReqdExctnDt>2026-12-22</ReqdExctnDt>
      <Dbtr>
        <Nm>Payer name</Nm>
        <PstlAdr>
          <Ctry>CZ</Ctry>
          <AdrLine>Payer address 1</AdrLine>
          <AdrLine>Payer address 2</AdrLine>
        </PstlAdr>
      </Dbtr>
      <DbtrAcct>
        <Id>
          <IBAN>CZ2168000000001111333304</IBAN>
        </Id>
        <Ccy>CZK</Ccy>
      </DbtrAcct>
      <DbtrAgt>
        <FinInstnId>
          <BIC>VBOECZ2X</BIC>
        </FinInstnId>
      </DbtrAgt>
      <UltmtDbtr>
        <Nm>Ultimate payer of the group</Nm>
      </UltmtDbtr>
      <ChrgBr>SLEV</ChrgBr>
      <CdtTrfTxInf>
        <PmtId>
          <InstrId>INSTRUCTION-ID</InstrId>
          <EndToEndId>END-TO-END-ID</EndToEndId>
        </PmtId>
        <Amt>
          <InstdAmt Ccy="EUR">1250.41</InstdAmt>
        </Amt>
        <CdtrAgt>
          <FinInstnId>
            <BIC>COBADEFFXXX</BIC>
          </FinInstnId>
        </CdtrAgt>
        <Cdtr>
          <Nm>Payee name</Nm>
          <PstlAdr>
            <Ctry>DE</Ctry>
            <AdrLine>Payee address 1</AdrLine>
            <AdrLine>Payee address 2</AdrLine>
          </PstlAdr>
        </Cdtr>
        <CdtrAcct>
          <Id>
            <IBAN>DE17370400440581726311</IBAN>
          </Id>
        </CdtrAcct>
        <UltmtCdtr>
          <Nm>Ultimate payee</Nm>
        </UltmtCdtr>
        <Purp>
          <Cd>GDDS</Cd>
        </Purp>
        <RmtInf>
          <Ustrd>Message for the payee</Ustrd>
        </RmtInf>
      </CdtTrfTxInf>
      <CdtTrfTxInf>
        <PmtId>
          <EndToEndId>/VS2000000002/SS3000000003/KS0308</EndToEndId>
        </PmtId>
        <Amt>
          <InstdAmt Ccy="EUR">62.00</InstdAmt>
        </Amt>
        <Cdtr>
          <Nm>Slovak payee</Nm>
        </Cdtr>
        <CdtrAcct>
          <Id>
            <IBAN>SK3702000000005555666618</IBAN>
          </Id>
        </CdtrAcct>
      </CdtTrfTxInf>
    </PmtInf>
    <PmtInf>
      <PmtInfId>GROUP-2</PmtInfId>
      <PmtMtd>TRF</PmtMtd>
      <NbOfTxs>1</NbOfTxs>
      <CtrlSum>73.05</CtrlSum>
      <PmtTpInf>
        <LclInstrm>
          <Cd>TRF</Cd>
        </LclInstrm>
      </PmtTpInf>
      <ReqdExctnDt>2026-12-23</ReqdExctnDt>
      <Dbtr>
        <Nm>Payer name</Nm>
        <PstlAdr>
          <StrtNm>Payer street</StrtNm>
          <BldgNb>1</BldgNb>
          <PstCd>11000</PstCd>
          <TwnNm>Payer town</TwnNm>
          <Ctry>CZ</Ctry>
        </PstlAdr>
      </Dbtr>
      <DbtrAcct>
        <Id>
          <IBAN>CZ2168000000001111333304</IBAN>
        </Id>
      </DbtrAcct>
      <DbtrAgt>
        <FinInstnId>
          <BIC>VBOECZ2X</BIC>
          <ClrSysMmbId>
            <ClrSysId>
              <Cd>CZNCC</Cd>
            </ClrSysId>
            <MmbId>6800</MmbId>
          </ClrSysMmbId>
          <Nm>Payer bank</Nm>
          <PstlAdr>
            <Ctry>CZ</Ctry>
            <AdrLine>Payer bank address 1</AdrLine>
            <AdrLine>Payer bank address 2</AdrLine>
          </PstlAdr>
          <Othr>
            <Id>Payer-bank-id</Id>
          </Othr>
        </FinInstnId>
      </DbtrAgt>
      <CdtTrfTxInf>
        <PmtId>
          <EndToEndId>NOTPROVIDED</EndToEndId>
        </PmtId>
        <PmtTpInf>
          <InstrPrty>NORM</InstrPrty>
          <SvcLvl>
            <Cd>SEPA</Cd>
          </SvcLvl>
          <LclInstrm>
            <Cd>INST</Cd>
          </LclInstrm>
          <CtgyPurp>
            <Cd>TRAD</Cd>
          </CtgyPurp>
        </PmtTpInf>
        <Amt>
          <InstdAmt Ccy="EUR">73.05</InstdAmt>
        </Amt>
        <ChrgBr>SLEV</ChrgBr>
        <UltmtDbtr>
          <Nm>Ultimate payer</Nm>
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
            <Nm>Payee bank</Nm>
            <PstlAdr>
              <Ctry>AT</Ctry>
              <AdrLine>Payee bank address 1</AdrLine>
              <AdrLine>Payee bank address 2</AdrLine>
            </PstlAdr>
            <Othr>
              <Id>Payee-bank-id</Id>
            </Othr>
          </FinInstnId>
        </CdtrAgt>
        <Cdtr>
          <Nm>Third payee</Nm>
          <PstlAdr>
            <StrtNm>Payee street</StrtNm>
            <BldgNb>2</BldgNb>
            <PstCd>8010</PstCd>
            <TwnNm>Payee town</TwnNm>
            <Ctry>AT</Ctry>
          </PstlAdr>
        </Cdtr>
        <CdtrAcct>
          <Id>
            <IBAN>AT152011184027351911</IBAN>
          </Id>
        </CdtrAcct>
        <InstrForDbtrAgt>Instruction for the bank</InstrForDbtrAgt>
        <Tax>
          <Cdtr>
            <TaxId>PAYEE-TAX-ID</TaxId>
          </Cdtr>
          <Dbtr>
            <TaxId>PAYER-TAX-ID</TaxId>
          </Dbtr>
        </Tax>
        <RmtInf>
          <Strd>
            <CdtrRefInf>
              <Tp>
                <CdOrPrtry>
                  <Cd>SCOR</Cd>
                </CdOrPrtry>
              </Tp>
              <Ref>RF622026000417</Ref>
            </CdtrRefInf>
          </Strd>
        </RmtInf>
      </CdtTrfTxInf>
    </PmtInf>
  </CstmrCdtTrfInitn>
</Document>
