import type { Page } from 'puppeteer-core';
import { expect, test } from 'vitest';
import madeUpBank from '../../example-projects/made-up-bank.json' with { type: 'json' };
import type { Model, Project } from '../../www/state/model.ts';
import { serveSite, useBrowser } from './harness.ts';
import { control, expectNear, openExample, press, settled, textOf, tileValue, type } from './page.ts';
import { choose, drop, expectQuiet, linkTo, modelNames, noticeOf, saved, titleOf } from './sharing.ts';

const open = useBrowser();

const CAPITAL = 'Economic capital';
const MEAN = 'analysis.lda.cells[0].frequency.poisson.mean';

/** Losses of 1,000 each. A Poisson count's 99.9% quantile is 21 at a mean of 10, and 35 at a mean of 20. */
const fraud = (mean: number | '') => ({
  format: 1,
  title: 'Fraud',
  currency: 'EUR',
  analysis: { lda: { cells: [{ frequency: { poisson: { mean } }, severity: { constant: { amount: 1000 } } }] } },
});

async function show(page: Page, title: string, state: 'done' | 'stale' | 'unfinished' = 'done'): Promise<void> {
  await page.$$eval(
    '.project-models button',
    (all, title) => all.find((one) => one.textContent === title)!.click(),
    title,
  );
  await expect.poll(() => titleOf(page)).toBe(title);
  await settled(page, state);
}

test('a bank follows its model through edits in another tab, a rename, a refusal and a deletion', async () => {
  const site = await serveSite({ isolated: true });
  const tab = await open(site.url);
  const { page } = tab;
  await settled(page);
  await drop(page, 'fraud.json', JSON.stringify(fraud(10)));
  await press(page, 'Add to the whole bank');
  await expectNear(page, CAPITAL, 11_000);
  const link = linkTo(JSON.parse((await saved(page, 'Share', 'Save the model file')).text));

  const other = await page.browserContext().newPage();
  await other.goto(site.url);
  await expect.poll(() => modelNames(other)).toEqual(['Fraud', 'The whole bank']);
  await show(other, 'Fraud');
  await type(other, MEAN, '20');
  await other.$eval('textarea[name="title"]', (title) => title.select());
  await other.focus('textarea[name="title"]');
  await other.keyboard.press('Backspace');
  await other.keyboard.type('Cards');
  await page.bringToFront();
  await expect.poll(() => modelNames(page)).toEqual(['Cards', 'The whole bank']);
  await expectNear(page, CAPITAL, 15_000);
  await other.close();

  await press(page, 'Open “Cards”');
  await type(page, MEAN, '-1');
  await show(page, 'The whole bank', 'stale');
  expect(await textOf(page, '.followed .problem')).toContain('“Cards” cannot be used');
  await press(page, 'Open “Cards”');
  await type(page, MEAN, '20');
  await choose(page, 'This model', 'Delete');
  await expectNear(page, CAPITAL, 15_000);
  expect(await textOf(page, '.lost-models')).toContain('follows nothing');
  await press(page, 'Put the copy in the project');
  await page.waitForSelector('.lost-models', { hidden: true });
  const { models } = JSON.parse((await saved(page, 'Share', 'Save the project file')).text) as Project;
  const { analysis } = fraud(20);
  expect(models[1]).toEqual({ ...fraud(20), title: 'Cards' });
  expect(models[0]?.analysis).toMatchObject({ economic_capital: { risks: [{ follows: 'Cards', model: analysis }] } });

  await type(page, 'currency', 'USD');
  await expect.poll(() => textOf(page, '#results')).toContain('is in EUR, and the bank in USD');
  await type(page, 'currency', 'EUR');
  await expect.poll(() => textOf(page, '#results')).not.toContain('is in EUR');

  const reader = await open(site.url + link);
  await expectNear(reader.page, CAPITAL, 11_000);
  for (const each of [tab, reader]) expectQuiet(each, site.url);
});

