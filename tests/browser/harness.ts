import { pathToFileURL } from 'node:url';
import type { Browser, Page } from 'puppeteer-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { type BrowserName, browserNames, launch } from '../../scripts/browsers.ts';
import { singleFile } from '../../scripts/paths.ts';
import { serve, type Server, type ServerOptions } from '../../scripts/static-server.ts';
import { settled } from './page.ts';

/** The browsers to test in: both, unless TAILCAP_BROWSER names one. */
export const browsers = browserNames.filter((name) => name === (process.env.TAILCAP_BROWSER ?? name));

if (browsers.length === 0) throw new Error(`TAILCAP_BROWSER must be ${browserNames.join(' or ')}.`);

export const singleFileUrl = pathToFileURL(singleFile).href;

export interface Tab {
  page: Page;
  /** Uncaught exceptions and console errors, which include breaches of the content security policy. */
  errors: string[];
  /** The address of every request that the tab made. */
  requests: string[];
}

/**
 * Keeps one browser for the enclosing `describe`, by default the first of `browsers`, and returns a function that
 * opens a tab. Each tab has storage of its own and closes with its test. `prepare` runs before the page loads.
 */
export function useBrowser(name: BrowserName = browsers[0]!) {
  let browser: Browser | undefined;
  beforeAll(async () => {
    browser = await launch(name);
  });
  afterAll(() => browser?.close());

  return async function open(url: string, prepare?: (page: Page) => Promise<unknown>): Promise<Tab> {
    const context = await browser!.createBrowserContext();
    onTestFinished(() => context.close());
    const page = await context.newPage();
    const tab: Tab = { page, errors: [], requests: [] };
    page.on('pageerror', (error) => tab.errors.push(String(error)));
    page.on('console', (message) => {
      if (message.type() === 'error') tab.errors.push(message.text());
    });
    page.on('request', (request) => tab.requests.push(request.url()));
    await page.setViewport({ width: 1280, height: 900 });
    await prepare?.(page);
    await page.goto(url);
    return tab;
  };
}

/** As `useBrowser`, but the function opens an analysis and waits for its results. An error on the page fails the test. */
export function useAnalyses(name?: BrowserName) {
  const open = useBrowser(name);
  return async function start(analysis?: string): Promise<Page> {
    const { url } = await serveSite({ isolated: true });
    const { page, errors } = await open(analysis ? `${url}#${analysis}` : url);
    onTestFinished(() => expect(errors).toEqual([]));
    await settled(page);
    return page;
  };
}

/** Serves the built site until the current test ends. */
export async function serveSite(options?: ServerOptions): Promise<Server> {
  const server = await serve(options);
  onTestFinished(() => server.close());
  return server;
}

/** Serves, on an origin of its own, a wiki page that holds `url` in a sandboxed frame. */
export async function serveWiki(url: string): Promise<Server> {
  const frame = `<iframe sandbox="allow-scripts" src="${url}" width="700" height="800"></iframe>`;
  const page = `<!doctype html><title>Wiki</title><link rel="icon" href="data:,">${frame}`;
  const server = await serveSite({ pages: { 'index.html': page } });
  return { ...server, url: server.url.replace('127.0.0.1', 'localhost') };
}

/** A wiki's page with `html` in its column. Its policy allows only frames from `site`, and inline scripts. */
export function wikiPage(html: string, site: string): string {
  const policy = `default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'; frame-src ${site}`;
  const head = `<meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${policy}">`;
  return `<!doctype html>${head}<title>Wiki</title><link rel="icon" href="data:,"><div style="width: 700px">${html}</div>`;
}
