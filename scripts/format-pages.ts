// Writes docs/formats from the layouts' tables. With --check it only says whether the pages are current.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { rulesOf, type ListedRule } from '../src/engine/check/rule-list';
import { schemaOf } from '../src/engine/document/schema';
import { BUILT_IN } from '../src/formats';
import { UNSUPPORTED } from '../src/formats/unsupported';
import { findingTitle } from '../src/messages/translate';
import type { Field, FieldType } from '../src/model/field';
import { titleOf, type Layout } from '../src/model/layout';

const FOLDER = 'docs/formats';
const GENERATED = '<!-- Generated from the layouts by `npm run docs`. -->';
const LEVEL_TITLES = { file: 'File header', section: 'Section', group: 'Group', row: 'Row' };
const CODES_LISTED = 15;

const escaped = (text: string): string => text.replace(/[|<*_]/g, '\\$&');
const table = (headings: readonly string[], rows: readonly (readonly string[])[]): string =>
  [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
const section = (title: string, content: string): string[] => (content ? [`## ${title}`, content] : []);
const bullets = (items: readonly string[]): string => [...new Set(items)].map((item) => `- ${item}`).join('\n');

function typeText({ kind, max, pattern, codes }: FieldType): string {
  const list = Object.keys(codes ?? {});
  const takes = list.length > CODES_LISTED ? `one of ${list.length}` : list.join(', ') || pattern;
  return escaped(
    [kind, takes, !codes && max !== undefined && kind !== 'date' && !pattern?.includes('digits') && `max ${max}`]
      .filter(Boolean)
      .join(', '),
  );
}

const ruleText = ({ id, severity }: Pick<ListedRule, 'id' | 'severity'>): string =>
  `${findingTitle(id)}${severity === 'warning' ? ' (warning)' : ''}`;

function fieldTable(layout: Layout, fields: readonly Field[]): string {
  const rules = rulesOf(layout).filter(({ variant }) => !variant);
  const rows = fields.map(({ key, label, name, at, part, type, need, control }) => {
    const checks = [...rules.filter(({ field }) => field === key), ...(control ? [{ id: control.rule, severity: control.severity }] : [])];
    const place = [name, typeof at === 'number' && `at ${at}`, part && `in the ${part.replace('-', ' ')}`].filter(Boolean).join(', ');
    return [
      label,
      `\`${key}\``,
      escaped(place),
      typeText(type),
      need,
      schemaOf(layout).field(key)?.role ?? '',
      [...new Set(checks.map(ruleText))].join('; '),
    ];
  });
  return rows.length > 0 ? table(['Field', 'Key', 'In the file', 'Type', 'Need', 'Role', 'Also checked for'], rows) : '';
}

function variantSections(layout: Layout): string[] {
  const labelOf = (key: string | undefined): string => schemaOf(layout).field(key ?? '')?.label ?? '';
  return Object.values(layout.variants ?? {}).flatMap(({ title, fields = {}, rules = [], characters }) => {
    const ofFields = Object.entries(fields).flatMap(([key, { need, type, rules: own = [], characters: set }]) => {
      const differences = [need, type && typeText(type), set?.name, ...own.map(ruleText)].filter(Boolean);
      return labelOf(key) && differences.length > 0 ? [`${labelOf(key)}: ${differences.join('; ')}`] : [];
    });
    const ofRecords = rules.map((rule) => [labelOf(rule.field), ruleText(rule)].filter(Boolean).join(': '));
    return section(`In ${title}`, bullets([...(characters ? [`Text: ${characters.name}`] : []), ...ofFields, ...ofRecords]));
  });
}

function pageOf(layout: Layout): string {
  const { id, kind, direction, source, syntax, characters, maxRows, inferred, legacy, settings = {} } = layout;
  const schema = schemaOf(layout);
  const packed = schema.codecs.flatMap(({ roles }) => roles);
  const facts = [
    `Id \`${id}\`; ${kind}; ${direction === 'both' ? 'upload and download' : direction}`,
    `Source: ${[source.document, source.edition].filter(Boolean).join(', ')}`,
    inferred ? `**Inferred.** ${inferred}` : 'Documented',
    legacy && `**Legacy.** ${legacy}`,
    `Stored as ${syntax.family} (\`${layout.extension}\`), in ${syntax.encodings.join(', ')}${layout.naming ? ', under a prescribed name' : ''}`,
    characters && `Text: ${characters.name}${characters.severity === 'warning' ? ' (others warn)' : ''}`,
    maxRows && `At most ${maxRows} rows`,
    layout.implies &&
      Object.keys(layout.implies).length > 0 &&
      `Implied: ${Object.entries(layout.implies)
        .map((pair) => pair.join(' = '))
        .join(', ')}`,
    packed.length > 0 && `Roles that are worked out from fields: ${[...new Set(packed)].join(', ')}`,
    ...Object.entries(settings).map(
      ([key, { label, choices }]) =>
        `Setting \`${key}\`, ${label}: ${Object.entries(choices)
          .map(([value, meaning]) => `\`${value}\` (${meaning})`)
          .join(', ')}`,
    ),
  ];
  return [
    `# ${titleOf(layout)}`,
    GENERATED,
    bullets(facts.filter((fact) => typeof fact === 'string')),
    ...schema.levels.flatMap((level) => section(LEVEL_TITLES[level], fieldTable(layout, schema.fieldsAt[level]))),
    ...section(
      'Across fields and rows',
      bullets(
        rulesOf(layout)
          .filter(({ field, variant }) => !field && !variant)
          .map(ruleText),
      ),
    ),
    ...variantSections(layout),
    ...section('What the document leaves open', bullets(layout.assumptions ?? [])),
  ].join('\n\n');
}

