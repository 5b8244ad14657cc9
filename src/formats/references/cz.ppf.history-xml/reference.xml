<?xml version="1.0" encoding="windows-1250"?>
<AccountMovements xmlns="urn:schemas-bscpraha-cz:gemini5:export:movements" version="1.0" Official="N" StatemDebitTotal="1312,41" StatemCreditTotal="2977,80" StatemTransactionCount="3" StatemDebitCount="2" StatemCreditCount="1">
  <Totals>
    <StatemDebitTotal>1312,41</StatemDebitTotal>
    <StatemCreditTotal>2977,80</StatemCreditTotal>
    <StatemTransactionCount>3</StatemTransactionCount>
    <StatemDebitCount>2</StatemDebitCount>
    <StatemCreditCount>1</StatemCreditCount>
  </Totals>
  <Movement ItemNo="1" Amount="1250,41" Direction="D" PostingDate="20261218" MovementTypeID="6" MovementTypeCode="KOD_TYPU">
    <PartnerAccNo>5555666618</PartnerAccNo>
    <PartnerAccBank>0100</PartnerAccBank>
    <PartnerAccName>Název protiúčtu</PartnerAccName>
    <ValueDate>20261217</ValueDate>
    <Balance>8749,59</Balance>
    <CancelIndicator>0</CancelIndicator>
    <GeminiRef>Reference Gemini</GeminiRef>
    <BankRef>Reference banky</BankRef>
    <ClientRef>Reference klienta</ClientRef>
    <MovementTypeText>Popis typu obratu</MovementTypeText>
    <BankCode>6000</BankCode>
    <BankCountryID>CZ</BankCountryID>
    <BankName>PPF banka a.s.</BankName>
    <AccNoID>1111333304</AccNoID>
    <AccNoCC>000000 1111333304/6000</AccNoCC>
    <AccName>Název vlastního účtu</AccName>
    <AccCcy>CZK</AccCcy>
    <AccCcyText>Popis měny</AccCcyText>
    <AccTypeID>1</AccTypeID>
    <AccTypeCode>001</AccTypeCode>
    <AccTypeText>Text typu účtu</AccTypeText>
    <Statistics1>0308</Statistics1>
    <Statistics2>2000000002</Statistics2>
    <Statistics3>3000000003</Statistics3>
    <Description1>Popis 1</Description1>
    <Description2>Popis 2</Description2>
    <Description3>Popis 3</Description3>
    <Description4>Popis 4</Description4>
    <Description5>Popis 5</Description5>
    <Description6>Popis 6</Description6>
    <Description7>Popis 7</Description7>
    <Description8>Popis 8</Description8>
    <Extensions>Rozšíření</Extensions>
  </Movement>
  <Movement ItemNo="2" Amount="2977,80" Direction="C" PostingDate="20261218">
    <PartnerAccNo>DE17370400440581726311</PartnerAccNo>
    <PartnerAccBank>COBADEFFXXX</PartnerAccBank>
    <PartnerAccName>Foreign payer</PartnerAccName>
    <ValueDate>20261217</ValueDate>
    <PartnerValueDate>20261216</PartnerValueDate>
    <PayAmount>120,00</PayAmount>
    <PayCcy>EUR</PayCcy>
    <ExcRate>24,815</ExcRate>
    <ChargesAmount>150,00</ChargesAmount>
    <ChargesCcy>CZK</ChargesCcy>
    <Balance>11727,39</Balance>
    <CancelIndicator>0</CancelIndicator>
    <BankCode>6000</BankCode>
    <BankCountryID>CZ</BankCountryID>
    <BankName>PPF banka a.s.</BankName>
    <AccNoID>1111333304</AccNoID>
    <AccNoCC>000000 1111333304/6000</AccNoCC>
    <AccName>Název vlastního účtu</AccName>
    <AccCcy>CZK</AccCcy>
    <AccCcyText>Popis měny</AccCcyText>
    <AccTypeID>1</AccTypeID>
    <AccTypeCode>001</AccTypeCode>
    <AccTypeText>Text typu účtu</AccTypeText>
    <Statistics4>110</Statistics4>
  </Movement>
  <Movement ItemNo="3" Amount="62,00" Direction="D" PostingDate="20261218">
    <PartnerAccNo>44445503</PartnerAccNo>
    <PartnerAccBank>0800</PartnerAccBank>
    <PartnerAccName>Třetí protiúčet</PartnerAccName>
    <ValueDate>20261217</ValueDate>
    <Balance>11665,39</Balance>
    <CancelIndicator>0</CancelIndicator>
    <BankCode>6000</BankCode>
    <BankCountryID>CZ</BankCountryID>
    <BankName>PPF banka a.s.</BankName>
    <AccNoID>1111333304</AccNoID>
    <AccNoCC>000000 1111333304/6000</AccNoCC>
    <AccName>Název vlastního účtu</AccName>
    <AccCcy>CZK</AccCcy>
    <AccCcyText>Popis měny</AccCcyText>
    <AccTypeID>1</AccTypeID>
    <AccTypeCode>001</AccTypeCode>
    <AccTypeText>Text typu účtu</AccTypeText>
  </Movement>
</AccountMovements>
