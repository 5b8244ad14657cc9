import type { Party, PartyFact, PAYMENT_FACTS } from '../../model/payment';

export const parties: Readonly<Record<Party, string>> = {
  debtor: 'Payer’s {{fact}}',
  creditor: 'Payee’s {{fact}}',
  client: 'Your {{fact}}',
  counterparty: 'Other party’s {{fact}}',
};

/** In a list of employees. */
export const staffParties: typeof parties = { ...parties, debtor: 'Employer’s {{fact}}', creditor: 'Employee’s {{fact}}' };

// prettier-ignore
export const partyFacts: Readonly<Record<PartyFact, string>> = {
  name: 'name', account: 'account', iban: 'IBAN', number: 'account number', bank: 'bank code', bic: 'BIC', bankName: 'bank',
  bankAddress: 'bank’s address', bankCountry: 'bank’s country', address: 'address', street: 'street', building: 'building number',
  postcode: 'postcode', town: 'town', country: 'country', taxId: 'tax number', surname: 'surname', firstName: 'first name',
  middleName: 'middle name', birthDate: 'date of birth', passport: 'passport', staffNumber: 'staff number', phone: 'phone', email: 'e-mail',
};

// prettier-ignore
export const paymentFacts: Readonly<Record<(typeof PAYMENT_FACTS)[number], string>> = {
  type: 'Direction', amount: 'Amount', currency: 'Currency', date: 'Date', message: 'Message', reference: 'Reference',
  number: 'Document number', note: 'Own note', instruction: 'Instruction to the bank', charges: 'Charges', priority: 'Priority',
  purpose: 'Purpose', 'symbol.variable': 'Variable symbol', 'symbol.specific': 'Specific symbol', 'symbol.constant': 'Constant symbol',
  'budget.code': 'Budget payment code', 'budget.liableName': 'Liable person', 'budget.liableId': 'Liable person’s number',
  'budget.sebraType': 'SEBRA payment type', 'mandate.id': 'Mandate', 'mandate.signed': 'Mandate signed on', 'mandate.sequence': 'Collection sequence',
  'bacs.rollNumber': 'Building society roll number', 'bacs.rti': 'RTI reference',
  'mandate.scheme': 'Direct debit scheme', 'mandate.creditorId': 'Creditor identifier', 'exchange.amount': 'Amount exchanged',
  'exchange.currency': 'Currency exchanged', 'exchange.rate': 'Exchange rate', 'batch.id': 'Batch id', 'batch.created': 'Created on',
  'batch.transitAccount': 'Transit account', 'batch.accrualType': 'Type of accrual', valueDate: 'Value date',
  'balance.opening': 'Opening balance', 'balance.closing': 'Closing balance', 'balance.openingDate': 'Opening date',
  'balance.closingDate': 'Closing date', 'balance.after': 'Balance after the entry', 'statement.number': 'Statement number',
  'statement.page': 'Page of the statement', 'entry.unbooked': 'Not booked yet', 'entry.reversal': 'Reversal',
  'entry.returnReason': 'Reason for the return', 'entry.remark': 'Details',
};
