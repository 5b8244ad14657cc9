import type { Layout } from '../../../model/layout';
import type { OwnBank } from '../../iso/sepa-dialect';

export const EQUA_BANK: OwnBank = { bic: 'EQBKCZPP', code: '6100' };

export const EQUA = {
  bank: 'Equa bank',
  country: 'CZ',
  source: { document: 'Importní soubor XML, Exportní soubor XML' },
  legacy: 'Equa bank merged into Raiffeisenbank in 2022.',
} satisfies Partial<Layout>;
