// A consultant's journey, by mouse and keyboard. With TAILCAP_SCREENSHOTS=<folder>, each step leaves a picture there.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ElementHandle, Page } from 'puppeteer-core';
import readWorkbook from 'read-excel-file/node';
import { describe, expect, test } from 'vitest';
import type { Lda } from '../../www/generated/types';
import type { Project } from '../../www/state/model';
import { csv, xlsx } from './files.ts';
import { browsers, serveSite, useBrowser } from './harness.ts';
import { accessibilityFaults, control, settled, textOf, tileValue, valueOf } from './page.ts';
import { boxText, expectQuiet, modelNames, temporaryFolder, titleOf } from './sharing.ts';

const amountOf = (row: number, scale: number) => Math.round(scale * Math.exp(((row * 7919) % 240) ** 2 / 16_000));

/** As an Italian bank exports it: a title, semicolons, decimal commas and a total. */
const alfaRegister = csv(
  [
    ['Banca Alfa - registro perdite'],
    [],
    ['Data', 'Categoria', 'Importo (EUR)'],
    ...Array.from({ length: 240 }, (_, row) => [
      `${13 + (row % 15)}/0${1 + (row % 9)}/${2019 + (row % 7)}`,
      row % 3 ? 'Frodi' : 'Errori',
      `${amountOf(row, 900).toLocaleString('de')},50`,
    ]),
    ['Totale', '', '1.999.999,00'],
  ],
  ';',
);
const betaRegister = xlsx({
  name: 'Losses',
  rows: [
    ['Event date', 'Gross loss'],
    ...Array.from({ length: 120 }, (_, row) => [`${2020 + (row % 6)}-03-15`, amountOf(2 * row, 5000)]),
  ],
});
const betaBook = csv([
  ['Loan book, Banca Beta'],
  ['Borrower', 'Class', 'EAD', 'PD', 'LGD'],
  ['Mill', 'corporate', 4e6, '1%', '50%'],
  ['Dairy', 'corporate', 2e6, '2%', '40%'],
  ['Hotel', 'corporate', 1e6, '3%', '60%'],
  ['Total', '', 7e6],
]);
const BETA_EXPECTED_LOSS = 4e6 * 0.01 * 0.5 + 2e6 * 0.02 * 0.4 + 1e6 * 0.03 * 0.6;

/** Clicks buttons in turn, each by the start of its name, in the open menu or dialog if there is one. */
async function click(page: Page, ...names: string[]): Promise<void> {
  for (const name of names) {
    const button = await page.waitForFunction(
      (name) => {
        const scope = [...document.querySelectorAll('dialog[open], .menu > ul')].at(-1) ?? document;
        return [...scope.querySelectorAll('button:enabled, summary')].find((button) =>
          (button.ariaLabel ?? button.textContent).replace(/^\+ /, '').startsWith(name),
        );
      },
      {},
      name,
    );
    await (button as ElementHandle).click();
  }
}

async function fill(page: Page, selector: string, text: string): Promise<void> {
  await (await page.waitForSelector(selector))!.click({ count: 3 });
  await page.keyboard.type(text);
}

async function importFile(page: Page, name: string, content: string | Buffer): Promise<void> {
  const path = join(temporaryFolder(), name);
  writeFileSync(path, content);
  const [chooser] = await Promise.all([page.waitForFileChooser(), click(page, 'Import a file')]);
  await chooser.accept([path]);
  await page.waitForSelector('.table-import[aria-busy="false"]');
  await click(page, 'Use the table');
}

async function expectShown(page: Page, title: string, state = 'done'): Promise<void> {
  await expect.poll(() => titleOf(page)).toContain(title);
  await page.waitForSelector(`#results[data-state="${state}"]`);
}

/** Gives a function that clicks buttons, and answers with the path of the file that they download. */
async function allowDownloads(page: Page) {
  const downloadPath = temporaryFolder();
  const session = await page.browser().target().createCDPSession();
  const browserContextId = page.browserContext().id;
  await session.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath, browserContextId });
  return async (name: string, ...buttons: string[]) => {
    await click(page, ...buttons);
    await expect.poll(() => readdirSync(downloadPath)).toContain(name);
    return join(downloadPath, name);
  };
}

let steps = 0;

async function step(page: Page, name: string): Promise<void> {
  const folder = process.env.TAILCAP_SCREENSHOTS;
  if (folder) await page.screenshot({ path: join(folder, `${String(++steps).padStart(2, '0')}-${name}.png`) });
}

