import type { Bank } from './directory';

export interface BankReport {
  name: string;
  country: string;
  bic?: string;
  closed?: string;
  /** `inferred` says where we know a format only in part, or from other programs. */
  formats: { id: string; basis: 'document' | 'standard'; inferred?: string }[];
}

/** As the command and the API give it. */
export const bankReportOf = ({ formats, ...bank }: Bank): BankReport => ({
  ...bank,
  formats: formats.map(({ layout: { id, inferred }, basis }) => ({ id, basis, inferred })),
});