test('a blank bank takes the project’s models in one click, names an unfinished one, and judges own funds', async () => {
  const site = await serveSite({ isolated: true });
  const models = [fraud(10), fraud('')];
  const { page } = await open(site.url + linkTo({ format: 1, models }));
  await settled(page);
  await choose(page, '+ New model', 'The whole bank', 'Add these 2 models');
  await expect.poll(() => textOf(page, '.needs')).toContain('“Fraud (2)” is unfinished');
  await choose(page, 'Open “Fraud (2)”');
  await page.waitForSelector(control(MEAN));
  await type(page, MEAN, '20');
  await choose(page, 'See it in');
  await expectNear(page, CAPITAL, 26_000);
  expect(await textOf(page, '.bank-limits')).toContain('counted more than once');
  for (const [funds, standing] of [
    ['25k', 'short'],
    ['27k', 'covered'],
  ] as const) {
    await type(page, 'analysis.economic_capital.own_funds', funds);
    await page.waitForSelector(`#results[data-state="done"] [data-standing="${standing}"]`);
  }
  await choose(page, 'Remove Fraud');
  await expectNear(page, CAPITAL, 15_000);

  await page.evaluate('window.print = () => undefined');
  const printedInputs = async (scope: string) => {
    await page.locator(`.choices label:${scope}-of-type [name="scope"]`).click();
    await press(page, 'Print');
    await page.waitForSelector(`.paper.ready article:nth-of-type(${scope === 'last' ? 3 : 1})`);
    return textOf(page, '.paper.ready article:last-of-type [data-section="parameters"]');
  };
  await choose(page, 'Export', 'Report');
  expect(await printedInputs('first')).toContain('Losses a year');
  const inProject = await printedInputs('last');
  expect(inProject).toContain('As in “Fraud (2)”');
  expect(inProject).not.toContain('Losses a year');
});

test('without a mean it compares VaRs, and the made-up bank opens beside the reader’s work', async () => {
  const site = await serveSite({ isolated: true });
  const tab = await open(site.url);
  const { page } = tab;
  await settled(page);
  await type(page, MEAN, '77');
  await press(page, 'Whole bank');
  await page.waitForSelector('[name^="analysis.economic_capital"]');
  expect(await textOf(page, '.own-bank')).toContain('part of a bank: 1.');
  await expect.poll(() => textOf(page, '.tile:nth-child(2) .tile-full')).toMatch(/^€261,[\d,]+ ± €\d/);
  expect(await textOf(page, '.tile:nth-child(2) .tile-note')).not.toContain('±');
  await openExample(page, 'Eight business lines');
  await expectNear(page, 'Worst VaR', 2.556e6, 0.005);
  expect(await textOf(page, '.standfirst')).toContain('there is no capital');

  await choose(page, 'Examples', 'A made-up bank');
  await expect.poll(() => modelNames(page)).toEqual(madeUpBank.models.map(({ title }) => title));
  await page.waitForSelector('#results[data-state="done"] [data-standing="covered"]');
  expect(await textOf(page, '.example-note')).toContain('made up');
  expect(await textOf(page, '.tile.lead')).toContain('95%:');
  expect(await tileValue(page, CAPITAL)).toBeLessThan(await tileValue(page, 'Capitals added up'));
  const bank = JSON.parse((await saved(page, 'Share', 'Save the model file')).text) as Model;
  expect(bank.analysis).toHaveProperty('economic_capital.risks.0.model', madeUpBank.models[3]?.analysis);
  for (const { title } of madeUpBank.models.slice(0, -1)) await show(page, title);
  await show(page, 'Loan book');
  expect(await textOf(page, '.to-bank')).toContain('does not follow this book');

  expect(await noticeOf(page)).toContain('Your work is unchanged');
  await choose(page, 'Back to');
  await expect.poll(() => modelNames(page)).toEqual(['Bank robberies']);
  expectQuiet(tab, site.url);
});
