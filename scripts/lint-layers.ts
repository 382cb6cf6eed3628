// An ESLint rule that holds the page to its layers: an import may only point down.
import { dirname, join, relative, sep } from 'node:path';
import type { Rule } from 'eslint';
import { root } from './paths.ts';

/** What lies directly in www/, from the top down. Those in one row do not import each other. */
const LAYERS = [
  ['main.tsx'],
  ['shell'],
  ['analyses'],
  ['embed', 'help'],
  ['sensitivity'],
  ['export'],
  ['sharing'],
  ['import', 'hosting'],
  ['ui'],
  ['state'],
  ['locales', 'engine'],
  ['lib', 'generated'],
];

/** The folders in www/analyses/ that hold what an area's analyses share. */
const AREAS = ['operational', 'credit', 'market'];

/** `['ui', 'form', 'grid']`; a path outside www/ starts with `..`. */
const stepsOf = (path: string) => relative(join(root, 'www'), path).split(sep);

const depthOf = (name: string) => LAYERS.findIndex((layer) => layer.includes(name));

/** Within www/analyses/: its own files, then the analyses, then the areas. */
function depthInAnalyses(name: string): number {
  if (/^(index|list)(\.ts)?$/.test(name)) return 0;
  return AREAS.includes(name) ? 2 : 1;
}

/** What is wrong with importing `specifier` in `file`, if anything is. */
function faultOf(file: string, specifier: string): string | undefined {
  const [from = '', fromPart = 'index'] = stepsOf(file);
  const isRelative = specifier.startsWith('.');
  const [to = '', toPart = 'index'] = stepsOf(join(dirname(file), specifier));

  if (specifier.startsWith('/')) return 'Import by a relative path.';
  if (from === 'engine' && (!isRelative || specifier.includes('?') || !['engine', 'generated'].includes(to))) {
    return 'The engine must run without the page and its bundler. Take this from `EngineSetup`.';
  }
  if (!isRelative) return undefined;
  if (to === '..') return specifier.endsWith('.json') ? undefined : 'Only JSON may come from outside www/.';

  const unplaced = [from, to].find((name) => depthOf(name) < 0);
  if (unplaced !== undefined) return `Give www/${unplaced} a layer in scripts/lint-layers.ts.`;
  if (from !== to) return depthOf(to) > depthOf(from) ? undefined : `${to} does not lie below ${from}.`;
  if (from !== 'analyses' || fromPart === toPart || depthInAnalyses(fromPart) === 0) return undefined;
  if (depthInAnalyses(toPart) > depthInAnalyses(fromPart)) return undefined;
  return `analyses/${toPart} does not lie below analyses/${fromPart}. What analyses share goes in their area's folder.`;
}

export const layers: Rule.RuleModule = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    function check(node: Rule.Node) {
      const { source } = node as { source?: { value?: unknown } | null };
      if (!source) return;
      const { value } = source;
      const message = typeof value === 'string' ? faultOf(context.filename, value) : 'Import by a literal path.';
      if (message) context.report({ node, message });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};
