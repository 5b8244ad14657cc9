import { rulesOf } from '../engine/check/rule-list';
import { schemaOf } from '../engine/document/schema';
import { AUSTRALIA } from '../formats/au/domestic';
import { BULGARIA } from '../formats/bg/calendar';
import { OWN_BANK } from '../formats/own/layout';
import { POLAND } from '../formats/pl/domestic';
import { FEDERAL_RESERVE } from '../formats/us/domestic';
import { advice, reasons } from '../messages/en/status-reasons';
import { roleLabel } from '../messages/roles';
import { PARTIES, PARTY_FACTS, partyRole, PAYMENT_FACTS } from '../model/payment';
import { LEVELS } from '../model/record';
import { listDateOf } from '../rules/banks';
import { CZECHIA, ENGLAND, TARGET } from '../rules/calendars';
import { ROMANIA } from '../rules/romania';
import { LAYOUTS } from './catalogue';

/** A label counts as a common column name from this many banks on. */
const COMMON = 3;

/** The English phrases that a language file may translate, and among them those that it must. */
export function phrasesInUse(): { required: string[]; optional: string[] } {
  const banksByLabel = new Map<string, Set<string>>();
  const optional = new Set<string>();
  for (const layout of LAYOUTS) {
    const schema = schemaOf(layout);
    const fields = [undefined, ...Object.keys(layout.variants ?? {})].flatMap((variant) =>
      Object.values(schema.checklistFor(variant)).flatMap((level) => [...level.fields.values()]),
    );
    for (const { label } of fields) banksByLabel.set(label, (banksByLabel.get(label) ?? new Set()).add(layout.bank));
    const settings = Object.values(layout.settings ?? {}).flatMap(({ label, choices }) => [label, ...Object.values(choices)]);
    const ofFields = fields.flatMap(({ characters, type, technical }) => [
      characters?.name,
      ...Object.values(technical ? {} : (type.codes ?? {})),
    ]);
    const terms = [...Object.values(layout.termNames ?? {}), layout.offers ?? {}].flatMap((names) => Object.values(names));
    const others = [layout.title, layout.bank, ...terms, ...settings, ...ofFields, ...rulesOf(layout).map(({ variant }) => variant)];
    for (const text of others) if (text && /[a-z]{3}/.test(text)) optional.add(text);
  }
  const required = new Set([
    ...[...PAYMENT_FACTS, ...PARTIES.flatMap((party) => PARTY_FACTS.map((fact) => partyRole(party, fact)))].flatMap((role) => [
      roleLabel(role),
      roleLabel(role, true),
    ]),
    ...[...banksByLabel].filter(([, banks]) => banks.size >= COMMON).map(([label]) => label),
    ...Object.values(reasons).map(([meaning]) => meaning),
    ...Object.values(advice),
    ...LEVELS,
    ...[TARGET, CZECHIA, ENGLAND, ROMANIA, BULGARIA, AUSTRALIA, POLAND, FEDERAL_RESERVE].map(({ name }) => name),
    listDateOf('CZ'),
    OWN_BANK,
  ]);
  return { required: [...required], optional: [...new Set([...banksByLabel.keys(), ...optional])].filter((text) => !required.has(text)) };
}
