export * from './blocks';
export * from './codecs';
export * from './messages';
export * from './part';
export * from './tag';