function indexOf(layouts: readonly Layout[]): string {
  const rows = layouts.map(({ id, kind, direction, inferred, legacy, ...layout }) => [
    `[\`${id}\`](${id}.md)`,
    titleOf(layout),
    kind,
    direction,
    [inferred && 'inferred', legacy && 'legacy'].filter(Boolean).join(', '),
  ]);
  return [
    '# Formats',
    GENERATED,
    'Each page lists the fields and the rules of one format. Every field is also checked against its type, and every file against its syntax: ' +
      'line lengths, quoting, tags, and for ISO 20022 orders the schema. `batchdesk example ID -o DIR/` writes a valid file.',
    table(['Id', 'Format', 'Kind', 'Direction', 'Note'], rows),
    ...section(
      'Not supported',
      `The banks’ documents name these without saying how they are laid out.\n\n${bullets(UNSUPPORTED.map((pair) => pair.join(': ')))}`,
    ),
  ].join('\n\n');
}

const layouts = BUILT_IN.layouts.toSorted((one, other) => (one.id < other.id ? -1 : 1));
const pages = new Map([
  ['README.md', `${indexOf(layouts)}\n`],
  ...layouts.map((layout) => [`${layout.id}.md`, `${pageOf(layout)}\n`] as const),
]);

mkdirSync(FOLDER, { recursive: true });
const isCurrent = (name: string): boolean =>
  existsSync(`${FOLDER}/${name}`) && readFileSync(`${FOLDER}/${name}`, 'utf8') === pages.get(name);
const stale = [...new Set([...pages.keys(), ...readdirSync(FOLDER)])].filter((name) => !isCurrent(name));

if (!process.argv.includes('--check')) {
  for (const name of stale) {
    const page = pages.get(name);
    if (page === undefined) rmSync(`${FOLDER}/${name}`);
    else writeFileSync(`${FOLDER}/${name}`, page);
  }
} else if (stale.length > 0) {
  console.error(`Run \`npm run docs\`. These pages are out of date: ${stale.join(', ')}`);
  process.exitCode = 1;
}
