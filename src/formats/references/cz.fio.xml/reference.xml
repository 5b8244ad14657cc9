<?xml version="1.0" encoding="UTF-8"?>
<Import xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://www.fio.cz/schema/importIB.xsd">
  <Orders>
    <DomesticTransaction>
      <accountFrom>5873414774</accountFrom>
      <currency>CZK</currency>
      <amount>11250.40</amount>
      <accountTo>19-9807964469</accountTo>
      <bankCode>0800</bankCode>
      <ks>0308</ks>
      <vs>20260417</vs>
      <ss>55</ss>
      <date>2027-01-05</date>
      <messageForRecipient>Zpráva příjemci</messageForRecipient>
      <comment>Vlastní označení</comment>
      <paymentReason>110</paymentReason>
      <paymentType>431022</paymentType>
    </DomesticTransaction>
    <T2Transaction>
      <accountFrom>5873414774</accountFrom>
      <currency>EUR</currency>
      <amount>960.35</amount>
      <accountTo>DE89370400440532013000</accountTo>
      <ks>0558</ks>
      <vs>17</vs>
      <ss>66</ss>
      <bic>COBADEFFXXX</bic>
      <date>2027-01-06</date>
      <comment>Euro note</comment>
      <benefName>Euro payee</benefName>
      <benefStreet>Am Wehr 4</benefStreet>
      <benefCity>Aue</benefCity>
      <benefCountry>DE</benefCountry>
      <remittanceInfo1>First</remittanceInfo1>
      <remittanceInfo2>Second</remittanceInfo2>
      <remittanceInfo3>Third</remittanceInfo3>
      <paymentReason>120</paymentReason>
      <paymentType>431009</paymentType>
    </T2Transaction>
    <ForeignTransaction>
      <accountFrom>5873414774</accountFrom>
      <currency>USD</currency>
      <amount>6480.25</amount>
      <accountTo>4402917735</accountTo>
      <bic>CHASUS33XXX</bic>
      <date>2027-01-07</date>
      <comment>Foreign note</comment>
      <benefName>Foreign payee</benefName>
      <benefStreet>88 Foundry Road</benefStreet>
      <benefCity>Dayton</benefCity>
      <benefCountry>US</benefCountry>
      <remittanceInfo1>One</remittanceInfo1>
      <remittanceInfo2>Two</remittanceInfo2>
      <remittanceInfo3>Three</remittanceInfo3>
      <remittanceInfo4>Four</remittanceInfo4>
      <detailsOfCharges>470501</detailsOfCharges>
      <paymentReason>380</paymentReason>
    </ForeignTransaction>
  </Orders>
</Import>
