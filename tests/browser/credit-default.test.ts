import type { Page } from 'puppeteer-core';
import { describe, expect, test } from 'vitest';
import { browsers, useAnalyses } from './harness.ts';
import {
  accessibilityFaults,
  control,
  noteOf,
  openExample,
  paste,
  press,
  settled,
  textOf,
  tile,
  tileValue,
  type,
  valueOf,
} from './page.ts';

const CAPITAL = 'analysis.credit_capital';
const RISK_PLUS = 'analysis.credit_risk_plus';

describe.each(browsers)('the pages on default risk in %s', (browser) => {
  const start = useAnalyses(browser);
  const panel = (page: Page) => textOf(page, '[role="tabpanel"]');

  test('one loan gives the thesis’s capital, Basel’s risk weight and a capital ratio', async () => {
    const page = await start('credit_capital');
    await openExample(page, 'One corporate loan');
    expect(await tile(page, 'Basel I')).toBe('€80,000');
    expect(await tileValue(page, 'Internal ratings')).toBe(Math.round(1.06 * 46_338.61));
    expect(await textOf(page, '.printed')).toContain('€579,205€579,233');

    await type(page, `${CAPITAL}.exposures[0].pd`, '1%');
    await press(page, 'How it is computed');
    // Basel II, annex 5: a weight of 92.32%.
    await expect.poll(() => panel(page)).toContain('RWA = 12.5 × K = €923,168');

    await type(page, `${CAPITAL}.own_funds`, '90k');
    await type(page, `${CAPITAL}.market_charge`, '20k');
    await expect.poll(() => textOf(page, '.standfirst')).toContain('7.32%: under the minimum');
    await page.select(control(`${CAPITAL}.rules`), 'basel_3');
    await type(page, `${CAPITAL}.exposures[0].pd`, '0.1%');
    await expect.poll(() => tile(page, 'IRB with the output floor')).toBe('€52,500');
    expect(await accessibilityFaults(page)).toEqual([]);
  });

  test('the close-up stays on its exposure when a row goes, and an unknown rating is named', async () => {
    const page = await start('credit_capital');
    await page.select(control(`${CAPITAL}.focus`), '8');
    await press(page, 'Remove row 1');
    await expect.poll(() => tile(page, 'Basel I')).toBe('€16,880,000');
    expect(await textOf(page, 'tr.highlight')).toContain('Consumer loans');
    await type(page, `${CAPITAL}.exposures[0].rating`, 'XYZ');
    await settled(page, 'stale');
    expect(await noteOf(page, `${CAPITAL}.exposures[0].rating`)).toContain('XYZ');
  });

  test('Merton finds the textbook’s assets, maps a distance to an EDF, and hands it on', async () => {
    const page = await start('merton');
    expect(await tile(page, 'Assets')).toBe('€12,395,387');
    expect(await tile(page, 'Chance of default')).toBe('12.7%');
    expect(await accessibilityFaults(page)).toEqual([]);

    await openExample(page, 'Three firms');
    await page.select('[name="firm-shown"]', '1');
    await expect.poll(() => textOf(page, '.standfirst')).toMatch(/^Retailer/);
    const distance = await tileValue(page, 'Distance to default');
    await press(page, 'Capital for a loan');
    await page.waitForSelector(control(`${CAPITAL}.exposures[0].pd`));
    const pd = parseFloat(await valueOf(page, `${CAPITAL}.exposures[0].pd`));
    // The table has 1.4% at a distance of 3 and 0.4% at 4.
    expect(pd).toBeCloseTo(1.4 * (0.4 / 1.4) ** (distance - 3), 2);
  });

  test('CreditRisk+ gives tables 2.19–2.23, and a what-if follows its obligors', async () => {
    const page = await start('credit_risk_plus');
    expect(await tile(page, 'VaR 99%')).toBe('€34,740,026');
    expect(await panel(page)).toContain('€12,737,506');
    expect(await accessibilityFaults(page)).toEqual([]);
    await press(page, 'What if');
    await expect.poll(() => panel(page)).toContain('€22,355,872');
    expect(await panel(page)).toContain('−€47,050,000');

    await type(page, `${RISK_PLUS}.without[1]`, '11');
    await settled(page, 'stale');
    expect(await noteOf(page, `${RISK_PLUS}.without[1]`)).toContain('from 1');
    await type(page, `${RISK_PLUS}.without[1]`, '9 10');
    await settled(page);
    await press(page, 'Open this smaller book');
    await expect.poll(() => tile(page, 'VaR 99%')).toBe('€22,355,872');

    await openExample(page, 'Ten obligors');
    await press(page, 'Remove row 9');
    await expect.poll(() => valueOf(page, `${RISK_PLUS}.without[0]`)).toBe('8, 9');
  });

  test('sector weights are edited in the grid, and 100,000 obligors are imported', async () => {
    const page = await start('credit_risk_plus');
    await openExample(page, '200 obligors');
    const weight = `${RISK_PLUS}.obligors[0].sectors.Services`;
    expect(await valueOf(page, weight)).toBe('60%');
    await type(page, weight, '90%');
    await settled(page, 'stale');
    expect(await noteOf(page, weight)).toContain('may not exceed');

    const rows = Array.from({ length: 100_000 }, (_, row) => `${1000 * (1 + (row % 4))}\t0.01\t0.005\tS${row % 3}`);
    await paste(page, weight, ['exposure\tpd\tpd_sd\tsector', ...rows].join('\n'));
    await press(page, 'Use the table (rows: 100,000');
    await settled(page);
    expect(await tile(page, 'Expected loss')).toBe('2,500,000');
    await press(page, 'The two largest');
    await expect.poll(() => valueOf(page, `${RISK_PLUS}.without[0]`)).toBe('4, 8');
  });
});
