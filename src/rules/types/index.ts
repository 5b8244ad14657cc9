export * from './amount';
export * from './banking';
export * from './date';
export * from './text';
export { shortened } from '../numbers-in-text';
