<?xml version="1.0" encoding="UTF-8"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:pain.001.001.03">
  <CstmrCdtTrfInitn>
    <GrpHdr>
      <MsgId>MESSAGE-ID</MsgId>
      <CreDtTm>2026-12-21T09:30:00</CreDtTm>
      <NbOfTxs>7</NbOfTxs>
      <CtrlSum>1722.91</CtrlSum>
      <InitgPty>
        <Nm>Initiator name</Nm>
        <PstlAdr>
          <StrtNm>Initiator street</StrtNm>
          <BldgNb>33</BldgNb>
          <PstCd>1505</PstCd>
          <TwnNm>Initiator town</TwnNm>
          <Ctry>BG</Ctry>
          <AdrLine>Initiator address 1</AdrLine>
          <AdrLine>Initiator address 2</AdrLine>
          <AdrLine>Initiator address 3</AdrLine>
        </PstlAdr>
      </InitgPty>
    </GrpHdr>
    <PmtInf>
      <PmtInfId>GROUP-1</PmtInfId>
      <PmtMtd>TRF</PmtMtd>
      <NbOfTxs>3</NbOfTxs>
      <CtrlSum>1385.46</CtrlSum>
      <ReqdExctnDt>2026-12-22</ReqdExctnDt>
      <Dbtr>
        <Nm>Име на наредителя</Nm>
        <Id>
          <OrgId>
            <Othr>
              <Id>204111224</Id>
              <SchmeNm>
                <Prtry>EIK</Prtry>
              </SchmeNm>
            </Othr>
          </OrgId>
        </Id>
      </Dbtr>
      <DbtrAcct>
        <Id>
          <IBAN>BG61UBBS80021011112222</IBAN>
        </Id>
      </DbtrAcct>
      <DbtrAgt>
        <FinInstnId>
          <BIC>UBBSBGSF</BIC>
        </FinInstnId>
      </DbtrAgt>
      <CdtTrfTxInf>
        <PmtId>
          <InstrId>INSTRUCTION-ID</InstrId>
          <EndToEndId>442100</EndToEndId>
        </PmtId>
        <Amt>
          <InstdAmt Ccy="EUR">1250.41</InstdAmt>
        </Amt>
        <CdtrAgt>
          <FinInstnId>
            <BIC>STSABGSF</BIC>
          </FinInstnId>
        </CdtrAgt>
        <Cdtr>
          <Nm>Име на получателя</Nm>
        </Cdtr>
        <CdtrAcct>
          <Id>
            <IBAN>BG33STSA93008477779999</IBAN>
          </Id>
        </CdtrAcct>
        <RmtInf>
          <Ustrd>Основание за плащане</Ustrd>
        </RmtInf>
      </CdtTrfTxInf>
      <CdtTrfTxInf>
        <PmtId>
          <EndToEndId>NOTPROVIDED</EndToEndId>
        </PmtId>
        <Amt>
          <InstdAmt Ccy="EUR">62.00</InstdAmt>
        </Amt>
        <UltmtDbtr>
          <Nm>Задължено лице</Nm>
          <Id>
            <OrgId>
              <Othr>
                <Id>205333441</Id>
                <SchmeNm>
                  <Prtry>EIK</Prtry>
                </SchmeNm>
              </Othr>
            </OrgId>
          </Id>
        </UltmtDbtr>
        <CdtrAgt>
          <FinInstnId>
            <BIC>BNBGBGSF</BIC>
          </FinInstnId>
        </CdtrAgt>
        <Cdtr>
          <Nm>Име на получателя</Nm>
          <PstlAdr>
            <Ctry>BG</Ctry>
          </PstlAdr>
        </Cdtr>
        <CdtrAcct>
          <Id>
            <IBAN>BG45BNBG96618100445566</IBAN>
          </Id>
        </CdtrAcct>
      </CdtTrfTxInf>
      <CdtTrfTxInf>
        <PmtId>
          <EndToEndId>NOTPROVIDED</EndToEndId>
        </PmtId>
        <Amt>
          <InstdAmt Ccy="EUR">73.05</InstdAmt>
        </Amt>
        <UltmtDbtr>
          <Nm>Задължено лице</Nm>
          <Id>
            <PrvtId>
              <Othr>
                <Id>1007778880</Id>
                <SchmeNm>
                  <Prtry>LNC</Prtry>
                </SchmeNm>
              </Othr>
            </PrvtId>
          </Id>
        </UltmtDbtr>
        <CdtrAgt>
          <FinInstnId>
            <BIC>BNBGBGSF</BIC>
          </FinInstnId>
        </CdtrAgt>
        <Cdtr>
          <Nm>Име на получателя</Nm>
        </Cdtr>
        <CdtrAcct>
          <Id>
            <IBAN>BG45BNBG96618100445566</IBAN>
          </Id>
        </CdtrAcct>
      </CdtTrfTxInf>
    </PmtInf>
    <PmtInf>
      <PmtInfId>GROUP-2</PmtInfId>
      <PmtMtd>TRF</PmtMtd>
      <BtchBookg>false</BtchBookg>
      <NbOfTxs>1</NbOfTxs>
      <CtrlSum>84.10</CtrlSum>
      <PmtTpInf>
        <InstrPrty>NORM</InstrPrty>
        <SvcLvl>
          <Cd>SEPA</Cd>
        </SvcLvl>
        <LclInstrm>
          <Cd>INST</Cd>
        </LclInstrm>
        <CtgyPurp>
          <Cd>TAXS</Cd>
        </CtgyPurp>
      </PmtTpInf>
      <ReqdExctnDt>2026-12-22</ReqdExctnDt>
      <Dbtr>
        <Nm>Име на наредителя</Nm>
        <Id>
          <PrvtId>
            <Othr>
              <Id>8103145520</Id>
              <SchmeNm>
                <Prtry>EGN</Prtry>
              </SchmeNm>
            </Othr>
          </PrvtId>
        </Id>
      </Dbtr>
      <DbtrAcct>
        <Id>
          <IBAN>BG61UBBS80021011112222</IBAN>
        </Id>
        <Ccy>EUR</Ccy>
      </DbtrAcct>
      <DbtrAgt>
        <FinInstnId>
          <BIC>UBBSBGSF</BIC>
        </FinInstnId>
      </DbtrAgt>
      <ChrgBr>SLEV</ChrgBr>
      <CdtTrfTxInf>
        <PmtId>
          <EndToEndId>NOTPROVIDED</EndToEndId>
        </PmtId>
        <Amt>
          <InstdAmt Ccy="EUR">84.10</InstdAmt>
        </Amt>
        <CdtrAgt>
          <FinInstnId>
            <BIC>BNBGBGSF</BIC>
          </FinInstnId>
        </CdtrAgt>
        <Cdtr>
          <Nm>Име на получателя</Nm>
        </Cdtr>
        <CdtrAcct>
          <Id>
            <IBAN>BG45BNBG96618100445566</IBAN>
          </Id>
        </CdtrAcct>
      </CdtTrfTxInf>
    </PmtInf>
    <PmtInf>
      <PmtInfId>GROUP-3</PmtInfId>
      <PmtMtd>TRF</PmtMtd>
      <NbOfTxs>1</NbOfTxs>
      <CtrlSum>95.15</CtrlSum>
      <ReqdExctnDt>2026-12-22</ReqdExctnDt>
      <Dbtr>
        <Nm>Име на наредителя</Nm>
      </Dbtr>
      <DbtrAcct>
        <Id>
          <IBAN>BG61UBBS80021011112222</IBAN>
        </Id>
      </DbtrAcct>
      <DbtrAgt>
        <FinInstnId>
          <BIC>UBBSBGSF</BIC>
        </FinInstnId>
      </DbtrAgt>
      <UltmtDbtr>
        <Nm>Задължено лице на групата</Nm>
        <Id>
          <OrgId>
            <Othr>
              <Id>205333441</Id>
              <SchmeNm>
                <Prtry>EIK</Prtry>
              </SchmeNm>
            </Othr>
          </OrgId>
        </Id>
      </UltmtDbtr>
      <CdtTrfTxInf>
        <PmtId>
          <EndToEndId>END-TO-END-ID</EndToEndId>
        </PmtId>
        <PmtTpInf>
          <LclInstrm>
            <Cd>TRF</Cd>
          </LclInstrm>
        </PmtTpInf>
        <Amt>
          <InstdAmt Ccy="EUR">95.15</InstdAmt>
        </Amt>
        <ChrgBr>DEBT</ChrgBr>
        <CdtrAgt>
          <FinInstnId>
            <BIC>BNBGBGSF</BIC>
          </FinInstnId>
        </CdtrAgt>
        <Cdtr>
          <Nm>Име на получателя</Nm>
        </Cdtr>
        <CdtrAcct>
          <Id>
            <IBAN>BG45BNBG96618100445566</IBAN>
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
              <Ref>RF622026000417</Ref>
            </CdtrRefInf>
          </Strd>
        </RmtInf>
      </CdtTrfTxInf>
    </PmtInf>
    <PmtInf>
      <PmtInfId>GROUP-4</PmtInfId>
      <PmtMtd>TRF</PmtMtd>
      <NbOfTxs>1</NbOfTxs>
      <CtrlSum>106.20</CtrlSum>
      <ReqdExctnDt>2026-12-22</ReqdExctnDt>
      <Dbtr>
        <Nm>Име на наредителя</Nm>
        <PstlAdr>
          <StrtNm>Payer street</StrtNm>
          <BldgNb>1</BldgNb>
          <PstCd>1000</PstCd>
          <TwnNm>Payer town</TwnNm>
          <Ctry>BG</Ctry>
          <AdrLine>Payer address 1</AdrLine>
          <AdrLine>Payer address 2</AdrLine>
          <AdrLine>Payer address 3</AdrLine>
        </PstlAdr>
      </Dbtr>
      <DbtrAcct>
        <Id>
          <IBAN>BG61UBBS80021011112222</IBAN>
        </Id>
      </DbtrAcct>
      <DbtrAgt>
        <FinInstnId>
          <BIC>UBBSBGSF</BIC>
          <ClrSysMmbId>
            <ClrSysId>
              <Cd>BGBAE</Cd>
            </ClrSysId>
            <MmbId>UBBS8002</MmbId>
          </ClrSysMmbId>
          <Nm>Payer bank</Nm>
          <PstlAdr>
            <Ctry>BG</Ctry>
            <AdrLine>Payer bank address 1</AdrLine>
            <AdrLine>Payer bank address 2</AdrLine>
          </PstlAdr>
          <Othr>
            <Id>Payer-bank-id</Id>
          </Othr>
        </FinInstnId>
      </DbtrAgt>
      <UltmtDbtr>
        <Nm>Задължено лице на групата</Nm>
        <Id>
          <PrvtId>
            <Othr>
              <Id>7409271130</Id>
              <SchmeNm>
                <Prtry>EGN</Prtry>
              </SchmeNm>
            </Othr>
          </PrvtId>
        </Id>
      </UltmtDbtr>
      <CdtTrfTxInf>
        <PmtId>
          <EndToEndId>NOTPROVIDED</EndToEndId>
        </PmtId>
        <PmtTpInf>
          <InstrPrty>HIGH</InstrPrty>
          <SvcLvl>
            <Cd>URGP</Cd>
          </SvcLvl>
          <CtgyPurp>
            <Cd>GOVT</Cd>
          </CtgyPurp>
        </PmtTpInf>
        <Amt>
          <EqvtAmt>
            <Amt Ccy="EUR">106.20</Amt>
            <CcyOfTrf>EUR</CcyOfTrf>
          </EqvtAmt>
        </Amt>
        <ChrgBr>SHAR</ChrgBr>
        <CdtrAgt>
          <FinInstnId>
            <BIC>BNBGBGSF</BIC>
            <ClrSysMmbId>
              <ClrSysId>
                <Cd>BGBAE</Cd>
              </ClrSysId>
              <MmbId>BNBG9661</MmbId>
            </ClrSysMmbId>
            <Nm>Payee bank</Nm>
            <PstlAdr>
              <Ctry>BG</Ctry>
              <AdrLine>Payee bank address 1</AdrLine>
              <AdrLine>Payee bank address 2</AdrLine>
            </PstlAdr>
            <Othr>
              <Id>Payee-bank-id</Id>
            </Othr>
          </FinInstnId>
        </CdtrAgt>
        <Cdtr>
          <Nm>Име на получателя</Nm>
          <PstlAdr>
            <StrtNm>Payee street</StrtNm>
            <BldgNb>2</BldgNb>
            <PstCd>4000</PstCd>
            <TwnNm>Payee town</TwnNm>
            <Ctry>BG</Ctry>
            <AdrLine>Payee address 1</AdrLine>
            <AdrLine>Payee address 2</AdrLine>
            <AdrLine>Payee address 3</AdrLine>
          </PstlAdr>
        </Cdtr>
        <CdtrAcct>
          <Id>
            <IBAN>BG45BNBG96618100445566</IBAN>
          </Id>
        </CdtrAcct>
        <UltmtCdtr>
          <Nm>Ultimate payee</Nm>
        </UltmtCdtr>
        <InstrForDbtrAgt>Instruction for the bank</InstrForDbtrAgt>
        <Purp>
          <Cd>VATX</Cd>
        </Purp>
        <Tax>
          <Cdtr>
            <TaxId>PAYEE-TAX-ID</TaxId>
          </Cdtr>
          <Dbtr>
            <TaxId>PAYER-TAX-ID</TaxId>
          </Dbtr>
        </Tax>
        <RmtInf>
          <Ustrd>Message 1</Ustrd>
          <Ustrd>Message 2</Ustrd>
          <Ustrd>Message 3</Ustrd>
        </RmtInf>
      </CdtTrfTxInf>
    </PmtInf>
    <PmtInf>
      <PmtInfId>GROUP-5</PmtInfId>
      <PmtMtd>TRF</PmtMtd>
      <NbOfTxs>1</NbOfTxs>
      <CtrlSum>52.00</CtrlSum>
      <ReqdExctnDt>2026-12-22</ReqdExctnDt>
      <Dbtr>
        <Nm>Име на наредителя</Nm>
        <PstlAdr>
          <Ctry>BG</Ctry>
        </PstlAdr>
        <Id>
          <OrgId>
            <Othr>
              <Id>0740010003</Id>
              <SchmeNm>
                <Prtry>CNT</Prtry>
              </SchmeNm>
            </Othr>
          </OrgId>
        </Id>
      </Dbtr>
      <DbtrAcct>
        <Id>
          <IBAN>BG64UBBS80023111114444</IBAN>
        </Id>
      </DbtrAcct>
      <DbtrAgt>
        <FinInstnId>
          <BIC>UBBSBGSF</BIC>
        </FinInstnId>
      </DbtrAgt>
      <CdtTrfTxInf>
        <PmtId>
          <EndToEndId>990001</EndToEndId>
        </PmtId>
        <Amt>
          <InstdAmt Ccy="EUR">52.00</InstdAmt>
        </Amt>
        <CdtrAgt>
          <FinInstnId>
            <BIC>BNBGBGSF</BIC>
          </FinInstnId>
        </CdtrAgt>
        <Cdtr>
          <Nm>Име на получателя</Nm>
        </Cdtr>
        <CdtrAcct>
          <Id>
            <IBAN>BG28BNBG96613100447788</IBAN>
          </Id>
        </CdtrAcct>
      </CdtTrfTxInf>
    </PmtInf>
  </CstmrCdtTrfInitn>
</Document>
