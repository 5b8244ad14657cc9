// The versions of an order that we read and no longer, or not yet, write. Each is read by the table of a version that we write.
import type { Shape } from '../../model/syntax';

export interface OtherVersion {
  /** As the file names it: `pain.001.001.05`, `pain.001.003.03`, `pain.001.001.03.ch.02`. */
  name: string;
  /** It is a country's variant of the very version that we write. */
  isVariant: boolean;
  /** The schema's type of the message. The first generation has none here, and is held to no schema. */
  type?: string;
  /** The first generation names its message's element as its version. */
  element?: string;
  /** A field's path in this version. */
  pathOf(path: string): string;
}

/** By the version that we write, the numbers of those that its table reads. */
const READ_BY: Readonly<Record<string, string>> = {
  'pain.001.001.03': '02 03',
  'pain.001.001.09': '04 05 06 07 08 09 10 11 12 13',
  'pain.008.001.02': '01 02',
  'pain.008.001.08': '03 04 05 06 07 08 09 10 12',
};

type Renamings = readonly (readonly [RegExp, string])[];

const FIRST_GENERATION: Renamings = [
  [/Acct\/Id\/Othr\/Id$/, 'Acct/Id/PrtryAcct/Id'],
  [/FinInstnId\/Othr\/Id$/, 'FinInstnId/PrtryId/Id'],
  [/ClrSysMmbId\/MmbId$/, 'ClrSysMmbId/Id'],
  [/CtgyPurp\/Cd$/, 'CtgyPurp'],
  [/CdtrRefInf\/Ref$/, 'CdtrRefInf/CdtrRef'],
  [/CdtrRefInf\/Tp\/CdOrPrtry\/Cd$/, 'CdtrRefInf/CdtrRefTp/Cd'],
  [/PrvtId\/Othr\/Id$/, 'PrvtId/OthrId/Id'],
  [/PrvtId\/Othr\/SchmeNm\/Prtry$/, 'PrvtId/OthrId/IdTp'],
];

function renamingsOf(message: string, number: number, isFirst: boolean): Renamings {
  if (isFirst) return FIRST_GENERATION;
  if (message !== 'pain.001') return [];
  if (number < 8) return [[/^ReqdExctnDt\/Dt$/, 'ReqdExctnDt']];
  return number > 9 ? [[/^InstrForDbtrAgt$/, 'InstrForDbtrAgt/InstrInf']] : [];
}

const NAMESPACE = /xmlns[^=\s]{0,41}\s*=\s*["'][^"']{0,100}?((pain\.\d{3})\.00[123]\.(\d\d)(?:\.ch\.\d\d)?)/;
const LOOKED_AT = 10_000;

/** The version that a text names, where the table of `own` reads it. It may be `own` itself. */
export function versionReadBy(own: { id: string; type: string }, text: string): OtherVersion | undefined {
  const [, name = '', message = '', number = ''] = NAMESPACE.exec(text.slice(0, LOOKED_AT)) ?? [];
  if (!name || !own.id.startsWith(message) || !READ_BY[own.id]?.includes(number)) return undefined;
  const isFirst = /^pain\.(?:001\.00\d\.02|008\.00\d\.01)/.test(name);
  const renamings = renamingsOf(message, Number(number), isFirst);
  return {
    name,
    isVariant: own.id.endsWith(number),
    ...(isFirst ? { element: `${message}.001.${number}` } : { type: own.type.slice(0, -2) + number }),
    pathOf: (path) => renamings.reduce((renamed, [from, to]) => renamed.replace(from, to), path),
  };
}

export function otherVersionIn(own: { id: string; type: string }, text: string): OtherVersion | undefined {
  const version = versionReadBy(own, text);
  return version?.name === own.id ? undefined : version;
}

export function shapeIn(version: OtherVersion, shape: Shape): Shape {
  const levels = Object.entries(shape.fields).map(([level, fields]) => [
    level,
    fields.map((field) => ({ ...field, name: version.pathOf(field.name) })),
  ]);
  return { ...shape, fields: Object.fromEntries(levels) };
}
