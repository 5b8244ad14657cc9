// What becomes of the elements of a pain.001 in a bank's import of SEPA transfers, and on the way out of one.
import type { Amendment, Crossing } from '../../model/edition';
import type { FieldSpec } from '../../model/field';
import { recordsOf, type Layout } from '../../model/layout';
import { parseExtraKey } from '../../model/record';
import type { FieldRule } from '../../model/rule';
import { transliterate } from '../../rules/transliteration';
import { perKeys } from '../../speed/per-keys';
import { isWithin } from '../../syntax/xml';
import { REFERENCE_ISSUER } from './creditor-reference';
import { groupKey } from './initiation';
import { pain001v03 } from './pain001';
import { accountCodec, addressCodec, SIDES } from './parties';
import type { RemittanceOptions } from './remittance';
import { hasSymbols } from './symbols';
import { NOT_PROVIDED } from './types';

type Values = Record<string, string>;

export interface Fitting extends Pick<RemittanceOptions, 'endToEndHolds'> {
  /** The elements that the bank's document lists and our table has no field for. */
  alsoTakes: readonly string[];
  /** The rules that mark a field as one that does not arrive. */
  unwanted: readonly FieldRule[];
}

/** The parties' own ids and the proprietary codes, as the SEPA guidelines have them. */
export const SEPA_ELEMENTS: readonly string[] = [
  ...['GrpHdr/InitgPty', 'Dbtr', 'UltmtDbtr', 'Cdtr', 'UltmtCdtr'].map((party) => `${party}/Id`),
  'PmtTpInf/CtgyPurp',
];

const TYPE_TERMS = ['serviceLevel', 'priority', 'localInstrument', 'categoryPurpose'];
const TERMS = [...TYPE_TERMS, 'charges'];
const DEMANDED_TERMS = ['serviceLevel', 'priority', 'charges'];
const CODES = [...TERMS, ...TERMS.map(groupKey), 'purpose', 'creditorReferenceType'];

/** The bank's own form of these is made from the common payment. */
const REWRITTEN = [
  ...SIDES.flatMap((side) => [...accountCodec(side).keys, ...addressCodec(side).keys]),
  'instruction',
  'debtorTaxId',
  'creditorTaxId',
];

/** An element may stand in a group or in its rows, so a new term joins the rows where they have its element. */
const keyOfTerm = (term: string, inRows: ReadonlySet<string>): string =>
  inRows.has(term === 'charges' ? 'ChrgBr' : 'PmtTpInf') ? term : groupKey(term);

/** To such a bank every payment is a SEPA one, whether it says so or not. */
export const stateSepa: Amendment = (values, { inRows }) => {
  if (values.serviceLevel || values.groupServiceLevel || values['row+PmtTpInf/SvcLvl/Prtry'] || values['group+PmtTpInf/SvcLvl/Prtry'])
    return;
  values[keyOfTerm('serviceLevel', inRows)] = 'SEPA';
};

function fitTerms(values: Values, { written, inRows }: Crossing): void {
  for (const term of DEMANDED_TERMS) {
    const [inGroup, demanded] = [groupKey(term), written[term] || written[groupKey(term)]];
    const stated = values[term] || values[inGroup];
    // A payment that is urgent by its service level may have a normal priority beside that.
    if (demanded && (!stated || (term === 'priority' && stated === 'NORM')))
      values[written[term] ? term : keyOfTerm(term, inRows)] = demanded;
  }
}

/** The message and the references stay as they are, unless the bank cannot take them so. */
function fitRemittance(values: Values, { payment, written }: Crossing, { endToEndHolds }: Fitting, takesStructured: boolean): void {
  const claim = endToEndHolds?.(Object.assign({ 'creditor.iban': written.creditorIban }, payment));
  const movesSymbols = claim === 'symbols' || (claim !== undefined && hasSymbols(payment));
  const keepsId = !movesSymbols || written.endToEndId === values.endToEndId;
  const keepsStructured = takesStructured && keepsId && !values.message;
  const isStructured = Boolean(values.creditorReference);
  if (!keepsStructured) for (const key of ['creditorReference', 'creditorReferenceType']) if (values[key]) values[key] = '';
  // An issuer is that of a kind.
  if (values[REFERENCE_ISSUER] && !values.creditorReferenceType) values[REFERENCE_ISSUER] = '';
  if (isStructured ? keepsStructured : !movesSymbols && !values.message2) return;
  const id = claim !== 'symbols' && written.endToEndId === NOT_PROVIDED ? values.endToEndId : written.endToEndId;
  Object.assign(values, { endToEndId: id ?? '', message: written.message ?? '', message2: '', message3: '' });
}

const fieldsOf = (layout: Layout): Map<string, FieldSpec> => new Map(Object.values(recordsOf(layout)).flatMap(Object.entries<FieldSpec>));

export function sepaFitter(layout: Layout, fitting: Fitting): Amendment {
  const [fields, standard] = [fieldsOf(layout), fieldsOf(pain001v03)];
  const isUnwanted = (key: string): boolean => fields.get(key)?.rules?.some((rule) => fitting.unwanted.includes(rule)) ?? false;
  // SEPA repeats none of these elements.
  const isTaken = (path: string): boolean => !path.includes('[') && fitting.alsoTakes.some((element) => isWithin(path, element));
  const sortOut = perKeys((keys) => {
    const extras = keys.filter(parseExtraKey);
    const taken = extras.filter((key) => isTaken(parseExtraKey(key)?.name ?? ''));
    const refused = keys.filter((key) => (extras.includes(key) ? !taken.includes(key) : isUnwanted(key) && key !== 'creditorReference'));
    return { taken, dropped: [...refused, ...keys.filter((key) => REWRITTEN.includes(key))] };
  });
  const writtenKeys = perKeys((keys) => keys.filter((key) => REWRITTEN.includes(key)));
  const limited = CODES.flatMap((key) => {
    const allowed = fields.get(key)?.type.codes;
    return allowed ? { key, allowed } : [];
  });
  const typeInRows = TYPE_TERMS.some((term) => fields.get(term)?.need === 'required');
  const takesStructured = !isUnwanted('creditorReference');
  const refused = layout.characters?.severity === 'error' ? layout.characters.refused : undefined;

  return (values, crossing) => {
    const { row, written } = crossing;
    const { taken, dropped } = sortOut(values);
    for (const key of dropped) values[key] = '';
    for (const key of writtenKeys(written)) values[key] = written[key] ?? '';
    for (const term of typeInRows ? TYPE_TERMS : []) {
      const inGroup = values[groupKey(term)];
      if (inGroup) Object.assign(values, { [term]: values[term] || inGroup, [groupKey(term)]: '' });
    }
    for (const { key, allowed } of limited) {
      // A code that not even the standard takes stays, to be marked.
      const code = values[key];
      if (code && !Object.hasOwn(allowed, code) && !standard.get(key)?.type.check(code, row)) values[key] = '';
    }
    // Only the advice is lost. A cheque is no transfer, and is marked.
    if (values.method === 'TRA') values.method = 'TRF';
    fitTerms(values, crossing);
    fitRemittance(values, crossing, fitting, takesStructured);
    for (const key of refused ? taken : []) {
      const text = values[key] ?? '';
      if (refused?.test(text)) values[key] = transliterate(text, (part) => !refused.test(part), layout.country) ?? text;
    }
  };
}
