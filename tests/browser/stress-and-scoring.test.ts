import type { Page } from 'puppeteer-core';
import { describe, expect, test } from 'vitest';
import smallBank from '../../examples/credit_capital/book.json' with { type: 'json' };
import lifetime from '../../examples/lifetime_pd/adverse.json' with { type: 'json' };
import recession from '../../examples/stress_test/recession.json' with { type: 'json' };
import { useAnalyses } from './harness.ts';
import { control, headline, press, settled, textOf, tick, tileValue, type, valueOf } from './page.ts';
import { drop, saved } from './sharing.ts';

const STRESS = 'analysis.stress_test';

interface SavedModel {
  analysis: Record<string, Record<string, unknown>>;
  sources: Record<string, string>;
}

const savedModel = async (page: Page) =>
  JSON.parse((await saved(page, 'Share', 'Save the model file')).text) as SavedModel;

async function openModel(page: Page, title: string, model: object): Promise<void> {
  await drop(page, 'model.json', JSON.stringify({ ...model, title }));
  await expect.poll(() => page.title()).toContain(title);
  await settled(page);
}

describe('the stress test and scoring', () => {
  const start = useAnalyses();

  test('shocks at the breaking point take the ratio to the minimum', async () => {
    const page = await start('stress_test');
    expect(await textOf(page, '.standfirst')).toContain('stays above the minimum of 10.5%');
    const multiple = await tileValue(page, 'Breaking point');
    for (const [year, shock] of recession.analysis.stress_test.scenarios[2]!.shocks.entries()) {
      await type(page, `${STRESS}.scenarios[2].shocks[${year}]`, (multiple * shock).toFixed(4));
    }
    await expect.poll(() => tileValue(page, 'Lowest ratio')).toBeCloseTo(10.5, 1);
    await type(page, `${STRESS}.minimum_ratio`, '12%');
    await expect.poll(() => textOf(page, '.standfirst')).toMatch(/would need €\d+m more/);
  });

  test('a loan book goes on to a stress test, which takes its scenarios from the project', async () => {
    const page = await start('stress_test');
    const adverse = { ...lifetime.analysis.lifetime_pd, loading: 0.3 };
    const book = { ...smallBank.analysis.credit_capital, own_funds: 40e6 };
    await openModel(page, 'Our outlook', { format: 1, analysis: { lifetime_pd: adverse } });
    await openModel(page, 'Our book', { format: 1, currency: 'EUR', analysis: { credit_capital: book } });
    await press(page, 'Stress this book');
    await settled(page, 'unfinished');
    await type(page, `${STRESS}.loading`, '0.2');
    await press(page, 'Take from “Our outlook”');
    await expect.poll(() => page.$$eval('.needs li', (all) => all.length)).toBe(1);
    await type(page, `${STRESS}.income`, '2m');
    await settled(page);

    expect(await tileValue(page, 'Lowest ratio')).toBeLessThan(await tileValue(page, 'Capital ratio today'));
    const { analysis, sources } = await savedModel(page);
    expect(analysis['stress_test']).toMatchObject({
      book: book.exposures.map(({ ead, lgd }) => ({ ead, lgd })),
      own_funds: 40e6,
      other_rwa: 12.5 * (book.market_charge + book.operational_charge),
      long_run: adverse.long_run,
      loading: 0.2,
    });
    expect(sources[`${STRESS}.book`]).toContain('weighed as a corporate one');
    expect(sources[`${STRESS}.scenarios`]).toContain('Our outlook');
  });

  test('lifetime PDs hand on their paths and their fitted γ, and the book is borrowed', async () => {
    const page = await start('lifetime_pd');
    const persistence = await tileValue(page, 'Persistence');
    await press(page, 'Stress test with these scenarios');
    await press(page, 'Take from “A small bank');
    await expect.poll(() => valueOf(page, `${STRESS}.own_funds`)).toBe('30,000,000');
    await type(page, `${STRESS}.income`, '0');
    await settled(page);
    expect(Number(await valueOf(page, `${STRESS}.convergence`))).toBeCloseTo(persistence, 2);
    expect(await textOf(page, '.standfirst')).toContain('In the worst scenario, “Adverse”');
  });

  test('the applicants’ PDs go on to a loan book, with what was put in marked', async () => {
    const page = await start('scoring');
    const auc = await tileValue(page, 'AUC in sample');
    await tick(page, 'analysis.scoring.ratios', 'margin');
    await expect.poll(() => tileValue(page, 'AUC in sample')).toBeLessThan(auc);
    const pd = parseFloat(await textOf(page, '.panel tbody tr:last-child td'));
    await press(page, 'Capital for loans to the applicants');
    await page.waitForSelector(control('analysis.credit_capital.exposures[3].pd'));
    expect(parseFloat(await valueOf(page, 'analysis.credit_capital.exposures[3].pd'))).toBeCloseTo(pd, 0);
    expect((await savedModel(page)).sources['analysis.credit_capital.exposures[3].lgd']).toContain('starting value');
  });

  test('an Italian file of firms is scored on its ratios, and not on its codes', async () => {
    const page = await start('scoring');
    await press(page, 'What drives it?');
    expect(await textOf(page, '.sensitivity [aria-live]')).toContain('moves it most');
    await press(page, 'Ratios');
    // One firm in four defaults at the higher leverage, and one in twenty at the lower.
    const rows = Array.from({ length: 120 }, (_, row) => {
      const [leverage, every] = row < 60 ? ['0,8', 4] : ['0,4', 20];
      return `Impresa ${row};${70_001 + row};${leverage};${row % every === 0 ? 'Sì' : 'No'}`;
    });
    await drop(page, 'imprese.csv', ['Nome;Codice cliente;Leva;Insolvente', ...rows].join('\n'));
    await press(page, 'Use the table (rows: 120)');
    await expect.poll(() => headline(page, 'Default rate')).toBe('15.0%');
    expect((await savedModel(page)).analysis['scoring']?.['ratios']).toEqual(['Leva']);
    expect(await textOf(page, '.panel tbody tr')).toMatch(/5%25%Raises the PD$/);

    await press(page, 'Firms');
    await expect.poll(() => textOf(page, '.panel tbody tr')).toMatch(/^Impresa 0.*Yes$/);
    await press(page, 'Capital for loans to these firms');
    await page.waitForSelector(control('analysis.credit_capital.exposures[0].pd'));
    expect((await savedModel(page)).analysis['credit_capital']?.['exposures']).toHaveLength(120 - 18);
  });
});
