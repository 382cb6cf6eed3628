import { expect, onTestFinished, test, vi } from 'vitest';
import { createEngine } from '../../www/engine/index.ts';

test('an engine is made without a page, loads nothing until it is used, and tries again after a failure', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
  onTestFinished(() => warn.mockRestore());
  const load = vi.fn(() => Promise.reject(new Error('Offline')));
  const engine = createEngine({ modules: { plain: load, workbook: load } });
  expect(load).not.toHaveBeenCalled();
  await expect(engine.run({})).rejects.toMatchObject({ code: 'engine_unavailable' });
  await expect(engine.ready()).rejects.toMatchObject({
    code: 'engine_unavailable',
    message: expect.not.stringMatching(/page|browser/) as string,
    cause: expect.any(Error) as Error,
  });
  expect(load).toHaveBeenCalledTimes(2);
});
