// Usage: index.ts [GROUP]... Measures the built site and its peers. A missed target is reported, not failed.
import { cpus } from 'node:os';
import { browserNames } from '../scripts/browsers.ts';
import { credit } from './credit.ts';
import { edits } from './edits.ts';
import { exact } from './exact.ts';
import { examples } from './examples.ts';
import { families } from './families.ts';
import { withPage } from './measure.ts';
import { memory } from './memory.ts';
import { nameRisk } from './name-risk.ts';
import { precision } from './precision.ts';
import { response } from './response.ts';
import { scaling } from './scaling.ts';
import { sensitivity } from './sensitivity.ts';
import { simulation } from './simulation.ts';
import { stalls } from './stalls.ts';

const groups: Record<string, () => Promise<void>> = {
  simulation,
  families,
  precision,
  exact,
  sensitivity,
  credit,
  names: nameRisk,
  examples,
  response,
  edits,
  stalls,
  scaling,
  memory,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(groups);
if (!chosen.every((name) => Object.hasOwn(groups, name))) {
  console.error(`error: The groups are ${Object.keys(groups).join(', ')}.`);
  process.exit(2);
}

const versions = [];
for (const browser of browserNames) {
  versions.push(await withPage({ browser, mode: 'threads' }, (page) => page.browser().version()));
}
console.log(`${cpus().length} cores, ${cpus()[0]?.model}; ${versions.join(', ')}.`);
for (const name of chosen) {
  const start = performance.now();
  // One group's failure does not throw away the others' minutes.
  await groups[name]!().catch((error: unknown) => {
    console.error(error);
    process.exitCode = 1;
  });
  console.error(`(${name} took ${Math.round((performance.now() - start) / 1000)} s)`);
}
