// All of the page's JSX is compiled against this folder (see vite.config.ts), so that no view can show a file's text unspelt.
import { Fragment, type ElementType } from 'react';
import { spelt } from '../format';

export type Props = Readonly<Record<string, unknown>>;

const SHOWN_PROPS = ['children', 'title', 'aria-label'];

const shown = (node: unknown): unknown => (typeof node === 'string' ? spelt(node) : Array.isArray(node) ? node.map(shown) : node);

/** An element's props with the invisible characters spelt in all that it shows. A `value` is edited, so it stays as it is. */
export function visibleProps(type: ElementType, props: Props): Props {
  if (typeof type !== 'string' && type !== Fragment) return props;
  const result = { ...props };
  for (const name of SHOWN_PROPS) if (name in props) result[name] = shown(props[name]);
  return result;
}
