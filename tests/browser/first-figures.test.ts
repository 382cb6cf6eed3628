import type { Page } from 'puppeteer-core';
import { describe, expect, test } from 'vitest';
import { useAnalyses } from './harness.ts';
import { control, headline, press, settled, textOf, type } from './page.ts';

/** Keeps full runs from the engine until `release()` is called in the page. */
const holdFullRuns = `{
  const { postMessage } = Worker.prototype;
  let held;
  Worker.prototype.postMessage = function (command, ...rest) {
    const send = () => postMessage.call(this, command, ...rest);
    if (command.kind === 'run' && !command.firstLook) held = send;
    else send();
  };
  window.release = () => ((Worker.prototype.postMessage = postMessage), held());
}`;

/** The first edit's run is held until it counts as slow on any machine, so the second gets a first look. */
async function editSlowModel(page: Page, path: string, [one, other]: [string, string]): Promise<void> {
  await page.evaluate(holdFullRuns);
  await type(page, path, one);
  await page.waitForSelector('.progress');
  await type(page, path, other);
  await page.waitForSelector('.headline.first');
}

const filterOf = (page: Page, selector: string) => page.$eval(selector, (found) => getComputedStyle(found).filter);
const heightOf = (page: Page) => page.$eval('.headline', (found) => found.clientHeight);

describe('first figures', () => {
  const start = useAnalyses();

  test('stand in the tiles, beside a dimmed earlier run, and are never printed', async () => {
    const page = await start('loss_fit');
    const path = 'analysis.loss_fit.levels[0]';
    await page.waitForSelector(control(path));
    const [before, height] = [await headline(page, 'VaR'), await heightOf(page)];
    await editSlowModel(page, path, ['9', '95']);

    await expect.poll(() => textOf(page, '.tile.lead dt')).toContain('95%');
    const first = await headline(page, 'VaR');
    expect(first).not.toBe(before);
    expect(await textOf(page, '.tile:last-child .tile-value')).toBe('to follow');
    expect(await heightOf(page)).toBe(height);
    expect(await page.$('#results[data-state="running"]')).not.toBeNull();
    expect([await filterOf(page, '.figures'), await filterOf(page, '.headline')]).toEqual(['none', 'none']);
    for (const earlier of ['.standfirst', '.tile-note > span', '.figures > .chart', '.figures > .tabs'])
      expect(await filterOf(page, earlier), earlier).toContain('opacity');

    await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
    expect(await textOf(page, '.paper.ready .tile.lead .tile-value')).toBe(before);
    await page.evaluate(() => dispatchEvent(new Event('afterprint')));

    await page.evaluate('release()');
    await settled(page);
    expect(await page.$('.first, .behind')).toBeNull();
    expect(await headline(page, 'VaR')).toBe(first);
    expect(await textOf(page, '.tile:last-child .tile-value')).toContain('–');
  });

  test('follow what the reader chose among the results, and go when the run is cancelled', async () => {
    const page = await start('market_var');
    await page.click('.result-actions [aria-pressed="false"]');
    const chosen = await textOf(page, '.tile.lead .tile-value');
    await editSlowModel(page, 'analysis.market_var.level', ['9', '99']);
    await expect.poll(() => textOf(page, '.first .tile.lead .tile-value')).toBe(chosen);
    await press(page, 'Cancel');
    await settled(page, 'stale');
    expect(await page.$('.first, .behind')).toBeNull();
  });
});
