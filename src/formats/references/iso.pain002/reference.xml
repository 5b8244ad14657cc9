<?xml version="1.0" encoding="UTF-8"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:pain.002.001.03">
  <CstmrPmtStsRpt>
    <GrpHdr>
      <MsgId>REPORT-ID</MsgId>
      <CreDtTm>2026-12-21T08:15:00</CreDtTm>
    </GrpHdr>
    <OrgnlGrpInfAndSts>
      <OrgnlMsgId>ORIGINAL-MESSAGE-ID</OrgnlMsgId>
      <OrgnlMsgNmId>pain.001.001.03</OrgnlMsgNmId>
      <OrgnlNbOfTxs>2</OrgnlNbOfTxs>
      <OrgnlCtrlSum>1546.56</OrgnlCtrlSum>
      <GrpSts>PART</GrpSts>
      <StsRsnInf>
        <Rsn>
          <Cd>NARR</Cd>
        </Rsn>
        <AddtlInf>File remark 1</AddtlInf>
        <AddtlInf>File remark 2</AddtlInf>
        <AddtlInf>File remark 3</AddtlInf>
      </StsRsnInf>
      <StsRsnInf>
        <Rsn>
          <Cd>MS03</Cd>
        </Rsn>
        <AddtlInf>File remark on the second reason</AddtlInf>
      </StsRsnInf>
    </OrgnlGrpInfAndSts>
    <OrgnlPmtInfAndSts>
      <OrgnlPmtInfId>ORIGINAL-GROUP-1</OrgnlPmtInfId>
      <PmtInfSts>RJCT</PmtInfSts>
      <StsRsnInf>
        <Rsn>
          <Cd>AM04</Cd>
        </Rsn>
        <AddtlInf>Group remark 1</AddtlInf>
        <AddtlInf>Group remark 2</AddtlInf>
        <AddtlInf>Group remark 3</AddtlInf>
      </StsRsnInf>
      <StsRsnInf>
        <Rsn>
          <Cd>DT01</Cd>
        </Rsn>
        <AddtlInf>Group remark on the second reason</AddtlInf>
      </StsRsnInf>
      <TxInfAndSts>
        <OrgnlInstrId>INSTRUCTION-1</OrgnlInstrId>
        <OrgnlEndToEndId>END-TO-END-1</OrgnlEndToEndId>
        <TxSts>RJCT</TxSts>
        <StsRsnInf>
          <Rsn>
            <Cd>AC04</Cd>
          </Rsn>
          <AddtlInf>Payment remark 1</AddtlInf>
          <AddtlInf>Payment remark 2</AddtlInf>
          <AddtlInf>Payment remark 3</AddtlInf>
        </StsRsnInf>
        <StsRsnInf>
          <Rsn>
            <Cd>RC01</Cd>
          </Rsn>
          <AddtlInf>Payment remark on the second reason</AddtlInf>
        </StsRsnInf>
        <OrgnlTxRef>
          <Amt>
            <InstdAmt Ccy="EUR">1234.56</InstdAmt>
          </Amt>
          <ReqdExctnDt>2026-12-22</ReqdExctnDt>
          <RmtInf>
            <Ustrd>Original message</Ustrd>
          </RmtInf>
          <Dbtr>
            <Nm>Debtor name</Nm>
          </Dbtr>
          <DbtrAcct>
            <Id>
              <IBAN>AT982011100047110815</IBAN>
            </Id>
          </DbtrAcct>
          <Cdtr>
            <Nm>Creditor name</Nm>
          </Cdtr>
          <CdtrAcct>
            <Id>
              <IBAN>DE68370400440731942600</IBAN>
            </Id>
          </CdtrAcct>
        </OrgnlTxRef>
      </TxInfAndSts>
    </OrgnlPmtInfAndSts>
    <OrgnlPmtInfAndSts>
      <OrgnlPmtInfId>ORIGINAL-GROUP-2</OrgnlPmtInfId>
      <PmtInfSts>ACCP</PmtInfSts>
      <TxInfAndSts>
        <OrgnlEndToEndId>END-TO-END-2</OrgnlEndToEndId>
        <TxSts>ACSC</TxSts>
        <OrgnlTxRef>
          <Amt>
            <InstdAmt Ccy="CHF">312.00</InstdAmt>
          </Amt>
        </OrgnlTxRef>
      </TxInfAndSts>
    </OrgnlPmtInfAndSts>
  </CstmrPmtStsRpt>
</Document>
