import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer, { type Browser } from 'puppeteer-core';

export const browserNames = ['chromium', 'firefox'] as const;
export type BrowserName = (typeof browserNames)[number];

const programs = {
  chromium: ['chromium', 'chromium-browser', 'google-chrome', 'Chromium', 'Google Chrome'],
  firefox: ['firefox', 'firefox-esr'],
};

/** The browser's program: the one named by CHROMIUM or FIREFOX, else the first found. */
export function findBrowser(name: BrowserName): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const candidates = programs[name].flatMap((program) => [
    ...folders.map((folder) => join(folder, program)),
    `/Applications/${program}.app/Contents/MacOS/${program}`,
  ]);
  return process.env[name.toUpperCase()] ?? candidates.find((candidate) => existsSync(candidate));
}

// Each test opens a window. Left alone, a browser spends more on its toolbar and spare processes than on the page.
const IDLE_CHROMIUM_FEATURES = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'InitialWebUI',
  'WebUIReloadButton',
  'PreloadTopChromeWebUI',
  'SpareRendererForSitePerProcess',
];
const leanFirefox = {
  'dom.ipc.processPrelaunch.enabled': false,
  'browser.newtab.preload': false,
  'browser.pagethumbnails.capturing_disabled': true,
};

/** Starts a headless browser with a fresh profile, which reaches nothing but this machine. */
export function launch(name: BrowserName = 'chromium'): Promise<Browser> {
  const executablePath = findBrowser(name);
  if (!executablePath) throw new Error(`Cannot find ${name}. Install it, or set ${name.toUpperCase()} to its path.`);
  const common = { executablePath, timeout: 90_000, protocolTimeout: 900_000 };
  if (name === 'firefox') {
    return puppeteer.launch({
      ...common,
      browser: 'firefox',
      extraPrefsFirefox: {
        ...leanFirefox,
        'network.dns.disabled': true,
        'network.proxy.type': 0,
        'intl.accept_languages': 'en-US',
      },
    });
  }
  return puppeteer.launch({
    ...common,
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
      '--lang=en-US',
      `--disable-features=${IDLE_CHROMIUM_FEATURES.join()}`,
      // Chromium's own sandbox refuses to start as root.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  });
}
