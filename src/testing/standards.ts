import { readFileSync } from 'node:fs';
import type { BankDocument } from '../engine/document/document';
import { openDocument } from '../engine/open/open';
import { CONTEXT } from './documents';

/** One of the files in fixtures/standards, with its format detected. */
export const openStandard = (name: string): Promise<BankDocument> =>
  openDocument([{ name, bytes: readFileSync(new URL(`fixtures/standards/${name}`, import.meta.url)) }], CONTEXT);
