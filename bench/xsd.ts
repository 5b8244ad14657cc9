// xmllint needs an XSD. This writes one from the content models that were extracted from the standard's own.
import { SCHEMA_TYPES, type Message } from '../src/formats/iso/message';
import { escapeAttribute } from '../src/syntax/xml/element';
import { particlesOf, type SchemaType } from '../src/syntax/xml/schema';

const FACETS = ['minLength', 'maxLength', 'pattern', 'totalDigits', 'fractionDigits', 'minInclusive'] as const;

function simpleType(name: string, type: SchemaType): string {
  const facets = [
    ...FACETS.flatMap((facet) => (type[facet] === undefined ? [] : `<xs:${facet} value="${escapeAttribute(String(type[facet]))}"/>`)),
    ...(type.codes ?? []).map((code) => `<xs:enumeration value="${code}"/>`),
  ];
  return `<xs:simpleType name="${name}"><xs:restriction base="xs:${type.base ?? 'string'}">${facets.join('')}</xs:restriction></xs:simpleType>`;
}

function definition(name: string, type: SchemaType): string {
  const complex = (content: string): string => `<xs:complexType name="${name}">${content}</xs:complexType>`;
  if (type.attributes) {
    const attributes = Object.entries(type.attributes).map(([key, of]) => `<xs:attribute name="${key}" type="${of}" use="required"/>`);
    const extension = `<xs:extension base="${name}_Value">${attributes.join('')}</xs:extension>`;
    return simpleType(`${name}_Value`, type) + complex(`<xs:simpleContent>${extension}</xs:simpleContent>`);
  }
  if (!type.sequence && !type.choice) return simpleType(name, type);
  const group = type.choice ? 'xs:choice' : 'xs:sequence';
  const elements = particlesOf(type).map(
    ([element, of, min, max]) => `<xs:element name="${element}" type="${of}" minOccurs="${min}" maxOccurs="${max || 'unbounded'}"/>`,
  );
  return complex(`<${group}>${elements.join('')}</${group}>`);
}

export function xsdOf({ id, type, elements }: Message): string {
  const types = new Map<string, SchemaType>([['Document', { sequence: [[elements.file, type, 1, 1]] }]]);
  for (const known of types.values()) {
    for (const name of [...particlesOf(known).map(([, of]) => of), ...Object.values(known.attributes ?? {})])
      types.set(name, SCHEMA_TYPES[name] ?? {});
  }
  const namespace = `urn:iso:std:iso:20022:tech:xsd:${id}`;
  return [
    `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns="${namespace}" targetNamespace="${namespace}" elementFormDefault="qualified">`,
    '<xs:element name="Document" type="Document"/>',
    ...Array.from(types, ([name, known]) => definition(name, known)),
    '</xs:schema>',
  ].join('\n');
}
