import type { Layout } from '../../model/layout';
import { elixir } from './elixir/elixir';

export const polishLayouts: readonly Layout[] = [elixir];
