import type { InputEffect, SensitivityResult } from '../generated/types';
import { format } from '../locales';
import { type Column, DataTable } from '../ui';
import { showFigure } from './figure';
import { showValue } from './input-names';
import { t } from './text';
import type { EffectsProps } from './tornado';

interface EffectsTableProps extends EffectsProps {
  method: SensitivityResult['method'];
  hasTarget?: boolean;
  chosen?: string | undefined;
  onChoose?: ((path: string) => void) | undefined;
}

export function EffectsTable({ figure, effects, nameOf, method, hasTarget, chosen, onChoose }: EffectsTableProps) {
  if (effects.length === 0) return null;
  const { kind, missing } = figure;
  const ofInput = (label: string, value: (effect: InputEffect) => number | null | undefined): Column<InputEffect> => ({
    label,
    value,
    show: (effect) => {
      const found = value(effect);
      return found == null ? '–' : showValue(nameOf(effect.path), found);
    },
  });
  const atEnd = (label: string, key: 'at_low' | 'at_high'): Column<InputEffect> => ({
    label,
    kind,
    missing,
    value: (effect) => effect[key],
    error: (effect) => effect[`${key}_error`],
    show: (effect) => showFigure(figure, effect[key], effect[`${key}_error`]),
  });
  const showSwing = ({ low, high, swing, is_within_error }: InputEffect) => {
    if (low === high && swing === 0) return t('unvaried');
    if (swing == null || swing === 0) return swing === 0 ? t('unmoved') : missing;
    return is_within_error ? t('withinError') : format.headline(swing, kind, figure.error);
  };
  const showName = ({ path }: InputEffect) =>
    onChoose ? (
      <button type="button" class="quiet input-name" onClick={() => onChoose(path)}>
        {nameOf(path).label}
      </button>
    ) : (
      nameOf(path).label
    );
  const notes = [
    effects.some((effect) => effect.is_factor) && t('factorNote'),
    effects.some((effect) => effect.is_within_error && effect.swing !== 0) && t('errorNote'),
    method && typeof method === 'object' && t('seedNote'),
  ];
  return (
    <DataTable
      title={t('table')}
      rows={effects}
      pageSize={10}
      highlight={({ path }) => path === chosen}
      note={notes.filter(Boolean).join(' ')}
      columns={[
        { label: t('input'), kind: 'text', value: ({ path }) => nameOf(path).label, show: showName },
        ofInput(t('present'), (effect) => effect.value),
        ofInput(t('low'), (effect) => effect.low),
        ofInput(t('high'), (effect) => effect.high),
        atEnd(t('atLow'), 'at_low'),
        atEnd(t('atHigh'), 'at_high'),
        { label: t('swing'), kind, missing, value: (effect) => effect.swing, show: showSwing },
        ...(hasTarget ? [ofInput(t('reachedAt'), (effect) => effect.reaches_target_at)] : []),
      ]}
    />
  );
}
