<?xml version="1.0" encoding="UTF-8"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:pain.008.001.08">
  <CstmrDrctDbtInitn>
    <GrpHdr>
      <MsgId>MESSAGE-ID</MsgId>
      <CreDtTm>2026-12-21T08:15:00</CreDtTm>
      <NbOfTxs>5</NbOfTxs>
      <CtrlSum>1126.35</CtrlSum>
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
      <PmtMtd>DD</PmtMtd>
      <BtchBookg>true</BtchBookg>
      <NbOfTxs>2</NbOfTxs>
      <CtrlSum>120.50</CtrlSum>
      <PmtTpInf>
        <InstrPrty>NORM</InstrPrty>
        <SvcLvl>
          <Cd>SEPA</Cd>
        </SvcLvl>
        <LclInstrm>
          <Cd>CORE</Cd>
        </LclInstrm>
        <SeqTp>RCUR</SeqTp>
        <CtgyPurp>
          <Cd>SUPP</Cd>
        </CtgyPurp>
      </PmtTpInf>
      <ReqdColltnDt>2026-12-29</ReqdColltnDt>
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
      <CdtrAgt>
        <FinInstnId>
          <BICFI>COBADEFFXXX</BICFI>
        </FinInstnId>
      </CdtrAgt>
      <UltmtCdtr>
        <Nm>Ultimate creditor of the group</Nm>
      </UltmtCdtr>
      <ChrgBr>SLEV</ChrgBr>
      <CdtrSchmeId>
        <Id>
          <PrvtId>
            <Othr>
              <Id>DE21ZZZ00000471108</Id>
              <SchmeNm>
                <Prtry>SEPA</Prtry>
              </SchmeNm>
            </Othr>
          </PrvtId>
        </Id>
      </CdtrSchmeId>
      <DrctDbtTxInf>
        <PmtId>
          <InstrId>INSTRUCTION-1</InstrId>
          <EndToEndId>END-TO-END-1</EndToEndId>
        </PmtId>
        <InstdAmt Ccy="EUR">48.00</InstdAmt>
        <DrctDbtTx>
          <MndtRltdInf>
            <MndtId>MANDATE-1</MndtId>
            <DtOfSgntr>2025-03-14</DtOfSgntr>
            <AmdmntInd>true</AmdmntInd>
            <AmdmntInfDtls>
              <OrgnlMndtId>FORMER-MANDATE</OrgnlMndtId>
              <OrgnlCdtrSchmeId>
                <Nm>Former creditor name</Nm>
                <Id>
                  <PrvtId>
                    <Othr>
                      <Id>DE79ZZZ00000815093</Id>
                      <SchmeNm>
                        <Prtry>SEPA</Prtry>
                      </SchmeNm>
                    </Othr>
                  </PrvtId>
                </Id>
              </OrgnlCdtrSchmeId>
              <OrgnlDbtrAcct>
                <Id>
                  <IBAN>DE39500700100294817300</IBAN>
                </Id>
              </OrgnlDbtrAcct>
              <OrgnlDbtrAgt>
                <FinInstnId>
                  <BICFI>DEUTDEFFXXX</BICFI>
                </FinInstnId>
              </OrgnlDbtrAgt>
            </AmdmntInfDtls>
          </MndtRltdInf>
        </DrctDbtTx>
        <DbtrAgt>
          <FinInstnId>
            <BICFI>GIBAATWWXXX</BICFI>
          </FinInstnId>
        </DbtrAgt>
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
        </DbtrAcct>
        <UltmtDbtr>
          <Nm>Ultimate debtor</Nm>
        </UltmtDbtr>
        <Purp>
          <Cd>SUBS</Cd>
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
      </DrctDbtTxInf>
      <DrctDbtTxInf>
        <PmtId>
          <EndToEndId>/VS1111/SS2222/KS0308</EndToEndId>
        </PmtId>
        <InstdAmt Ccy="EUR">72.50</InstdAmt>
        <DrctDbtTx>
          <MndtRltdInf>
            <MndtId>MANDATE-2</MndtId>
            <DtOfSgntr>2026-09-02</DtOfSgntr>
            <AmdmntInd>false</AmdmntInd>
          </MndtRltdInf>
        </DrctDbtTx>
        <DbtrAgt>
          <FinInstnId>
            <Othr>
              <Id>NOTPROVIDED</Id>
            </Othr>
          </FinInstnId>
        </DbtrAgt>
        <Dbtr>
          <Nm>Slovak debtor</Nm>
        </Dbtr>
        <DbtrAcct>
          <Id>
            <IBAN>SK6511000000002926123450</IBAN>
          </Id>
        </DbtrAcct>
        <RmtInf>
          <Ustrd>Message beside symbols</Ustrd>
        </RmtInf>
      </DrctDbtTxInf>
    </PmtInf>
    <PmtInf>
      <PmtInfId>GROUP-OTHER</PmtInfId>
      <PmtMtd>DD</PmtMtd>
      <BtchBookg>false</BtchBookg>
      <NbOfTxs>3</NbOfTxs>
      <CtrlSum>1005.85</CtrlSum>
      <ReqdColltnDt>2026-12-30</ReqdColltnDt>
      <Cdtr>
        <Nm>Second creditor name</Nm>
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
      <CdtrSchmeId>
        <Id>
          <PrvtId>
            <Othr>
              <Id>GROUP-SCHEME-ID</Id>
              <SchmeNm>
                <Prtry>GROUP-SCHEME-NAME</Prtry>
              </SchmeNm>
            </Othr>
          </PrvtId>
        </Id>
      </CdtrSchmeId>
      <DrctDbtTxInf>
        <PmtId>
          <EndToEndId>END-TO-END-3</EndToEndId>
        </PmtId>
        <PmtTpInf>
          <InstrPrty>HIGH</InstrPrty>
          <SvcLvl>
            <Cd>NURG</Cd>
          </SvcLvl>
          <LclInstrm>
            <Cd>CCD</Cd>
          </LclInstrm>
          <SeqTp>FRST</SeqTp>
          <CtgyPurp>
            <Cd>TRAD</Cd>
          </CtgyPurp>
        </PmtTpInf>
        <InstdAmt Ccy="USD">700.10</InstdAmt>
        <ChrgBr>DEBT</ChrgBr>
        <DrctDbtTx>
          <MndtRltdInf>
            <MndtId>MANDATE-3</MndtId>
            <AmdmntInd>true</AmdmntInd>
            <AmdmntInfDtls>
              <OrgnlDbtrAcct>
                <Id>
                  <Othr>
                    <Id>FORMER-ACCOUNT</Id>
                  </Othr>
                </Id>
              </OrgnlDbtrAcct>
              <OrgnlDbtrAgt>
                <FinInstnId>
                  <Othr>
                    <Id>FORMER-BANK-ID</Id>
                  </Othr>
                </FinInstnId>
              </OrgnlDbtrAgt>
            </AmdmntInfDtls>
          </MndtRltdInf>
          <CdtrSchmeId>
            <Id>
              <PrvtId>
                <Othr>
                  <Id>CREDITOR-SCHEME-ID</Id>
                  <SchmeNm>
                    <Prtry>SCHEME-NAME</Prtry>
                  </SchmeNm>
                </Othr>
              </PrvtId>
            </Id>
          </CdtrSchmeId>
        </DrctDbtTx>
        <UltmtCdtr>
          <Nm>Ultimate creditor of the collection</Nm>
        </UltmtCdtr>
        <DbtrAgt>
          <FinInstnId>
            <ClrSysMmbId>
              <ClrSysId>
                <Cd>USABA</Cd>
              </ClrSysId>
              <MmbId>026009593</MmbId>
            </ClrSysMmbId>
            <Nm>Debtor bank</Nm>
            <PstlAdr>
              <Ctry>US</Ctry>
              <AdrLine>Debtor bank line 1</AdrLine>
              <AdrLine>Debtor bank line 2</AdrLine>
            </PstlAdr>
            <Othr>
              <Id>DEBTOR-BANK-ID</Id>
            </Othr>
          </FinInstnId>
        </DbtrAgt>
        <Dbtr>
          <Nm>American debtor</Nm>
          <PstlAdr>
            <AdrLine>Debtor line 1</AdrLine>
            <AdrLine>Debtor line 2</AdrLine>
            <AdrLine>Debtor line 3</AdrLine>
          </PstlAdr>
        </Dbtr>
        <DbtrAcct>
          <Id>
            <Othr>
              <Id>7719260043</Id>
            </Othr>
          </Id>
        </DbtrAcct>
        <RmtInf>
          <Ustrd>Message 1</Ustrd>
          <Ustrd>Message 2</Ustrd>
          <Ustrd>Message 3</Ustrd>
        </RmtInf>
      </DrctDbtTxInf>
      <DrctDbtTxInf>
        <PmtId>
          <EndToEndId>NOTPROVIDED</EndToEndId>
        </PmtId>
        <PmtTpInf>
          <SeqTp>FNAL</SeqTp>
        </PmtTpInf>
        <InstdAmt Ccy="USD">205.75</InstdAmt>
        <ChrgBr>CRED</ChrgBr>
        <DbtrAgt>
          <FinInstnId>
            <BICFI>CITIUS33</BICFI>
          </FinInstnId>
        </DbtrAgt>
        <Dbtr>
          <Nm>Fourth debtor</Nm>
        </Dbtr>
        <DbtrAcct>
          <Id>
            <Othr>
              <Id>5502918374</Id>
            </Othr>
          </Id>
        </DbtrAcct>
      </DrctDbtTxInf>
      <DrctDbtTxInf>
        <PmtId>
          <EndToEndId>END-TO-END-5</EndToEndId>
        </PmtId>
        <PmtTpInf>
          <SeqTp>OOFF</SeqTp>
        </PmtTpInf>
        <InstdAmt Ccy="USD">100.00</InstdAmt>
        <ChrgBr>SHAR</ChrgBr>
        <DbtrAgt>
          <FinInstnId>
            <BICFI>CHASUS33</BICFI>
          </FinInstnId>
        </DbtrAgt>
        <Dbtr>
          <Nm>Fifth debtor</Nm>
        </Dbtr>
        <DbtrAcct>
          <Id>
            <Othr>
              <Id>6613029485</Id>
            </Othr>
          </Id>
        </DbtrAcct>
      </DrctDbtTxInf>
    </PmtInf>
  </CstmrDrctDbtInitn>
</Document>
