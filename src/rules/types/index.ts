export * from './amount';
export * from './banking';
export * from './date';
export * from './text';
