import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { encloses, getAt, pathText, setAt, toPath } from '../../www/lib/path.ts';
import type { Model } from '../../www/state/model.ts';
import { addModel, deleteModel, justDeleted, restoreModel, unusedTitle } from '../../www/state/project.ts';
import { Runner } from '../../www/state/runner.ts';
import { ASSUMED_NOTE } from '../../www/state/sources.ts';
import {
  currentEntry,
  currentModel,
  currentProject,
  editModel,
  keptEntries,
  openModel,
  redo,
  selectAnalysis,
  selectModel,
  startWorkspace,
  undo,
} from '../../www/state/workspace.ts';

const model = (name: string, value: number): Model => ({ format: 1, analysis: { [name]: { value } } });

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('paths read and write a copy, in the engine’s spelling', () => {
  const path = toPath('cells[1].insurance.limit');
  const before = { cells: [{ name: 'a' }, { name: 'b' }] };
  const after = setAt(before, path, 5);
  expect(pathText(path)).toBe('cells[1].insurance.limit');
  expect([getAt(before, path), getAt(after, path)]).toEqual([undefined, 5]);
  expect(after.cells[0]).toBe(before.cells[0]);
  expect(setAt(after, toPath('cells[1].insurance'), undefined)).toStrictEqual(before);
  expect([encloses('cells[1]', 'cells[1].name'), encloses('level', 'levels[0]')]).toEqual([true, false]);
});

describe('undo', () => {
  beforeEach(() => startWorkspace([model('a', 0), model('b', 0)]));

  test('takes back a burst of keystrokes at once, and redo repeats it', () => {
    editModel(() => model('a', 1), 'value');
    editModel(() => model('a', 12), 'value');
    vi.advanceTimersByTime(5000);
    editModel(() => model('a', 123), 'value');
    undo();
    expect(currentModel()).toEqual(model('a', 12));
    undo();
    expect(currentModel()).toEqual(model('a', 0));
    redo();
    expect(currentModel()).toEqual(model('a', 12));
  });

  test('is kept for each model, and takes an example that is back as it came out of the project', () => {
    editModel(() => model('a', 1));
    openModel(model('a', 7));
    editModel(() => model('a', 8));
    expect(currentProject().models).toEqual([model('a', 1), model('a', 8)]);
    undo();
    expect(currentModel()).toEqual(model('a', 7));
    expect(currentProject().models).toEqual([model('a', 1)]);
  });
});

describe('a project', () => {
  beforeEach(() => startWorkspace([model('a', 0), model('b', 0)]));

  test('shows, for an analysis, the model that it last showed, or else its example', () => {
    for (const value of [1, 2]) addModel(model('a', value));
    selectModel(keptEntries()[0]!.id);
    selectAnalysis('b');
    expect(currentModel()).toEqual(model('b', 0));
    selectAnalysis('a');
    expect(currentModel()).toEqual(model('a', 1));
  });

  test('puts a deleted model back with its undo', () => {
    addModel(model('b', 1));
    editModel(() => model('b', 2));
    deleteModel(currentEntry());
    expect(currentProject().models).toEqual([]);
    restoreModel(justDeleted()!);
    undo();
    expect(currentProject().models).toEqual([model('b', 1)]);
    expect(justDeleted()).toBeUndefined();
  });

  test('numbers a title that is taken', () => {
    for (const title of ['Losses', 'Losses', 'Losses (2)']) addModel({ ...model('a', 1), title: unusedTitle(title) });
    expect(currentProject().models.map(({ title }) => title)).toEqual(['Losses', 'Losses (2)', 'Losses (3)']);
  });

  test('keeps a source with its item when a list changes', () => {
    const cells = [{ mean: 1 }, { mean: 2 }, { mean: 3 }];
    const sources = { 'analysis.a.cells[0]': 'First', 'analysis.a.cells[2].mean': 'Third' };
    const edit = (path: string, value: unknown) => editModel((current) => setAt(current, toPath(path), value));
    addModel({ format: 1, analysis: { a: { cells } }, sources });
    edit('analysis.a.cells[0].mean', 5);
    expect(currentModel().sources).toEqual(sources);
    edit('analysis.a.cells', cells.slice(1));
    expect(currentModel().sources).toEqual({ 'analysis.a.cells[1].mean': 'Third' });
  });

  test('stops calling a figure Tailcap’s once the user has changed it', () => {
    const sources = { 'analysis.a.loading': ASSUMED_NOTE[0], 'analysis.a.tax': ASSUMED_NOTE[1] };
    addModel({ format: 1, analysis: { a: { loading: 0.1, tax: 0 } }, sources });
    editModel((current) => setAt(current, toPath('analysis.a.tax'), 0.2));
    expect(currentModel().sources).toEqual({ 'analysis.a.loading': ASSUMED_NOTE[0] });
  });
});

describe('a runner', () => {
  function setUp() {
    const calls: { signal: AbortSignal; resolve: (report: unknown) => void; reject: (error: unknown) => void }[] = [];
    const runner = new Runner(
      (_, { signal }) => new Promise((resolve, reject) => calls.push({ signal, resolve, reject })),
    );
    return { runner, calls };
  }

  test('cancels the older run, skips the edits in between, and ignores a late answer', async () => {
    const { runner, calls } = setUp();
    for (const value of [1, 2, 3]) runner.request(model('a', value));
    await vi.runAllTimersAsync();
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([true, false]);
    calls[1]?.resolve('new');
    calls[0]?.resolve('old');
    await vi.runAllTimersAsync();
    expect(runner.state.get()).toMatchObject({ status: 'done', last: { model: model('a', 3), report: 'new' } });
  });

  test('keeps beside a refusal the last report that was meant, not that of a half-typed value', async () => {
    const { runner, calls } = setUp();
    runner.request(model('a', 1));
    calls[0]?.resolve('good');
    await vi.runAllTimersAsync();
    vi.advanceTimersByTime(5000);
    runner.request(model('a', 0));
    calls[1]?.resolve('half-typed');
    await vi.runAllTimersAsync();
    runner.request(model('a', -1));
    calls[2]?.reject({ code: 'negative', path: 'analysis.a.value' });
    await vi.runAllTimersAsync();
    expect(runner.state.get()).toMatchObject({
      status: 'refused',
      last: { report: 'good' },
      problem: { code: 'negative', path: 'analysis.a.value' },
    });
  });
});
