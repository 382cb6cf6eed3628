// Turns the page that Vite built into the site's index.html and into the single file.
import { gzipSync } from 'node:zlib';
import { assetName, partId, type Asset, type Part } from '../../www/hosting/layout.ts';
import { assemble, inertJson, slot } from '../../www/hosting/single-file.ts';
import { FALLBACK_SCRIPT, singleFilePolicy, sitePolicy } from './policy.ts';

function replaceOnce(html: string, pattern: RegExp, replacement: (found: string) => string): string {
  if (!pattern.test(html)) throw new Error(`www/index.html has nothing like ${pattern}.`);
  return html.replace(pattern, replacement);
}

/** Removes Vite's own tags, which need CORS and so fail in a sandboxed frame. A policy must precede what it governs. */
function rebuild(html: string, policy: string, head: string[], body: string[] = []): string {
  const lines = (tags: string[]) => tags.map((tag) => `${tag}\n`).join('');
  const policyTag = `<meta http-equiv="Content-Security-Policy" content="${policy}">`;
  html = html.replace(/\s*(<script type="module".*?<\/script>|<link rel="stylesheet".*?>)/g, '');
  html = replaceOnce(html, /<meta charset.*?>/i, (charset) => `${charset}\n${policyTag}`);
  html = replaceOnce(html, /<\/head>/, (end) => lines(head) + end);
  return replaceOnce(html, /<\/body>/, (end) => lines(body) + end);
}

export function sitePage(html: string, paths: Record<Asset | 'script' | 'style', string>): string {
  return rebuild(html, sitePolicy, [
    `<meta name="${assetName('plain')}" content="${paths.plain}">`,
    `<meta name="${assetName('threads')}" content="${paths.threads}">`,
    `<meta name="${assetName('workbook')}" content="${paths.workbook}">`,
    `<meta name="${assetName('manual')}" content="${paths.manual}">`,
    '<link rel="manifest" href="manifest.webmanifest">',
    '<link rel="icon" href="icon.svg">',
    '<link rel="apple-touch-icon" href="icon-192.png">',
    `<link rel="stylesheet" href="${paths.style}">`,
    `<script defer src="${paths.script}"></script>`,
    `<script>${FALLBACK_SCRIPT}</script>`,
  ]);
}

export function singleFilePage(html: string, contents: Record<Exclude<Part, 'frame'> | 'icon', string>): string {
  // These can only occur in strings and patterns, where the escapes mean the same. Raw, HTML would read or alter them.
  const script = contents.script.replace(/<(?=\/script|!--)/gi, '\\x3C').replaceAll('\0', '\\x00');
  if (script.includes('\r')) throw new Error('A carriage return in the script would break its hash.');
  const style = contents.style.replace(/<(?=\/style)/gi, '\\3C ');
  const title = /<title>(.*?)<\/title>/s.exec(html)?.[1];
  const page = rebuild(
    replaceOnce(html, /<title>.*?<\/title>/s, () => `<title>${slot('title')}</title>`),
    singleFilePolicy([script, contents.chunks]),
    [
      `<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(contents.icon)}">`,
      `<style id="${partId('style')}">${slot('style')}</style>`,
    ],
    [
      `<script type="application/json" id="${partId('model')}">${slot('model')}</script>`,
      `<script type="application/json" id="${partId('shown')}">${slot('shown')}</script>`,
      `<script type="application/json" id="${partId('frame')}">${slot('frame')}</script>`,
      `<script type="text/plain" id="${partId('engine')}">${slot('engine')}</script>`,
      `<script type="text/plain" id="${partId('workbook')}">${slot('workbook')}</script>`,
      `<script type="text/plain" id="${partId('manual')}">${slot('manual')}</script>`,
      `<script type="text/plain" id="${partId('chunks')}">${slot('chunks')}</script>`,
      `<script id="${partId('script')}">${slot('script')}</script>`,
    ],
  );
  const chunks = gzipSync(contents.chunks, { level: 9 }).toString('base64');
  return assemble({ ...contents, chunks, frame: inertJson({ html: page, title }), script, style });
}
