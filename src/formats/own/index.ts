import type { Definition } from '../../model/definition';
import type { Layout } from '../../model/layout';
import { Refusal } from '../../model/refusal';
import { ownLayout } from './layout';

export { ownLayout } from './layout';
export { checkedDefinition, definitionIn } from './validate';

export function ownLayouts(definitions: readonly Definition[]): Layout[] {
  const repeated = definitions.find(({ id }, index) => definitions.findIndex((other) => other.id === id) !== index);
  if (repeated) throw new Refusal('definition-id', { id: repeated.id });
  return definitions.map(ownLayout);
}
