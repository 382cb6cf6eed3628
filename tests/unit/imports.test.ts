import { describe, expect, test } from 'vitest';
import type { Mapping } from '../../www/generated/types';
import { forNextFile, underLayout, withColumn } from '../../www/import/reading/settings';
import { setAt, toPath } from '../../www/lib/path';
import type { Model } from '../../www/state/model';
import { currentModel, editModel, openModel, startWorkspace, undo } from '../../www/state/workspace';

const TABLE = 'analysis.loss_fit.losses';
const rows = (...amounts: number[]) => amounts.map((amount) => ({ amount }));
const imported: Model = {
  format: 1,
  analysis: { loss_fit: { losses: rows(10, 20, 30) } },
  imports: { [TABLE]: { mapping: { file: 'losses.csv' } } },
};

describe('the record of an import', () => {
  const importsAfter = (path: string, value: unknown) => {
    startWorkspace([imported, { format: 1, analysis: { lda: {} } }]);
    editModel((model) => setAt(model, toPath(path), value));
    return currentModel().imports;
  };

  test('stays while cells are mended or other inputs change', () => {
    expect(importsAfter(`${TABLE}[1].amount`, 25)).toEqual(imported.imports);
    expect(importsAfter('analysis.loss_fit.threshold', 5)).toEqual(imported.imports);
  });

  test('goes when its table is replaced or removed, and comes back with undo', () => {
    expect(importsAfter(TABLE, rows(1, 2, 3))).toBeUndefined();
    expect(importsAfter(TABLE, undefined)).toBeUndefined();
    undo();
    expect(currentModel().imports).toEqual(imported.imports);
  });

  test('does not follow a result to an analysis without that table', () => {
    importsAfter('title', 'Mine');
    openModel({ ...currentModel(), analysis: { lda: { cells: [] } } });
    expect(currentModel()).toEqual({ format: 1, title: 'Mine', analysis: { lda: { cells: [] } } });
  });
});

describe('the choices for reading a file', () => {
  const mapping: Mapping = {
    file: 'q1.csv',
    sheet: 'A',
    columns: [{ role: 'amount', header: 'Loss' }],
    unused: ['Note'],
  };
  const lasting = { columns: { amount: 'Loss' }, units: { amount: 'thousands' as const } };
  const settings = { ...lasting, rates: { USD: 0.9 }, keep: [7, 9] };
  const earlier = { settings, mapping };

  test('hold for another file only if it has the same headers, and then without rates and lines', () => {
    expect(forNextFile(earlier, { ...mapping, unused: ['Remark'] }, 'q1.csv')).toBeUndefined();
    expect(forNextFile(earlier, mapping, 'q2.csv')).toEqual(lasting);
  });

  test('hold for the mended file, but for lines that are no longer in doubt', () => {
    const mended = { ...mapping, left_out: [{ reason: 'total' as const, count: 1, lines: [7], text: 'Total' }] };
    expect(forNextFile(earlier, mended, 'q1.csv')).toEqual({ ...settings, keep: [7] });
  });

  test('go with their column when the header or the sheet changes', () => {
    const layout = { sheet: 'A', header_line: 2 };
    expect(underLayout(earlier, layout, ['Loss'])).toEqual({ ...settings, ...layout });
    expect(underLayout(earlier, { sheet: 'B' }, ['Cost'])).toEqual({ sheet: 'B', rates: settings.rates });
    expect(withColumn(lasting, 'amount', 'Net')).toEqual({ columns: { amount: 'Net' }, units: {} });
  });
});
