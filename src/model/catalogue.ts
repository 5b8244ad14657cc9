import type { Layout } from './layout';
import { Refusal } from './refusal';

/** The layouts that a file may be in or become. The engine knows no others than those that it is handed. */
export interface Catalogue {
  layouts: readonly Layout[];
  withId(id: string): Layout;
}

export function catalogueOf(layouts: readonly Layout[]): Catalogue {
  const byId = new Map(layouts.map((layout) => [layout.id, layout]));
  const repeated = layouts.find((layout) => byId.get(layout.id) !== layout);
  if (repeated) throw new Error(`Two layouts have the id '${repeated.id}'`);
  return {
    layouts,
    withId(id) {
      const layout = byId.get(id);
      if (!layout) throw new Refusal('unknown-layout', { id });
      return layout;
    },
  };
}
