import { expect, test } from 'vitest';
import { widened } from '../../www/sensitivity/widen';

const rising = { value: 100, low: 80, high: 120, at_low: 8, at_high: 12 };

test('a range widens towards the target, and far enough for a straight line to reach it', () => {
  expect(widened(rising, 'number', 10, 20)).toEqual({ low: 80, high: 230 });
  const lower = widened(rising, 'number', 10, -1000);
  expect(lower?.high).toBe(120);
  expect(lower?.low).toBeGreaterThan(0);
  expect(lower?.low).toBeLessThan(20);
});

test('a flat range widens both ways, a share stays under 100%, and an empty range cannot widen', () => {
  const flat = { value: 0.8, low: 0.64, high: 0.96, at_low: 10, at_high: 10 };
  expect(widened(flat, 'percent', 10, 20)).toEqual({ low: 0.512, high: 0.996 });
  expect(widened({ ...flat, value: 0, low: 0, high: 0 }, 'number', 10, 20)).toBeUndefined();
});