describe.runIf(browsers.includes('chromium'))('a consultant', { timeout: 240_000 }, () => {
  const open = useBrowser('chromium');

  test('takes two clients side by side from their files to a workbook, a report and an offline project', async () => {
    const site = await serveSite({ isolated: true });
    const tab = await open(`${site.url}#loss_fit`);
    const { page } = tab;
    const download = await allowDownloads(page);
    await settled(page);

    // The first client's register, over the example.
    await click(page, 'Untitled project', 'Name and notes');
    await fill(page, 'dialog input', 'Banca Alfa');
    await fill(page, 'dialog textarea', 'Capital review, to December 2025.');
    expect(await textOf(page, '.storage-note')).toContain('Safari after seven days');
    await step(page, 'name');
    await click(page, 'Done');
    await importFile(page, 'perdite.csv', alfaRegister);
    await expectShown(page, 'perdite');
    expect(await valueOf(page, 'analysis.loss_fit.threshold')).toBe('');
    await step(page, 'imported');
    await click(page, 'This model', 'Rename');
    await page.waitForSelector('textarea[name="title"]:focus');
    await page.keyboard.type('Alfa losses');
    await click(page, 'Notes and sources');
    await fill(page, 'textarea[name="notes"]', 'Near misses are left out.');
    await page.waitForSelector('.sources option[value="analysis.loss_fit.losses"]');
    await page.select('.sources select', 'analysis.loss_fit.losses');
    await page.waitForSelector('.source textarea:focus');
    await page.keyboard.type('Risk office, mail of 3 March');
    await step(page, 'notes');

    // The second client's, over the first's, which it leaves alone.
    await importFile(page, 'beta.xlsx', betaRegister);
    await expectShown(page, 'beta');
    expect(await modelNames(page)).toEqual(['Alfa losses', 'beta']);
    expect(await page.evaluate(() => scrollY)).toBe(0);
    await step(page, 'second-register');
    await click(page, 'Move to another project');
    await fill(page, 'dialog input', 'Banca Beta');
    await step(page, 'move');
    await click(page, 'Create and move');
    await expect.poll(() => modelNames(page)).toEqual(['beta']);

    // Its loan book gets no capital ratio from the example's own funds, and goes on to CreditRisk+.
    await click(page, 'Credit', 'Regulatory capital');
    await expectShown(page, 'made-up');
    expect(await textOf(page, '.project-models .outside')).toContain('not in this project');
    await importFile(page, 'loans.csv', betaBook);
    await expectShown(page, 'loans');
    expect(await valueOf(page, 'analysis.credit_capital.own_funds')).toBe('');
    expect(await textOf(page, '.headline')).not.toMatch(/capital ratio|€/);
    await step(page, 'loan-book');
    await click(page, 'Economic capital with CreditRisk+');
    await expectShown(page, 'loans: CreditRisk+');
    expect(await tileValue(page, 'Expected loss')).toBe(BETA_EXPECTED_LOSS);
    await click(page, 'This model', 'Delete');
    await expect.poll(() => modelNames(page)).toEqual(['beta', 'loans']);
    await step(page, 'deleted');
    await click(page, 'Undo');
    await expectShown(page, 'loans: CreditRisk+');
    await step(page, 'credit-risk-plus');

    // Back at the first client, the rules ask for its own indicator.
    await click(page, 'Banca Beta', 'Banca Alfa');
    await expectShown(page, 'Alfa losses');
    await click(page, 'Compare with the rules');
    await expectShown(page, 'Beside the rules: Alfa losses', 'unfinished');
    expect(await page.$('.tile, [aria-invalid="true"]')).toBeNull();
    expect(await accessibilityFaults(page)).toEqual([]);
    await step(page, 'asks-for-indicator');
    await click(page, 'Show where');
    await page.keyboard.type('500m');
    await expect.poll(() => textOf(page, '.headline')).toContain('€60m');
    await settled(page);
    await step(page, 'rules');

    // Insuring one cell gives the whole bank back, to set beside the pinned one.
    await click(page, 'Alfa losses', 'Open as a loss distribution');
    await expectShown(page, 'Fitted to: Alfa losses');
    await click(page, 'Pin to compare', 'Compare insurance for');
    await expectShown(page, 'Insuring');
    await step(page, 'insurance');
    await click(page, 'Net of “Per event”');
    await expectShown(page, 'The bank, net of');
    await page.reload();
    await expectShown(page, 'The bank, net of');
    await click(page, 'Compare (');
    expect(await textOf(page, '.pins li')).toContain('Fitted to: Alfa losses');
    await step(page, 'pin-after-reload');

    const names = await modelNames(page);
    await click(page, 'Export', 'Excel workbook');
    await page.locator('dialog ::-p-text(The whole project)').click();
    const sheets = await readWorkbook(await download('banca-alfa.xlsx', 'Save the workbook'));
    await step(page, 'workbook');
    const register = sheets.find(({ sheet }) => sheet === '1 Losses')!.data.slice(4);
    expect(register).toHaveLength(240);
    expect(register[0]).toEqual(expect.arrayContaining([new Date('2019-01-13'), 900.5, 'Errori']));
    expect(sheets[0]!.data.map(([first]) => first)).toEqual(expect.arrayContaining(names));
    await click(page, 'Close', 'Export', 'Report');
    await page.locator('dialog ::-p-text(The whole project)').click();
    await click(page, 'Print');
    const report = await textOf(page, '.paper.ready');
    expect(report).toMatch(
      /Banca Alfa.*Capital review.*95% range.*Near misses.*of the loss model.*3 March.*perdite\.csv/,
    );
    expect(report + JSON.stringify(sheets)).not.toMatch(/beta|made-up/i);
    await step(page, 'report');
    await click(page, 'Close');

    const file = await download('banca-alfa.json', 'Share', 'Save the project file');
    const project = JSON.parse(readFileSync(file, 'utf8')) as Project;
    expect(project.models.map(({ title }) => title)).toEqual(names);
    expect(project.models[0]).toMatchObject({
      notes: 'Near misses are left out.',
      sources: { 'analysis.loss_fit.losses': 'Risk office, mail of 3 March' },
    });
    expect(JSON.stringify(project)).not.toMatch(/beta|made-up|example/i);
    const [gross, net] = [2, 4].map((at) => project.models[at]!.analysis['lda'] as Lda);
    expect(net!.cells.map(({ insurance }) => insurance != null)).toEqual([true, false]);
    expect(net).toMatchObject(gross!);
    expect(project.models[4]!.sources).toEqual({
      'analysis.lda': 'From the model “Insuring: Errori”.',
      'analysis.lda.cells[0].insurance': expect.stringContaining('not from your data') as string,
    });
    const calculator = await download('banca-alfa.html', 'Share', 'Save as calculator');

    // A second tab follows the first, and then works on the other client, whose project fits a link.
    const second = await page.browserContext().newPage();
    await second.setViewport({ width: 360, height: 740 });
    await second.goto(site.url);
    await expectShown(second, 'The bank, net of');
    await click(second, 'This model', 'Duplicate');
    await expectShown(second, ', copy');
    await step(second, 'phone');
    await click(second, 'Banca Alfa', 'All projects');
    await second.waitForSelector('.kept');
    await step(second, 'phone-projects');
    await click(second, 'Open: Banca Beta', 'Share', 'Project link');
    const link = await boxText(second);
    await page.bringToFront();
    await expect.poll(() => modelNames(page)).toEqual([...names, expect.stringContaining(', copy')]);
    const reader = await open(link);
    await expectShown(reader.page, 'beta');
    expect(await modelNames(reader.page)).toEqual(['beta', 'loans', 'loans: CreditRisk+']);

    // The first client opens its project with no network.
    for (const each of [tab, reader]) expectQuiet(each, site.url);
    await site.close();
    const offline = await open(pathToFileURL(calculator).href);
    await expectShown(offline.page, 'The bank, net of');
    expect(await modelNames(offline.page)).toEqual(names);
    await click(offline.page, 'Beside the rules');
    await expect.poll(() => textOf(offline.page, '.headline')).toContain('€60m');
    await step(offline.page, 'offline');
    expectQuiet(offline, pathToFileURL(calculator).href);
  });

  test('starts each analysis from a blank that asks, shows no figure and no error, and opens from its file', async () => {
    const site = await serveSite();
    const tab = await open(site.url);
    const { page } = tab;
    const download = await allowDownloads(page);
    // A sensitivity starts from another model, never from a blank.
    const analyses = readdirSync(new URL('../../examples', import.meta.url)).filter((name) => name !== 'sensitivity');
    for (const [at, name] of analyses.entries()) {
      await click(page, 'New model');
      const button = await page.waitForSelector(`[data-analysis="${name}"]`);
      if (at === 0) await step(page, 'new-model');
      await button!.click();
      await page.waitForFunction((name) => location.hash === `#${name}` && document.querySelector('.needs'), {}, name);
      await click(page, 'Show where');
      expect(await page.$('.inputs :focus'), name).not.toBeNull();
      expect(await page.$('.tile, .problem, [aria-invalid="true"]'), name).toBeNull();
      await step(page, `blank-${name}`);
    }

    // One is filled in by hand.
    await click(page, 'Loss distribution');
    const cell = 'analysis.lda.cells[0]';
    await fill(page, control(`${cell}.frequency.poisson.mean`), '10');
    await click(page, 'Mean');
    await fill(page, control(`${cell}.severity.mean`), '2000');
    await fill(page, control(`${cell}.severity.sd`), '3000');
    await expect.poll(() => tileValue(page, 'Expected loss')).toBeCloseTo(20_000, -1);

    const file = await download('project.json', 'Share', 'Save the project file');
    const reader = await open(site.url);
    await click(reader.page, 'Open');
    const [chooser] = await Promise.all([reader.page.waitForFileChooser(), click(reader.page, 'Project or model')]);
    await chooser.accept([file]);
    await expect.poll(() => modelNames(reader.page)).toHaveLength(analyses.length);
    for (const each of [tab, reader]) expectQuiet(each, site.url);
  });
});
