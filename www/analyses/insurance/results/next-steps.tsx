import type { Insurance, InsuranceResult, Lda } from '../../../generated/types';
import { setAt } from '../../../lib/path';
import { type ResultsProps, shorten, useOffersNextSteps } from '../../../ui';
import { handOver } from '../../../ui/hand-over';
import { cellName } from '../../operational/families';
import { openCell } from '../../operational/open-cell';
import { t } from '../text/results';
import type { OptionRow } from './rows';

/** Hands a cover back to the model that the cell came from, whose other cells and settings stay as they were. */
export function NextSteps({ input, model, rows }: ResultsProps<Insurance, InsuranceResult> & { rows: OptionRow[] }) {
  if (!useOffersNextSteps() || !rows.some((row) => row.cover)) return null;
  const { bank } = input;
  const place = bank?.cell ?? 0;
  const isWholeBank = (bank?.lda.cells.length ?? 0) > 1;

  const open = ({ cover, label: name, level }: OptionRow, option: number) => {
    const cell = { ...input.cell, insurance: cover };
    const lda: Lda = bank ? setAt(bank.lda, ['cells', place], cell) : { cells: [cell], levels: [level] };
    openCell.set(place);
    handOver(model, {
      title: isWholeBank ? t('bankUnder', { cell: cellName(cell, place), name }) : t('retainedUnder', { name }),
      analysis: { lda },
      carried: {
        'bank.lda': '',
        cell: `cells[${place}]`,
        [`options[${option}].insurance`]: `cells[${place}].insurance`,
      },
    });
  };
  const label = t(isWholeBank ? 'openBank' : 'openInLda');
  return (
    <div class="button-row result-actions" role="group" aria-label={label}>
      <span class="note">{label}</span>
      {rows.map(
        (row, option) =>
          row.cover && (
            <button key={option} type="button" onClick={() => open(row, option)}>
              {t('netOf', { name: shorten(row.label, 30) })} →
            </button>
          ),
      )}
    </div>
  );
}
