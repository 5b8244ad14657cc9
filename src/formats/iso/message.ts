import { defineRule } from '../../messages/define-rule';
import type { Message as Version } from '../../model/edition';
import { error, warning, type Fault } from '../../model/finding';
import type { Sample, Syntax } from '../../model/syntax';
import { adaptiveXml, findElement, xml, type SchemaTypes, type XmlElement, type XmlOptions } from '../../syntax/xml';
import types from './data/types.json';
import { otherVersionIn, shapeIn, versionReadBy, type OtherVersion } from './other-versions';

export const ISO = 'ISO 20022';
export const SCHEMA_TYPES = types as unknown as SchemaTypes;

export interface Message extends Version {
  /** Where its types are not the standard's own. */
  types?(): SchemaTypes;
}

export const typesOf = (message: Message): SchemaTypes => message.types?.() ?? SCHEMA_TYPES;

const namespaceOf = (id: string): string => `urn:iso:std:iso:20022:tech:xsd:${id}`;
export const envelopeOf = (id: string): string => `<Document xmlns="${namespaceOf(id)}">`;

/** Germany's subsets change the variant, `pain.001.003.03`; Switzerland's and Austria's have namespaces of their own. */
function isNamespaceOf(id: string, namespace: string): boolean {
  const plain = namespace.replace(/(pain\.\d{3})\.00[23]\./, '$1.001.');
  return plain.startsWith('urn:iso') ? plain === namespaceOf(id) : plain.includes(id);
}

const declarationsOf = (element: XmlElement): string[] =>
  Object.entries(element.attributes).flatMap(([name, value]) => (/^xmlns(:|$)/.test(name) ? value : []));

/** The schema gives `Document` no attribute: it takes only namespaces, and a schema's location under a prefix that is declared. */
function strayAttribute(document: XmlElement, root: XmlElement): string | undefined {
  const isDeclared = (prefix: string): boolean => [document, root].some(({ attributes }) => `xmlns:${prefix}` in attributes);
  return Object.keys(document.attributes).find((name) => {
    const [prefix = '', local] = name.split(':');
    return prefix !== 'xmlns' && !(local && isDeclared(prefix));
  });
}

const ISO_NO_DOCUMENT = defineRule('iso-no-document', {
  title: 'Document element missing',
  sentence: 'The file’s content must be inside an XML element named Document. Let Batchdesk rewrite the file.',
  concern: 'form',
});

const ISO_NAMESPACE = defineRule('iso-namespace', {
  title: 'Wrong message version',
  sentence:
    'The file must name its version as {{wanted}}, or the bank will not know how to read it. Let Batchdesk rewrite the file as that version.',
  concern: 'form',
});

const ISO_ENVELOPE = defineRule('iso-envelope', {
  title: 'Message in an envelope',
  sentence: 'The message is wrapped in {{element}}, which few banks accept in an upload. Let Batchdesk rewrite the file without it.',
  concern: 'form',
});

function envelopeFaults({ id, elements }: Message, top: XmlElement): Fault[] {
  const fix = { safe: false, action: 'rewrite-file' } as const;
  const [root, document] = [top.children[0], findElement(top, (element) => element.name === 'Document')];
  if (!root || !document?.children.some((child) => child.name === elements.file)) return [error(ISO_NO_DOCUMENT, { fix })];
  if (![document, root].flatMap(declarationsOf).some((namespace) => isNamespaceOf(id, namespace)))
    return [error(ISO_NAMESPACE, { params: { wanted: namespaceOf(id) }, value: declarationsOf(document)[0], fix })];
  // A namespace that is bound only to a prefix does not reach the elements without one.
  const way = [root, document, ...document.children];
  if (document.prefixed && !way.at(-1)?.prefixed && !way.some(({ attributes }) => 'xmlns' in attributes))
    return [error(ISO_NAMESPACE, { params: { wanted: namespaceOf(id) }, fix })];
  const stray = strayAttribute(document, root);
  if (stray) return [error('xml-unexpected-element', { params: { element: `Document@${stray}` }, fix })];
  if (document.children.length > 1) return [error('xml-repeated-element', { params: { element: elements.file, max: 1 } })];
  return root === document ? [] : [warning(ISO_ENVELOPE, { params: { element: root.name }, fix })];
}

