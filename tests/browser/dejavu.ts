import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { Page } from 'puppeteer-core';
import { beforeAll, vi } from 'vitest';

const FAMILIES = { serif: 'DejaVu Serif', 'sans-serif': 'DejaVu Sans', monospace: 'DejaVu Sans Mono' };

/**
 * Leaves DejaVu as the only font of the browsers that the enclosing `describe` starts after this call.
 * It is all that a bare Linux has, and about a third wider than the page's first choices.
 */
export function useOnlyDejaVu(): void {
  beforeAll(() => {
    const installed = execFileSync('fc-list', ['--format', '%{file}\n'], { encoding: 'utf8' }).split('\n');
    const files = installed.filter((file) => /\/DejaVu(Serif|Sans|SansMono)(-Bold)?\.ttf$/.test(file));
    if (files.length === 0) throw new Error('Cannot find the DejaVu fonts. Install fonts-dejavu-core.');
    const folder = mkdtempSync(join(tmpdir(), 'tailcap-fonts-'));
    for (const [name, file] of new Map(files.map((file) => [basename(file), file]))) {
      symlinkSync(file, join(folder, name));
    }
    const aliases = Object.entries(FAMILIES).map(
      ([generic, family]) => `<alias><family>${generic}</family><prefer><family>${family}</family></prefer></alias>`,
    );
    const settings = `<dir>${folder}</dir><cachedir>${folder}/cache</cachedir>${aliases.join('')}`;
    writeFileSync(join(folder, 'fonts.conf'), `<fontconfig>${settings}</fontconfig>`);
    vi.stubEnv('FONTCONFIG_FILE', join(folder, 'fonts.conf'));
    return () => {
      vi.unstubAllEnvs();
      rmSync(folder, { recursive: true });
    };
  });
}

/** The fonts in which Chromium really drew an element's text. */
export async function fontsOf(page: Page, selector: string): Promise<string[]> {
  const session = await page.createCDPSession();
  await session.send('DOM.enable');
  await session.send('CSS.enable');
  const { root } = await session.send('DOM.getDocument');
  const node = await session.send('DOM.querySelector', { nodeId: root.nodeId, selector });
  const { fonts } = await session.send('CSS.getPlatformFontsForNode', node);
  await session.detach();
  return fonts.map(({ familyName }) => familyName);
}
