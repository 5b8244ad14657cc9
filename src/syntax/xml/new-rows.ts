import type { Values } from '../../model/record';
import { perKeys } from '../../speed/per-keys';
import { rowTemplate } from '../../speed/row-template';
import { escapeAttribute, escapeText, type XmlElement } from './element';
import type { XmlLevel, XmlStructure } from './records';

type Speller = (values: Values) => string;

/** Spells the rows that the file did not have. Rows with values in the same places differ in nothing else, so `write` sees one of them. */
export function newRowSpeller({ placeOf }: XmlStructure, level: XmlLevel, write: (element: XmlElement) => string): Speller {
  /** By a row's keys, and then by those of its values that are not in their usual places. */
  const templatesFor = perKeys(() => new Map<string, Speller>());
  const templateLike = (values: Values): Speller =>
    rowTemplate((markFor) =>
      write(level.build(values, false, (key, path) => markFor({ key, escape: path.includes('@') ? escapeAttribute : escapeText }))),
    );
  return (values) => {
    let unusual = level.nameFor(values);
    for (const key in values) {
      const place = values[key] ? placeOf?.(key, values) : '';
      if (place !== undefined) unusual += `${key}\0${place}\0`;
    }
    const templates = templatesFor(values);
    let spell = templates.get(unusual);
    if (!spell) templates.set(unusual, (spell = templateLike(values)));
    return spell(values);
  };
}
