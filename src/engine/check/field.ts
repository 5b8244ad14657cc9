import { word } from '../../messages/translate';
import type { Field } from '../../model/field';
import { error, offeredFix, safeFix, warning, type Fault, type Fix } from '../../model/finding';
import { characterName } from '../../model/invisible';
import { toUnits } from '../../model/money';
import { ACCOUNT_FACTS, PARTIES, partyFactOf, partyRole, type Party } from '../../model/payment';
import type { FieldRule, Verdict } from '../../model/rule';
import { composed } from '../../model/text';
import { mayRefuse } from '../../rules/characters';
import { bicOfIban, isIban, looksLikeIban } from '../../rules/iban';
import { transliterate } from '../../rules/transliteration';
import { cutFix } from '../../rules/types';
import { UNDECODABLE } from '../../syntax/encoding/code-pages';
import type { CheckedField } from '../document/schema';
import type { RecordView } from '../document/view';

const CHARACTER_REFUSALS: readonly string[] = ['outside-code-page', 'holds-separator', 'control-character'];

export function faultOf(rule: Pick<FieldRule, 'id' | 'severity' | 'source'>, verdict: Verdict): Fault | undefined {
  if (!verdict) return undefined;
  return { rule: rule.id, severity: rule.severity, source: rule.source, ...(verdict === true ? undefined : verdict) };
}

export function isSameFigure(stated: string, expected: string): boolean {
  if (stated === expected) return true;
  // Much sooner told than by exact arithmetic.
  if (Number(stated) !== Number(expected)) return false;
  const units = toUnits(stated);
  return units !== undefined && units === toUnits(expected);
}

function controlFault({ key, control }: Field, stated: string, row: RecordView): Fault | undefined {
  if (!control || control.customary) return undefined;
  const { outline, schema } = row.document;
  const { positionsAsked } = outline;
  const expected = control.expected(row);
  // When rows move, their numbers are checked by themselves, so the rest of the row need not be checked again.
  if (key === schema.rowNumber?.key) outline.positionsAsked = positionsAsked;
  if (expected === undefined || isSameFigure(stated, expected)) return undefined;
  return { rule: control.rule, severity: control.severity, params: { stated, expected }, fix: offeredFix(expected) };
}

const withReplacements = (value: string, row: RecordView): string =>
  row.document.context.replacements?.reduce((text, { from, to }) => (from ? text.split(from).join(to) : text), value) ?? value;

function replacementFault(value: string, row: RecordView): Fault | undefined {
  const rule = row.document.context.replacements?.find(({ from }) => from !== '' && value.includes(from));
  return rule && warning('own-replacement', { params: { ...rule }, fix: safeFix(withReplacements(value, row)) });
}

/** A name or an address is in its party's language. Any other text is the client's, and is written for the other side. */
function countriesBehind({ key }: Field, row: RecordView): (string | undefined)[] {
  const [own] = row.document.schema.rolesOf(key).map(partyFactOf).find(Boolean) ?? [];
  const countryOf = (party: Party): string => {
    const account = row.role(partyRole(party, 'account'));
    return (
      row.role(partyRole(party, 'country')) ||
      (looksLikeIban(account) ? account.slice(0, 2) : row.role(partyRole(party, 'bic')).slice(4, 6))
    );
  };
  return own ? [countryOf(own), row.country, countryOf('client')] : [row.country, countryOf('client'), countryOf('counterparty')];
}

/** The text in characters that both the bank and the file take, or nothing where it has them or cannot be spelt in them. */
export function respeltText(field: CheckedField, text: string, row: RecordView): string | undefined {
  const { codec, form } = row.document.storage;
  const allowed = (part: string): boolean =>
    !field.characters?.refused.test(part) &&
    !CHARACTER_REFUSALS.includes(codec.refuses(field, field.type.write(part, row) ?? part, form)?.rule ?? '');
  const wanted = field.type.kind === 'text' ? withReplacements(text, row) : text;
  const result = (allowed(wanted) ? wanted : transliterate(wanted, allowed, ...countriesBehind(field, row))) || undefined;
  return result === text ? undefined : result;
}

