// Extracts the content models of ISO 20022 messages: `npx tsx scripts/iso20022-types.ts pain.001.001.03.xsd ...`
// A type's name means the same in every message, so they share one table.
import fs from 'node:fs';
import { findElement, parseStrictly, type XmlElement } from '../src/syntax/xml/element';
import type { Particle, SchemaType } from '../src/syntax/xml/schema';

const OUTPUT = 'src/formats/iso/data/types.json';
const NUMERIC_FACETS = ['minLength', 'maxLength', 'totalDigits', 'fractionDigits', 'minInclusive'];

const find = (element: XmlElement, name: string): XmlElement | undefined => findElement(element, (child) => child.name === name);

function particleOf({ attributes: { name = '', type = '', minOccurs = '1', maxOccurs = '1' } }: XmlElement): Particle {
  return [name, type, Number(minOccurs), maxOccurs === 'unbounded' ? 0 : Number(maxOccurs)];
}

function simpleType(restriction: XmlElement): SchemaType {
  const values = (name: string): string[] =>
    restriction.children.filter((facet) => facet.name === name).map((facet) => facet.attributes.value ?? '');
  const numbers = NUMERIC_FACETS.flatMap((name) => values(name).map((value) => [name, Number(value)]));
  const codes = values('enumeration');
  return {
    base: restriction.attributes.base?.replace('xs:', ''),
    ...Object.fromEntries(numbers),
    pattern: values('pattern')[0],
    codes: codes.length ? codes : undefined,
  };
}

function typeOf(definition: XmlElement, schema: XmlElement): SchemaType {
  const [restriction, extension, choice] = [find(definition, 'restriction'), find(definition, 'extension'), find(definition, 'choice')];
  if (restriction) return simpleType(restriction);
  if (find(definition, 'any')) return { any: true };
  const base = extension && schema.children.find((other) => other.attributes.name === extension.attributes.base);
  if (base)
    return {
      ...typeOf(base, schema),
      attributes: Object.fromEntries(extension.children.map(({ attributes }) => [attributes.name, attributes.type])),
    };
  return choice ? { choice: choice.children.map(particleOf) } : { sequence: find(definition, 'sequence')?.children.map(particleOf) };
}

const types = new Map<string, string>();
for (const path of process.argv.slice(2)) {
  const top = parseStrictly(fs.readFileSync(path, 'utf8'));
  const schema = 'offset' in top ? undefined : find(top, 'schema');
  if (!schema) throw new Error(`${path} is not an XML schema`);
  for (const definition of schema.children) {
    const { name = '' } = definition.attributes;
    if (!definition.name.endsWith('Type') || name === 'Document') continue;
    const type = JSON.stringify(typeOf(definition, schema));
    if ((types.get(name) ?? type) !== type) console.warn(`${name} differs in ${path}; the first is kept`);
    else types.set(name, type);
  }
}
const lines = [...types].sort().map(([name, type]) => `"${name}":${type}`);
fs.writeFileSync(OUTPUT, `{\n${lines.join(',\n')}\n}\n`);
