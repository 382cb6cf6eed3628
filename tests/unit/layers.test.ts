import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';
import { expect, test, vi } from 'vitest';
import config from '../../eslint.config.ts';
import { root } from '../../scripts/paths.ts';

vi.setConfig({ testTimeout: 30_000 });

const eslint = new ESLint({
  cwd: root,
  overrideConfigFile: true,
  // The files below do not exist, so they have no types.
  overrideConfig: [...config, typescript.configs.disableTypeChecked],
  ruleFilter: ({ ruleId }) => ruleId === 'tailcap/layers' || ruleId.startsWith('no-restricted-'),
});

async function faultsOf(file: string, code: string): Promise<string> {
  const [result] = await eslint.lintText(code, { filePath: `www/${file}` });
  return result!.messages.map(({ message }) => message).join('\n');
}

test.each([
  "import { App } from '../shell/app';",
  "import type { App } from '../shell/app';",
  "import '../shell/app';",
  "export { App } from '../shell/app';",
  "export * from '../shell/app';",
  "void import('../shell/app');",
  "type App = typeof import('../shell/app');",
  "import '../state/../shell/app';",
])('the lint catches an import that points up: %s', async (code) => {
  expect(await faultsOf('ui/new.ts', code)).toBe('shell does not lie below ui.');
});

test.each([
  ['sharing/new.ts', "import '../export/text';", 'export does not lie below sharing'],
  ['locales/new.ts', "import '../engine';", 'engine does not lie below locales'],
  ['analyses/lda/new.ts', "import '../insurance/names';", 'analyses/insurance does not lie below analyses/lda'],
  ['analyses/credit/new.ts', "import '../merton';", 'analyses/merton does not lie below analyses/credit'],
  ['analyses/lda/new.ts', "import '..';", 'analyses/index does not lie below analyses/lda'],
  ['reports/new.ts', "import '../ui';", 'Give www/reports a layer'],
  ['ui/new.ts', 'void import(name);', 'literal path'],
  ['engine/new.ts', "import './plain-worker?worker&inline';", 'without the page and its bundler'],
  ['engine/new.ts', "import 'preact';", 'without the page and its bundler'],
  ['engine/new.ts', 'import.meta.env;', 'import.meta'],
  ['engine/new.ts', 'document.title;', 'document'],
  ['engine/new.ts', 'globalThis.document;', 'document'],
])('in %s it refuses %s', async (file, code, fault) => {
  expect(await faultsOf(file, code)).toContain(fault);
});

test.each([
  ['shell/new.ts', "import '../analyses';"],
  ['analyses/lda/form/new.ts', "import '../../operational/families'; import '../../../import'; import '../examples';"],
  ['analyses/lda/new.ts', "import '../../../examples/lda/new.json'; import 'preact';"],
  ['hosting/new.ts', "import '../engine/plain-worker?worker&inline';"],
])('in %s it allows %s', async (file, code) => {
  expect(await faultsOf(file, code)).toBe('');
});
