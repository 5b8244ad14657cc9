// A document states each party twice, in one line and in parts, and may state its purpose twice. The grid has each once.
import { defineRule } from '../../../messages/define-rule';
import { numberedKeys } from '../../../model/field';
import { error, warning, type Fault } from '../../../model/finding';
import { REWRITE, type BlockOptions, type Pairs } from './block';

const PARTIES = [['Плательщик', 'payer'], ['Получатель', 'payee']] as const; // prettier-ignore
const PURPOSE = 'НазначениеПлатежа';
const PURPOSE_LINES = numberedKeys(PURPOSE, 6);

export const STATED_TWICE = defineRule('1c-stated-twice', {
  title: 'Two different values',
  sentence:
    'The file gives the {{field}} twice, as “{{value}}” and as “{{other}}”, and the bank may use either. Check it, then let Batchdesk rewrite the order.',
});

const letters = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');

function partsOf(joined = ''): { inn: string; name: string } {
  const [, inn = '', name = ''] = /^(?:ИНН\s*(\d+)(?:\s*[/\\]\s*\w{9}\b|\s*КПП\s*\w{9})?[\s,]*)?(.*)$/su.exec(joined) ?? [];
  return { inn, name };
}

/** With indirect settlement the second account is that of the party's bank. */
const isDirect = (pairs: Pairs, party: string): boolean => !pairs[`${party}2`];

function read(pairs: Pairs): Fault[] {
  const faults: Fault[] = [];
  const settle = (
    name: string,
    other: string | undefined,
    field: string,
    agree: (own: string, twin: string) => boolean,
    fault = warning,
  ): void => {
    const own = pairs[name];
    if (!own) pairs[name] = other ?? '';
    else if (other && other !== own && !agree(letters(own), letters(other)))
      faults.push(fault(STATED_TWICE, { field, params: { other }, fix: REWRITE }));
  };
  const same = (own: string, twin: string): boolean => own === twin;
  for (const [party, key] of PARTIES) {
    const { inn, name } = partsOf(pairs[party]);
    settle(`${party}1`, name, `${key}Name`, (own, twin) => twin.includes(own));
    settle(`${party}ИНН`, inn, `${key}Inn`, same);
    settle(`${party}Счет`, pairs[`${party}РасчСчет`], `${key}Account`, (own, twin) => own === twin || !isDirect(pairs, party), error);
  }
  settle(PURPOSE, PURPOSE_LINES.flatMap((name) => pairs[name] ?? []).join(' '), 'purpose', (own, twin) => own.startsWith(twin));
  return faults;
}

function write(pairs: Pairs, changed: Pairs, before: Pairs | undefined): Pairs {
  const lines: Pairs = {};
  const follow = (twin: string, text = ''): void => {
    if (!before || before[twin]) lines[twin] = text;
  };
  for (const [party] of PARTIES) {
    const [name, inn, account] = [`${party}1`, `${party}ИНН`, `${party}Счет`];
    if (name in changed || inn in changed) follow(party, [pairs[inn] && `ИНН ${pairs[inn]}`, pairs[name]].filter(Boolean).join(' '));
    if (account in changed) follow(isDirect(pairs, party) ? `${party}РасчСчет` : `${party}2`, pairs[account]);
  }
  if (before && PURPOSE in changed) for (const [index, name] of PURPOSE_LINES.entries()) follow(name, index === 0 ? pairs[PURPOSE] : '');
  return lines;
}

export const TWINS: NonNullable<BlockOptions['twins']> = {
  names: [...PARTIES.flatMap(([party]) => [party, `${party}РасчСчет`]), ...PURPOSE_LINES],
  read,
  write,
};
