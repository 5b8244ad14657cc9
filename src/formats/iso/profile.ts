// A country's profile of an ISO 20022 order: the standard's table, held to a narrower schema.
import type { Amendment } from '../../model/edition';
import { offeredFix } from '../../model/finding';
import type { Layout, RoleCodec } from '../../model/layout';
import { ADDRESS_FACTS, partyRole } from '../../model/payment';
import { asError, fieldRule, type LayoutRule } from '../../model/rule';
import { wrapLines } from '../../rules/codecs';
import { lazy } from '../../speed/lazy';
import { subsetOf, type Subset, type XmlOptions } from '../../syntax/xml';
import { derive, type Dialect } from '../derive';
import { messageSyntax, SCHEMA_TYPES, type Message } from './message';
import { addressCodec, type Side } from './parties';
import { profileFitter } from './profile-fitting';
import { ADDRESS_IN_LINES, SEPA_SLASHES } from './sepa';

export interface Profile extends Dialect {
  subset: Subset;
  /** The types that are narrower wherever they stand. */
  everywhere?: Readonly<Record<string, Subset>>;
  /** The keys of the standard's fields whose elements the subset lacks. */
  lacks: readonly string[];
  codecs: readonly RoleCodec[];
  xml?: Partial<XmlOptions>;
  /** What is done to a payment from another edition, before its addresses and texts are made to fit. */
  amendments: readonly Amendment[];
}

const PARTS_OF_ADDRESS = ['Street', 'Building', 'Postcode', 'Town', 'Country', 'Address1', 'Address2', 'Address3'];

export const addressKeysOf = (party: string): string[] => PARTS_OF_ADDRESS.map((part) => party + part);

/** For a profile that makes no exception for the Czech and Slovak payment symbols. */
export const noSlashAtAll = fieldRule(SEPA_SLASHES, 'error', (id) => {
  return /^\/|\/\/|\/$/.test(id) && { fix: offeredFix(id.split('/').filter(Boolean).join('/')) };
});

/** The profiles demand what SEPA is only moving to. */
export const withAddressesInParts = <Rule extends LayoutRule>(rules: readonly Rule[] = []): Rule[] =>
  rules.map((rule) => (rule.id === ADDRESS_IN_LINES ? asError(rule) : rule));

export const withoutKeys = <Value>(table: Readonly<Record<string, Value>> = {}, keys: readonly string[]): Record<string, Value> =>
  Object.fromEntries(Object.entries(table).filter(([key]) => !keys.includes(key)));

/** A country alone is no address. What two lines cannot hold stays in the second, and is marked. */
export function addressInTwoLines(side: Side): RoleCodec {
  const codec = addressCodec(side);
  return {
    ...codec,
    write(payment) {
      if (!ADDRESS_FACTS.some((fact) => fact !== 'country' && payment[partyRole(side, fact)])) return {};
      const [first, second] = wrapLines(payment[partyRole(side, 'address')] ?? '', 70, 2);
      return { ...codec.write(payment), [`${side}Address1`]: first, [`${side}Address2`]: second };
    },
  };
}

function confined(codec: RoleCodec, lacks: readonly string[]): RoleCodec {
  const gone = codec.keys.filter((key) => lacks.includes(key));
  if (gone.length === 0) return codec;
  const nothing = Object.fromEntries(gone.map((key) => [key, undefined]));
  return { ...codec, keys: codec.keys.filter((key) => !gone.includes(key)), write: (payment) => ({ ...codec.write(payment), ...nothing }) };
}

export function profileOf(standard: Layout, { subset, everywhere, lacks, xml, amendments, ...dialect }: Profile): Layout {
  const plain = standard.edition?.message;
  if (!plain) throw new Error(`${standard.id} is no edition of a message`);
  const message: Message = { ...plain, types: lazy(() => subsetOf(SCHEMA_TYPES, plain.type, subset, everywhere)) };
  const rules = standard.rules?.filter((rule) => !('field' in rule && lacks.includes(rule.field ?? '')));
  return derive(
    { ...standard, rules },
    {
      profileOf: standard.id,
      ...dialect,
      // Nothing in a file names its profile, so it opens as the standard.
      recognise: () => 0,
      syntax: messageSyntax(message, xml),
      fields: { ...dialect.fields, ...Object.fromEntries(lacks.map((key) => [key, null])) },
      codecs: dialect.codecs.map((codec) => confined(codec, lacks)),
      edition: { message, fitterFor: (layout) => profileFitter(layout, message, amendments) },
    },
  );
}
