import { emptyCompany, type Company } from '../model/company';

export const HORAK: Company = {
  ...emptyCompany('Stavby Horák s.r.o.'),
  accounts: [
    { account: '625726952/0300', currency: 'CZK', formats: ['cz.csob.abo', 'cz.csob.xls-foreign'] },
    { account: 'CZ6508000000192000145399', currency: 'EUR', formats: ['iso.pain001.09'] },
  ],
  payees: [
    { name: 'Kovošrot Plzeň a.s.', taxId: '25596641', account: '6547690428/0800' },
    { name: 'Müller Werkzeuge GmbH', account: 'DE89370400440532013000', bic: 'COBADEFFXXX' },
  ],
};
