import { expect, test } from 'vitest';
import { singleFileAt } from '../../www/embed/settings.ts';

test.for([
  ['https://example.org', 'https://example.org/tailcap.html'],
  ['https://example.org/risk/?v=2#lda', 'https://example.org/risk/tailcap.html?v=2'],
  [' https://example.org/risk/index.html ', 'https://example.org/risk/tailcap.html'],
  ['https://example.org/files/robberies.html', 'https://example.org/files/robberies.html'],
  ['file:///tailcap.html', undefined],
  ['https://', undefined],
] as const)('a frame for %s loads %s', ([address, loaded]) => {
  expect(singleFileAt(address)).toBe(loaded);
});
