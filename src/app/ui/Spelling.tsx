import type { ReactNode } from 'react';
import { spelt } from './format';

/** Stands under an input, which cannot show its invisible characters itself. */
export const Spelling = ({ of: text }: { of: string }): ReactNode => spelt(text) !== text && <p className="text warning">{text}</p>;
