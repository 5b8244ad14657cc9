// ISO 20022 messages that are generated from their schemas' types, and read as leaves, without the layouts' tables or our XML writer.
import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import schemaTypes from '../formats/iso/data/types.json';
import type { Particle, SchemaType, SchemaTypes } from '../syntax/xml/schema';
import { germanIban } from './files';

const TYPES = schemaTypes as unknown as SchemaTypes;

interface Node {
  name: string;
  text?: string;
  currency?: string;
  children?: Node[];
}

const figure = fc.integer({ min: 100, max: 9_999_999 }).map((cents) => String(cents).replace(/..$/, '.$&'));
const day = fc.integer({ min: 11, max: 28 }).map((date) => `2027-01-${date}`);

function textOf(typeName: string, { codes, base, pattern, maxLength = 35, fractionDigits }: SchemaType): fc.Arbitrary<string> {
  if (codes) return fc.constantFrom(...codes);
  if (typeName.startsWith('IBAN')) return fc.nat(99_999).map(germanIban);
  if (typeName.includes('BIC')) return fc.constantFrom('COBADEFFXXX', 'ABNANL2A', 'GIBAATWW');
  if (typeName.includes('Currency')) return fc.constantFrom('EUR', 'USD');
  if (typeName === 'ExternalServiceLevel1Code') return fc.constantFrom('SEPA', 'URGP', 'SDVA', 'NURG');
  if (pattern) return fc.stringMatching(new RegExp(`^${pattern.replaceAll('\\-', '-').replace('+-]', '+]')}$`));
  if (base === 'boolean') return fc.constantFrom('true', 'false');
  if (base === 'decimal') return fractionDigits === 0 ? fc.nat(999).map(String) : figure;
  if (base === 'date') return fc.tuple(day, fc.constantFrom('', '', '+01:00')).map((parts) => parts.join(''));
  if (base === 'dateTime') return day.map((date) => `${date}T10:15:00`);
  return fc.string({ unit: fc.constantFrom(...'ABCDKMxyz47é&<'), minLength: Math.min(maxLength, 3), maxLength: Math.min(maxLength, 9) });
}

/** Each optional element is there once in `rarity` times. */
export function messagesOf(id: string, root: string, rootType: string, rarity: number): fc.Arbitrary<string> {
  const contents = new Map<string, fc.Arbitrary<Omit<Node, 'name'>>>();
  const one = ([name, type]: Particle): fc.Arbitrary<Node> => contentOf(type).map((content) => ({ name, ...content }));
  const some = (particle: Particle): fc.Arbitrary<Node[]> => {
    const [name, , min, max] = particle;
    const present = fc.array(one(particle), { minLength: 1, maxLength: max === 1 ? 1 : 2 });
    return min > 0 || name === 'Nm' ? present : fc.oneof({ arbitrary: fc.constant<Node[]>([]), weight: rarity - 1 }, present);
  };

  function made(typeName: string): fc.Arbitrary<Omit<Node, 'name'>> {
    const type = TYPES[typeName] ?? {};
    if (type.any) return fc.constant({ children: [{ name: 'Note', text: 'supplement' }] });
    if (type.choice) return fc.oneof(...type.choice.map(one)).map((child) => ({ children: [child] }));
    if (type.attributes) return fc.record({ text: figure, currency: fc.constantFrom('EUR', 'USD') });
    if (!type.sequence) return fc.record({ text: textOf(typeName, type) });
    const all = fc.tuple(...type.sequence.map(some)).map((lists) => lists.flat());
    // An empty element says nothing, so it gets one of its children.
    const spare = fc.oneof(...type.sequence.map(one));
    return all.chain((children) => (children.length > 0 ? fc.constant({ children }) : spare.map((child) => ({ children: [child] }))));
  }

  function contentOf(typeName: string): fc.Arbitrary<Omit<Node, 'name'>> {
    const content = contents.get(typeName) ?? made(typeName);
    contents.set(typeName, content);
    return content;
  }

  return one([root, rootType, 1, 1]).map(
    (message) => `<Document xmlns="urn:iso:std:iso:20022:tech:xsd:${id}">${spelt(message, message)}</Document>`,
  );
}

const rowsIn = (node: Node): Node[] => (node.name.endsWith('TxInf') ? [node] : (node.children ?? []).flatMap(rowsIn));
const amountIn = ({ text, children = [] }: Node): string | undefined =>
  text ?? children.filter(({ name }) => /^(Instd|Eqvt)?Amt$/.test(name)).map(amountIn)[0];

/** `scope` is the message or the group, whose control figures are made right. */
function spelt(node: Node, scope: Node): string {
  const { name, currency, children } = node;
  let text = node.text?.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  if (name === 'NbOfTxs') text = String(rowsIn(scope).length);
  if (name === 'CtrlSum')
    text = String(rowsIn(scope).reduce((sum, row) => sum + BigInt(amountIn(row)?.replace('.', '') ?? 0), 0n)).replace(/..$/, '.$&');
  const content = text ?? children?.map((child) => spelt(child, name === 'PmtInf' ? node : scope)).join('');
  return `<${name}${currency ? ` Ccy="${currency}"` : ''}>${content}</${name}>`;
}

/** The texts and attributes within a message's element, by paths such as `PmtInf[2]/Dbtr/Nm`. */
export function leavesOf(xml: string): Map<string, string> {
  const leaves = new Map<string, string>();
  const open: { step: string; counts: Map<string, number> }[] = [];
  const path = (): string =>
    open
      .slice(2)
      .map(({ step }) => step)
      .join('/');
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const count = (open.at(-1)?.counts.get(name) ?? 0) + 1;
    open.at(-1)?.counts.set(name, count);
    open.push({ step: count > 1 ? `${name}[${count}]` : name, counts: new Map() });
    if (attributes.Ccy) leaves.set(`${path()}@Ccy`, attributes.Ccy);
  });
  parser.on('text', (text) => void (text.trim() && leaves.set(path(), text.trim())));
  parser.on('closetag', () => void open.pop());
  parser.write(xml).close();
  return leaves;
}