function respelt(field: CheckedField, value: string, row: RecordView): Fix | undefined {
  const { kind } = field.type;
  if (kind !== 'text' && (kind !== 'identifier' || row.document.schema.statesFact(field.key, ACCOUNT_FACTS))) return undefined;
  const result = respeltText(field, value, row);
  return result === undefined ? undefined : (kind === 'text' ? safeFix : offeredFix)(result);
}

/** By itself, a no-break space cannot be seen either. */
const shownAlone = (character: string): string => (/\s/.test(character) ? `⟨${characterName(character)}⟩` : character);

function characterFault(field: CheckedField, value: string, row: RecordView): Fault | undefined {
  const set = field.characters;
  if (!set?.refused.test(value)) return undefined;
  const refused = [...new Set(value)].filter((character) => character !== '\n' && set.refused.test(character));
  if (refused.length === 0) return undefined;
  const characters = refused.map((character) => (character === ' ' ? word('space') : shownAlone(character))).join(' ');
  const details = { params: { characters, set: set.name }, marks: refused.join(''), fix: respelt(field, value, row) };
  return set.severity === 'error' ? error('characters', details) : warning('characters-replaced', details);
}

function missingFault(field: CheckedField, row: RecordView): Fault | undefined {
  if (field.need === 'optional') return undefined;
  const known = field.control ? field.control.expected(row) : typeof field.initial === 'function' ? field.initial(row) : field.initial;
  if (field.control && known === undefined) return undefined;
  const fix = known ? offeredFix(known) : undefined;
  return field.need === 'required' ? error('required', { fix }) : warning('expected', { fix });
}

/** A missing or broken BIC can be had from the same party's IBAN. Only filling in a missing one overrules nothing. */
export function bicFix(field: Field, row: RecordView): Fix | undefined {
  const roles = row.document.schema.rolesOf(field.key);
  const party = PARTIES.find((candidate) => roles.includes(partyRole(candidate, 'bic')));
  const account = party ? row.role(partyRole(party, 'account')) : '';
  const bic = account && isIban(account) ? bicOfIban(account) : undefined;
  return bic && bic !== row.value(field.key) ? { safe: !row.has(field.key), value: bic } : undefined;
}

/** The first error in a field, or else its first warning. */
export function checkField(field: CheckedField, text: string, row: RecordView): Fault | undefined {
  if (text === '') return missingFault(field, row);
  const isInSet = field.characters !== null && !mayRefuse(field.characters, text);
  if (!isInSet && UNDECODABLE.test(text)) return error('undecodable', { params: { encoding: row.document.storage.form.encoding } });
  // Such a text has no accent to join to its letter.
  const value = isInSet && field.type.read === composed ? text : field.type.read(text, row);
  if (value === '') return field.control ? controlFault(field, '0', row) : (missingFault(field, row) ?? field.type.check(text, row));

  let found = field.type.check(text, row);
  if (found?.severity === 'error' || value === undefined) return found;
  const outside = isInSet && value === text ? undefined : characterFault(field, value, row);
  if (outside?.severity === 'error') return outside;
  found ??= outside ?? (field.type.kind === 'text' ? replacementFault(value, row) : undefined);
  for (const rule of field.rules) {
    if (found && rule.severity === 'warning') break;
    const fault = faultOf(rule, rule.test(value, row));
    if (fault?.severity === 'error') return fault;
    found ??= fault;
  }
  return controlFault(field, value, row) ?? found;
}

/** Why text that the file did not have cannot be written into it. */
export function unwritable(field: CheckedField, text: string, row: RecordView): Fault | undefined {
  const { codec, form } = row.document.storage;
  const refusal = field.part === 'file-name' ? undefined : codec.refuses(field, text, form);
  if (!refusal) return undefined;
  const value = field.type.read(text, row) ?? text;
  if (CHARACTER_REFUSALS.includes(refusal.rule)) return { ...refusal, blocking: true, fix: refusal.fix ?? respelt(field, value, row) };
  // The field's own rule says it better than "no room", and may have a fix.
  const own = checkField(field, text, row);
  if (refusal.rule === 'too-wide' && own?.severity === 'error') return { ...own, blocking: true };
  const room = refusal.rule === 'too-wide' && field.type.kind === 'text' ? Number(refusal.params?.max) : 0;
  return { ...refusal, blocking: true, fix: refusal.fix ?? (room ? cutFix(value, room) : undefined) };
}
