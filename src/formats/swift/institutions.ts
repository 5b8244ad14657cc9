import { defineRule } from '../../messages/define-rule';
import { numbered, numberedKeys, optional, type Fields } from '../../model/field';
import { error, type Fault } from '../../model/finding';
import type { RoleCodec } from '../../model/layout';
import type { Party } from '../../model/payment';
import type { Values } from '../../model/record';
import type { Row } from '../../model/row';
import { fieldRule, type RecordRule } from '../../model/rule';
import { wrapLines } from '../../rules/codecs';
import { matching } from '../../rules/common';
import { bicMatchesIban } from '../../rules/iban';
import { bic, identifier, text } from '../../rules/types';
import { linesInto, linesOf, textsOf, withTexts, type TagCodec } from '../../syntax/tags';
import { barredWith, hasAny, plainStart } from './fields';
import { optionLacks, optionSurplus, SWIFT_PATTERN, unlike } from './options';

/** A bank in a payment's chain: an account or a clearing code, then a BIC (option A), a place (B), nothing (C) or a name and address (D). */
export interface Institution {
  keys: { code: string; bic: string; lines: readonly string[] };
  fields: Fields;
  tag: TagCodec;
  rule: RecordRule;
  isGiven(row: Row): boolean;
}

export const SWIFT_PARTY_IDENTIFIER = defineRule('swift-party-identifier', {
  title: 'Slash missing',
  sentence: 'The {{field}} must start with a slash, or with two before a clearing code, as in //SC200000. Correct it.',
  concern: 'form',
});

const SWIFT_OPTION = defineRule('swift-option', {
  title: 'Wrong form of field',
  sentence: 'This type of message has no field {{name}}. Name the bank by its BIC.',
});

function optionFault(name: string, { code, bic, lines }: Institution['keys'], values: Values): Fault | undefined {
  const option = name.slice(-1);
  const demanded = { A: bic, C: code, D: lines[0] }[option];
  const surplus = { B: lines[1], C: lines[0] }[option];
  if (demanded && !values[demanded]) return optionLacks(name, demanded);
  return surplus && values[surplus] ? optionSurplus(name, surplus) : undefined;
}

/** Only a mark of debit or credit may stand before a slash and 34 characters. */
const codeFits = fieldRule(SWIFT_PATTERN, 'error', (code) => code.length > 35 && !/^\/[A-Z]\//.test(code) && unlike('/C/12345678'));

/** `options` are the letters that the message type allows; `accountKey` names the customer's account at this bank. */
export function institution(key: string, label: string, number: string, options: string, accountKey?: string): Institution {
  const keys = { code: `${key}Code`, bic: `${key}Bic`, lines: numberedKeys(key, 4) };
  const anyOption = `:${number}a:`;

  // prettier-ignore
  const fields: Fields = {
    [keys.bic]:  optional(`${label}: BIC`, `:${number}A:`, bic(), { rules: accountKey ? [bicMatchesIban(accountKey)] : [] }),
    [keys.code]: optional(`${label}: clearing code or account`, anyOption, identifier(37), { rules: [matching(SWIFT_PARTY_IDENTIFIER, /^\/./), codeFits] }),
    ...numbered(key, 4, (line) => optional(line === 1 ? `${label}: name` : `${label}: address ${line - 1}`, `:${number}D:`, text(35), { rules: [plainStart] })),
  };

  const tag: TagCodec = {
    names: [...'ABCD'].map((option) => number + option),
    keys: Object.keys(fields),
    read(tags) {
      const [name = '', lines] = [tags[0]?.name, linesOf(tags)];
      const texts = {
        [keys.code]: lines[0]?.startsWith('/') ? lines.shift() : undefined,
        [keys.bic]: name.endsWith('A') ? lines.shift() : undefined,
      };
      const reading = withTexts(linesInto(keys.lines, lines, name), texts);
      if (tags.length > 1) return { ...reading, faults: [error('repeated-field', { field: keys.lines[0], params: { name: anyOption } })] };
      if (options.includes(name.slice(-1))) {
        const fault = optionFault(name, keys, reading.values);
        return fault ? { ...reading, faults: [...(reading.faults ?? []), fault] } : reading;
      }
      return { ...reading, faults: [error(SWIFT_OPTION, { field: keys.bic, params: { name: `:${name}:` } })] };
    },
    write(values, [previous]) {
      const lines = textsOf(keys.lines, values).filter(Boolean);
      const isPlace = lines.length === 1 && previous?.name.endsWith('B');
      const codeAlone = [...'CB'].find((letter) => options.includes(letter)) ?? 'D';
      const option = values[keys.bic] ? 'A' : lines.length === 0 ? codeAlone : isPlace ? 'B' : 'D';
      return [{ name: number + option, lines: [...textsOf([keys.code, keys.bic], values), ...lines] }];
    },
  };

  const rule = barredWith(`${key}1`, 'its BIC', (row) => row.has(keys.bic));
  return { keys, fields, tag, rule, isGiven: (row) => hasAny(row, tag.keys) };
}

/** The two letters that stand before a country's national bank codes. */
const CLEARING_SYSTEMS: Readonly<Record<string, string>> = {
  ...Object.fromEntries('AT AU CN ES GR HK IE IN IT NZ PL PT RU ZA'.split(' ').map((country) => [country, country])),
  CA: 'CC',
  CH: 'SW',
  DE: 'BL',
  GB: 'SC',
  US: 'FW',
};

/** The party's bank is written as `usual`, and read from `other` where a row has that. Only option D has room for a name. */
export const institutionRoles = (
  party: Party,
  usual: Institution,
  { other, byName }: { other?: Institution; byName?: boolean },
): RoleCodec => ({
  roles: [`${party}.bic`, `${party}.bank`, `${party}.bankCountry`, `${party}.bankName`, `${party}.bankAddress`],
  keys: [...usual.tag.keys, ...(other?.tag.keys ?? [])],
  read(row) {
    const { keys } = other?.isGiven(row) ? other : usual;
    const [, system, code] = /^\/\/([A-Z]{2})(\w+)/.exec(row.value(keys.code)) ?? [];
    const country = Object.keys(CLEARING_SYSTEMS).find((candidate) => CLEARING_SYSTEMS[candidate] === system);
    const [name, ...address] = keys.lines.map((key) => row.value(key));
    return {
      [`${party}.bic`]: row.value(keys.bic),
      [`${party}.bank`]: country && code,
      [`${party}.bankCountry`]: country,
      [`${party}.bankName`]: name,
      [`${party}.bankAddress`]: address.filter(Boolean).join('\n'),
    };
  },
  write(payment) {
    const { keys } = usual;
    const [ownBic, bank, name] = [payment[`${party}.bic`], payment[`${party}.bank`], payment[`${party}.bankName`]];
    const system = CLEARING_SYSTEMS[payment[`${party}.bankCountry`] ?? ''];
    // An IBAN holds the national code already.
    const code = system && bank && !payment[`${party}.iban`] ? `//${system}${bank}` : undefined;
    const lines = byName && name && !ownBic ? wrapLines(`${name}\n${payment[`${party}.bankAddress`] ?? ''}`.trim(), 35, 4) : [];
    return { [keys.bic]: ownBic, [keys.code]: code, ...Object.fromEntries(keys.lines.map((key, index) => [key, lines[index]])) };
  },
});
