import { expect, it } from 'vitest';
import { placeNotices } from './notice-place';

it('moves the notices into a dialog that has replaced another, once, and back to the page', () => {
  const moves = [];
  const placeCalled = (name) => ({
    append(host) {
      host.parentElement = this;
      moves.push(name);
    },
  });
  const [host, body, designer, start] = [{}, ...['page', 'designer', 'start'].map(placeCalled)];
  for (const dialog of [designer, start, start, null]) placeNotices(host, { body, querySelector: () => dialog });
  expect(moves).toEqual(['designer', 'start', 'page']);
});
