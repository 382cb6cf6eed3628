import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { LinkError, linkKind, MAX_INFLATED_BYTES, readFragment, writeFragment } from '../../www/sharing/link.ts';

const fixture = (name: string) => readFileSync(new URL(`../fixtures/format-1/${name}`, import.meta.url), 'utf8');
const link = fixture('two-cells.link').trim();
const read = async (fragment: string) => JSON.parse(await readFragment(fragment)) as unknown;
const spaces = (count: number) => `#model=1.${deflateSync(Buffer.alloc(count, ' ')).toString('base64url')}`;

test.each(['smallest', 'two-cells'])('the format-1 link %s holds its file', async (name) => {
  expect(await read(fixture(`${name}.link`))).toEqual(JSON.parse(fixture(`${name}.json`)));
});

test('a link carries any text and every digit', async () => {
  const content = { title: '</script> è€😀\n'.repeat(20_000), value: 0.1 + 0.2 };
  const fragment = (await writeFragment('model', content))!;
  expect(fragment).toMatch(/^#model=1\.[\w-]+$/);
  expect(await read(fragment)).toEqual(content);
});

test('a link survives what mail does to it', async () => {
  const mangled = `${link.slice(0, 60).replace('=', '%3D')}%0D%0A${link.slice(60)}).`;
  expect(linkKind(mangled)).toBe('model');
  expect(await read(mangled)).toEqual(await read(link));
  expect(linkKind('#lda')).toBeUndefined();
});

test('a link that is cut or altered anywhere never gives another model', async () => {
  const whole = await readFragment(link);
  for (let at = '#model='.length; at < link.length; at++) {
    await expect(readFragment(link.slice(0, at))).rejects.toMatchObject({ fault: 'damaged' });
    const altered = link.slice(0, at) + (link[at] === 'A' ? 'B' : 'A') + link.slice(at + 1);
    expect(await readFragment(altered).catch(() => whole)).toBe(whole);
  }
});

test('a newer link is told from a damaged one', async () => {
  await expect(readFragment('#model=2.~whatever')).rejects.toMatchObject({ fault: 'newer' });
});

test('inflating stops at the limit, before the rest is read', async () => {
  expect(await readFragment(spaces(MAX_INFLATED_BYTES))).toHaveLength(MAX_INFLATED_BYTES);
  await expect(readFragment(spaces(MAX_INFLATED_BYTES + 1))).rejects.toMatchObject({ fault: 'oversized' });
  // Its end is missing, which only a reader that went on would find.
  const cut = spaces(10 * MAX_INFLATED_BYTES).slice(0, 80_000);
  await expect(readFragment(cut)).rejects.toMatchObject({ fault: 'oversized' });
  expect(await writeFragment('model', ' '.repeat(MAX_INFLATED_BYTES))).toBeUndefined();
});

test('a link mangled at random is read whole or refused as a link', { timeout: 300_000 }, async () => {
  const whole = await readFragment(link);
  const tokens = ['%', '%0', '=', '.', '#', '-', '_', 'A', 'é', '\ud800', ' ', '\0', '9'.repeat(400), ''];
  let state = 2005;
  const below = (count: number) => (state = (state * 48_271) % 2_147_483_647) % count;
  for (let round = 0; round < 400 * Number(process.env.TAILCAP_FUZZ ?? 1); round++) {
    let mangled = link;
    for (let change = below(4); change >= 0; change--) {
      const at = below(below(3) ? mangled.length + 1 : 12);
      mangled = mangled.slice(0, at) + tokens[below(tokens.length)] + mangled.slice(at + below(3) ** 4);
    }
    const outcome: unknown = await readFragment(mangled).catch((error: unknown) => error);
    expect(outcome instanceof LinkError || outcome === whole, mangled).toBe(true);
  }
});
