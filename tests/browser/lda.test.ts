import { describe, expect, test } from 'vitest';
import { browsers, useAnalyses } from './harness.ts';
import {
  accessibilityFaults,
  control,
  expectNear,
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

const LDA = 'analysis.lda';
const CELL = `${LDA}.cells[0]`;
const EVENTS = `${CELL}.frequency.poisson.mean`;
const SIGMA = `${CELL}.severity.lognormal.sigma`;

describe.each(browsers)('the loss distribution page in %s', (browser) => {
  const start = useAnalyses(browser);

  test('opens on the robberies, and one click confirms them', async () => {
    const page = await start();
    expect(await tile(page, 'Expected loss')).toBe('€7,305,945');
    expect(await tile(page, 'VaR 99.9%')).toBe('€10,373,323');
    expect(await textOf(page, '.printed')).toContain('7,300,961');
    await press(page, 'Confirm by Monte Carlo');
    expect(await textOf(page, '.simulation-check .notice')).toMatch(/^Confirmed\. 1,000,000 simulated years/);
    expect(await textOf(page, '.simulation-check svg')).toContain('Exact');
  });

  test('follows what is typed, says how it read it, and undoes it', async () => {
    const page = await start();
    await type(page, EVENTS, '0,5k');
    await expectNear(page, 'Expected loss', 14_611_889, 1e-7);
    expect(await noteOf(page, EVENTS)).toBe('Read as 500');
    expect(await page.$('.printed')).toBeNull();
    while (await page.$('[aria-label="Undo"]:enabled')) await press(page, 'Undo');
    await expectNear(page, 'Expected loss', 7_305_945, 1e-7);
    expect(await valueOf(page, EVENTS)).toBe('250');
  });

  test('puts a refusal beside its field, in either language, and keeps the last figures', async () => {
    const page = await start();
    await type(page, SIGMA, '-1');
    await settled(page, 'stale');
    const english = await noteOf(page, SIGMA);
    expect(english).toContain('−1');
    expect(await tile(page, 'Expected loss')).toBe('€7,305,945');
    await press(page, 'IT');
    expect(await tile(page, 'Perdita attesa')).toBe('7.305.945 €');
    expect(await noteOf(page, SIGMA)).not.toBe(english);
    await type(page, SIGMA, 'abc');
    await expect.poll(() => noteOf(page, SIGMA)).toContain('Scrivi un numero');
    await type(page, SIGMA, '1,074');
    await settled(page);
    expect(await tile(page, 'Perdita attesa')).toBe('7.305.945 €');
  });

  test('takes a severity in plain terms, and keeps its mean across families', async () => {
    const page = await start();
    await press(page, 'Mean and SD');
    await expect.poll(() => valueOf(page, `${CELL}.severity.mean`)).toBe('29,223.8');
    await type(page, `${CELL}.severity.mean`, '40k');
    await expectNear(page, 'Expected loss', 1e7);
    for (const family of ['gamma', 'weibull', 'pareto', 'gpd', 'exponential', 'constant']) {
      const before = await tile(page, 'VaR');
      await page.select(control(`${CELL}.severity`), family);
      await page.waitForSelector(`${control(`${CELL}.severity`)} [value="${family}"]:checked`);
      if (family !== 'gpd') await expect.poll(() => tile(page, 'VaR')).not.toBe(before);
      await expectNear(page, 'Expected loss', 1e7);
    }
  });

  test('refuses a rare loss under the typical one, until that view is left', async () => {
    const page = await start();
    await press(page, 'Typical and rare');
    await expect.poll(() => valueOf(page, `${CELL}.severity.typical`)).toBe('16,415.8');
    await type(page, `${CELL}.severity.rare`, '100');
    await settled(page, 'stale');
    await expect.poll(() => noteOf(page, `${CELL}.severity.rare`)).toContain('16,415.8');
    await press(page, 'Parameters');
    await settled(page);
  });

  test('shows an infinite mean and a VaR of zero for what they are', async () => {
    const page = await start();
    await type(page, EVENTS, '0.0005');
    await expect.poll(() => tile(page, 'VaR')).toBe('€0');
    await settled(page);
    expect(await textOf(page, '.standfirst')).toContain('the VaR is zero');
    await type(page, EVENTS, '2');
    await page.select(control(`${CELL}.severity`), 'pareto');
    await page.waitForSelector(control(`${CELL}.severity.pareto.shape`));
    await type(page, `${CELL}.severity.pareto.shape`, '0.8');
    await expect.poll(() => tile(page, 'Expected loss')).toBe('infinite');
    expect(await textOf(page, '.warnings')).toContain('infinite');
    expect(await page.$eval('main', (main) => main.innerHTML)).not.toMatch(/NaN|undefined/);
  });

  test('cancels a long simulation', async () => {
    const page = await start();
    await page.select(control(`${LDA}.method`), 'simulation');
    await type(page, `${LDA}.method.simulation.years`, '1bn');
    await press(page, 'Cancel');
    await settled(page, 'stale');
    expect(await textOf(page, '.run-status')).toContain('cancelled');
    await page.select(control(`${LDA}.method`), 'exact');
    await expectNear(page, 'VaR', 10_373_323);
  });

  test('simulates until a precision, in far fewer years with importance sampling', async () => {
    const page = await start();
    const setting = (key: string) => `${LDA}.method.simulation.${key}`;
    const years = async () =>
      Number(/From ([\d,]+)/.exec(await textOf(page, '.result-actions'))![1]!.replaceAll(',', ''));
    await openExample(page, 'A heavy tail');
    await expectNear(page, 'VaR', 5853, 0.005);
    await press(page, 'Simulation check');
    await expect.poll(() => textOf(page, '.simulation-check')).toContain('Confirmed.');
    await press(page, 'How it is computed');
    expect(await textOf(page, '[role="tabpanel"]')).toMatch(/within ±0\.5%.*its weight w/);

    await page.select(control(setting('stop')), 'years');
    expect(await valueOf(page, setting('years'))).toBe('1,000,000');
    await page.select(control(setting('stop')), 'precision');
    await type(page, setting('precision'), '3');
    await settled(page);
    const weighted = await years();
    await page.select(control(setting('sampling')), 'plain');
    await settled(page);
    expect(await years()).toBeGreaterThan(5 * weighted);
    await expectNear(page, 'VaR', 5853, 0.03);
    expect(await textOf(page, '[role="tabpanel"]')).not.toContain('weight');
  });

  test('draws a new seed into the model, and undo brings back the old figures', async () => {
    const page = await start();
    const seed = `${LDA}.method.simulation.seed`;
    await type(page, EVENTS, '5');
    await page.select(control(`${LDA}.method`), 'simulation');
    await settled(page);
    const first = await tile(page, 'VaR');
    await press(page, 'New seed');
    await expect.poll(() => valueOf(page, seed)).not.toBe('1');
    await settled(page);
    const drawn = await valueOf(page, seed);
    await press(page, 'How it is computed');
    expect(await textOf(page, '[role="tabpanel"]')).toContain(`with seed ${drawn} `);
    await press(page, 'Undo');
    await expect.poll(() => valueOf(page, seed)).toBe('1');
    await settled(page);
    expect(await tile(page, 'VaR')).toBe(first);
    await press(page, 'IT');
    await press(page, 'Nuovo seme');
    await expect.poll(async () => ['1', drawn].includes(await valueOf(page, seed))).toBe(false);
  });

  test('words a monthly model by months, in either language', async () => {
    const page = await start();
    await page.select(control(`${LDA}.period`), 'month');
    await settled(page);
    await press(page, 'How it is computed');
    expect(await textOf(page, '#results')).toMatch(/One month in 1,000.*What a month can cost.*A month’s loss/);
    expect(await textOf(page, '#results')).not.toMatch(/year/i);
    await press(page, 'IT');
    await expect.poll(() => textOf(page, '.inputs')).toMatch(/Perdite al mese.*Un annoUn mese/);
    expect(await textOf(page, '#results')).not.toMatch(/\bann[oiu]/i);
  });

  test('takes cells pasted from a spreadsheet, and treats their names as text', async () => {
    const page = await start();
    await press(page, 'Add a cell');
    await press(page, 'As a table');
    const rows = ['Name\tLosses\tmu\tsigma', '<img src=x>\t1.000\t0\t1', 'Fraud\t2,5\t0\t1', 'Fire\t7,5\t0\t1'];
    await paste(page, `${CELL}.name`, rows.join('\r\n'));
    await expectNear(page, 'Expected loss', 1010 * Math.exp(0.5), 1e-3);
    expect(await textOf(page, '[role="tabpanel"] table')).toContain('<img src=x>');
    expect(await page.$('main img')).toBeNull();
    await type(page, `${LDA}.cells[2].severity.lognormal.sigma`, '-2');
    await settled(page, 'stale');
    expect(await textOf(page, '.sheet .problem')).toMatch(/^row 3, SD of the log/);
    await paste(page, `${CELL}.name`, 'One\t1\nTwo\t2');
    await press(page, 'Remove the older rows below (1)');
    await expectNear(page, 'Expected loss', 3 * Math.exp(0.5), 1e-2);
  });

  test('keeps a correlation matrix symmetric and in step with the cells', async () => {
    const page = await start();
    const matrix = `${LDA}.dependence.student.correlation`;
    await openExample(page, 'Eight cells under');
    expect(await tileValue(page, 'Diversification benefit')).toBeGreaterThan(500_000);
    await press(page, 'Set pair by pair');
    await type(page, `${matrix}[1][2]`, '0,5');
    expect(await valueOf(page, `${matrix}[2][1]`)).toBe('0.5');
    await press(page, 'Remove this cell');
    expect(await valueOf(page, `${matrix}[0][1]`)).toBe('0.5');
    await settled(page);
  });

  test('can be worked by keyboard', async () => {
    const page = await start();
    await page.focus('.actions .menu button');
    await page.keyboard.press('Enter');
    for (const key of ['ArrowDown', 'ArrowDown', 'Enter'] as const) await page.keyboard.press(key);
    await expect.poll(() => tile(page, 'Expected loss')).toBe('36.95');
    await page.focus('input[type="range"]');
    await page.keyboard.press('ArrowRight');
    expect(await valueOf(page, EVENTS)).toBe('6');
    await page.keyboard.down('Control');
    await page.keyboard.press('z');
    await page.keyboard.up('Control');
    expect(await valueOf(page, EVENTS)).toBe('5');
    await page.focus('[role="tab"]');
    await page.keyboard.press('End');
    expect(await textOf(page, '[role="tabpanel"]')).toContain('Poisson(5)');
  });

  test('compares pinned results', async () => {
    const page = await start();
    await press(page, 'Pin to compare');
    await press(page, 'Add insurance');
    await settled(page);
    const rows = await page.$$eval('[aria-label="Side by side"] tbody tr', (rows) =>
      rows.map((row) => row.textContent),
    );
    expect(rows).toEqual([expect.stringMatching(/^A99\.9%€7,305,945/), expect.stringMatching(/^Now99\.9%€6,/)]);
  });

  test.runIf(browser === 'chromium').each([
    [1280, 'light'],
    [700, 'dark'],
    [360, 'light'],
  ])('is accessible in every tab at %d px in the %s theme', async (width, theme) => {
    const page = await start();
    await page.setViewport({ width, height: 800 });
    if (theme === 'dark') await press(page, 'Dark theme');
    await press(page, 'Pin to compare');
    await openExample(page, 'Basel');
    for (const tab of [
      'By cell',
      'Exceedance',
      'Simulation check',
      'Year by year',
      'Compare (',
      'How it is computed',
    ]) {
      await press(page, tab);
      expect(await accessibilityFaults(page), tab).toEqual([]);
    }
    await press(page, 'As a table');
    await type(page, EVENTS, '-1');
    await settled(page, 'stale');
    await press(page, 'Examples');
    expect(await accessibilityFaults(page)).toEqual([]);
  });
});