const optionsFor = (message: Message, options?: Partial<XmlOptions>): XmlOptions => ({
  encodings: ['utf-8'],
  encodingAssumed: true,
  elements: message.elements,
  envelope: envelopeOf(message.id),
  schema: {
    get types() {
      return typesOf(message);
    },
    type: message.type,
  },
  checkEnvelope: (top) => envelopeFaults(message, top),
  ...options,
});

/** A message that is sent to a bank, and so is held to its schema. */
export const messageSyntax = (message: Message, options?: Partial<XmlOptions>): Syntax => xml(optionsFor(message, options));

const OTHER_VERSION = defineRule('other-version', {
  title: 'Another version',
  sentence: 'This file is {{version}}, which few banks take. Unless yours asks for it, let Batchdesk rewrite the file as {{wanted}}.',
  concern: 'form',
});

function optionsIn(version: OtherVersion, message: Message, usual: XmlOptions): XmlOptions {
  const { name, type, element = message.elements.file, pathOf } = version;
  const stated = {
    id: name.slice(0, 15).replace(/\.00[23]\./, '.001.'),
    type: type ?? message.type,
    elements: { ...message.elements, file: element },
  };
  // The first generation has too many other elements to be written again as it is, so only a conversion upgrades it.
  const fix = type ? ({ safe: false, action: 'rewrite-file' } as const) : undefined;
  return {
    ...usual,
    elements: stated.elements,
    schema: { types: SCHEMA_TYPES, type: stated.type, ordersOnly: !type },
    placeOf(key, values) {
      const place = usual.placeOf?.(key, values);
      return place && pathOf(place);
    },
    checkEnvelope: (top) => [
      ...envelopeFaults(stated, top),
      warning(OTHER_VERSION, { params: { version: name, wanted: message.id }, fix }),
    ],
  };
}

/** For the standard itself, which reads a file of another version by that version's own schema. */
export function versionedSyntax(message: Message, options?: Partial<XmlOptions>): Syntax {
  const usual = optionsFor(message, options);
  return adaptiveXml(usual, (shape, text) => {
    const version = otherVersionIn(message, text);
    return version ? [optionsIn(version, message, usual), shapeIn(version, shape)] : [usual, shape];
  });
}

/** Where one of the elements opens, with or without a prefix; -1 if none does. */
export const offsetOf = (text: string, ...names: readonly string[]): number =>
  text.search(new RegExp(`<(?:[\\w.-]{1,40}:)?(?:${names.join('|')})[\\s>]`));

/** The text of the first `name` within the first `parent`. */
export function textWithin(text: string, parent: string, name: string): string {
  const start = offsetOf(text, parent);
  const end = start < 0 ? -1 : text.indexOf(`${parent}>`, text.indexOf('>', start));
  const within = end < 0 ? '' : text.slice(start, end);
  const at = offsetOf(within, name);
  return at < 0 ? '' : (/>([^<]*)/.exec(within.slice(at))?.[1]?.trim() ?? '');
}

/** How well a file fits a message. A version that we lack goes to the one that names its BICs alike. */
export function messageFit({ text }: Sample, message: Message, bicName: string): number {
  const { id, elements } = message;
  const start = offsetOf(text, elements.file, elements.row);
  if (start < 0) return 0;
  const version = /xmlns[^=\s]{0,41}\s*=\s*["'][^"']{0,100}?pain\.\d{3}\.\d{3}\.(\d\d)/.exec(text.slice(0, start + 200))?.[1];
  if (version === id.slice(-2) || versionReadBy(message, text)) return 0.6;
  const isNewer = offsetOf(text, 'BICFI', 'AnyBIC') >= 0 || textWithin(text, 'ReqdExctnDt', 'Dt') !== '';
  return isNewer === (bicName === 'BICFI') ? 0.45 : 0.2;
}
