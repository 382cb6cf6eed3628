import type { Page } from 'puppeteer-core';
import { describe, expect, test } from 'vitest';
import blended from '../../examples/loss_fit/blended.json' with { type: 'json' };
import { useAnalyses } from './harness.ts';
import { control, expectNear, noteOf, openExample, paste, press } from './page.ts';
import { textOf, tile, tileValue, type, valueOf } from './page.ts';
import { drop } from './sharing.ts';

const SEVERITY = 'analysis.lda.cells[0].severity';
const FIT = 'analysis.loss_fit';
const BANKS = 'analysis.operational_capital.entities';

const tableText = (page: Page, title: string) => textOf(page, `table[aria-label^="${title}"]`);

describe('mixed severities, business units, blended fits and banking groups', () => {
  const start = useAnalyses();

  test('mixes a PERT into a severity, and shares the capital among units', async () => {
    const page = await start('lda');
    const part = (index: number) => `${SEVERITY}.mixture.parts[${index}]`;
    await page.select(control(SEVERITY), 'mixture');
    await page.waitForSelector(control(`${part(1)}.weight`));
    expect(await page.$(`${control(`${part(1)}.severity`)} [value="mixture"]`)).toBeNull();
    await page.select(control(`${part(1)}.severity`), 'pert');
    await page.waitForSelector(control(`${part(1)}.severity.pert.maximum`));
    await type(page, `${part(1)}.severity.pert.maximum`, '1m');
    await type(page, `${part(1)}.severity.pert.most_likely`, '200k');
    await type(page, `${part(1)}.weight`, '10');
    expect(await valueOf(page, `${part(0)}.weight`)).toBe('90%');
    await expectNear(page, 'Expected loss', 0.9 * 7_305_945 + 25 * 300_000);

    await press(page, 'Add a part');
    await page.waitForSelector(control(`${part(2)}.weight`));
    await type(page, `${part(2)}.weight`, '30');
    await expect.poll(() => noteOf(page, SEVERITY)).toBe('The shares of the parts add up to 125%, not 100%.');
    await press(page, 'Scale the shares');
    await expectNear(page, 'Expected loss', 0.72 * 7_305_945 + 70 * 300_000);

    const capital = await tileValue(page, 'Capital at risk');
    await press(page, 'Share the capital');
    await page.waitForSelector(control('analysis.lda.units[0].name'));
    await paste(page, 'analysis.lda.units[0].name', 'Milan\t30\nRome\t10');
    await press(page, 'By unit');
    await expect.poll(() => tableText(page, 'Each unit')).toContain('Milan3075%');
    const share = /Rome1025%€([\d,]+)/.exec(await tableText(page, 'Each unit'))![1]!;
    expect(Number(share.replaceAll(',', '')) / capital).toBeCloseTo(0.25, 3);
  });

  test('says how far each source moved a fit, and works the prior', async () => {
    const page = await start('operational_capital');
    const loss_fit = { ...blended.analysis.loss_fit, bootstrap: { replicates: 0, seed: 0 } };
    await drop(page, 'model.json', JSON.stringify({ ...blended, analysis: { loss_fit } }));
    await expect.poll(() => tableText(page, 'How much each source')).toMatch(/rate\+€.*Inflation\+€.*by size−€/);
    await page.click(control(`${FIT}.external_scaling`));
    await type(page, `${FIT}.inflation`, '');
    await type(page, `${FIT}.prior.frequency.years`, '15');
    await expect.poll(() => tableText(page, 'How much each source')).not.toMatch(/Inflation|by size/);
    await press(page, 'How it is computed');
    await expect.poll(() => textOf(page, '.working')).toContain('Z = 5 ÷ 5 + 15 = 25%');
  });

  test('sets a group beside its banks, with or without its own figures', async () => {
    const page = await start('operational_capital');
    await openExample(page, 'A group beside');
    await expect.poll(() => tile(page, 'Difference')).toBe('€51,000,000');
    await press(page, 'Add a bank');
    await page.waitForSelector(control(`${BANKS}[3].name`));
    await type(page, `${BANKS}[3].business_indicator`, '500k');
    await expect.poll(() => textOf(page, '.warnings')).toContain('Bank 4: ');
    await type(page, `${BANKS}[3].business_indicator`, '100m');
    await expectNear(page, 'Its banks added up', 336e6);
    await press(page, 'Remove the indicator');
    await expectNear(page, 'CRR3', 336e6);
    expect(await textOf(page, '.standfirst')).toContain('the banks need €336m in all');
  });
});
