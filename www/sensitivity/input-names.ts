// What the form calls the inputs that the engine knows by their paths.
import { useLayoutEffect, useReducer } from 'preact/hooks';
import { encloses, pathText, toPath } from '../lib/path';
import { format, type Kind, language } from '../locales';
import { analysisName, type Model } from '../state/model';
import { analysisNamed } from '../ui/analysis-registry';
import type { InputEntry } from '../ui/form/context';
import { listInputs } from '../ui/views';
import { t } from './text';

export interface InputName {
  label: string;
  kind: Kind;
  isFactor: boolean;
}

export type Namer = (path: string) => InputName;

const EVERY = '[*]';

/** `spliced.tail_probability` as "spliced › tail probability"; items count from 1. */
const readable = (path: string) =>
  toPath(path.replaceAll(EVERY, '')).reduce<string[]>(
    (parts, step) =>
      typeof step === 'number'
        ? [...parts.slice(0, -1), `${parts.at(-1) ?? ''} ${step + 1}`.trim()]
        : [...parts, step.replaceAll('_', ' ')],
    [],
  );

const headingsOf = ({ groups, label }: InputEntry) => [...groups, label];

/** A field's headings. Of a factor on many fields, those that they share. */
function ofFields(entries: readonly InputEntry[], path: string) {
  const isAt = (entry: InputEntry) =>
    entry.path.replace(/\[\d+\]/g, (index, at: number) => {
      const depth = entry.path.slice(0, at).split('[').length;
      return path.split('[')[depth]?.startsWith('*') ? EVERY : index;
    }) === path;
  const [first, ...others] = entries.filter((entry) => entry.figure && isAt(entry));
  const parts = first && headingsOf(first).filter((part) => others.every((other) => headingsOf(other).includes(part)));
  return parts?.length ? { parts, kind: first?.figure?.kind } : undefined;
}

function ofTable(entries: readonly InputEntry[], path: string) {
  const sample = path.replaceAll(EVERY, '[0]');
  const table = entries.findLast((entry) => entry.table && encloses(entry.path, sample));
  if (!table) return undefined;
  const cell = table.cellAt?.(sample);
  if (cell) {
    const isColumn = path.startsWith(table.path + EVERY);
    const row = isColumn ? table.label : cell.row;
    return { parts: [...table.groups.filter((group) => group !== table.label), row, cell.column], kind: cell.kind };
  }
  const kinds = new Set(table.table?.(1).columns.flatMap(({ kind }) => (kind === 'text' ? [] : kind)));
  const parts = [...headingsOf(table), ...readable(path.slice(table.path.length))];
  return { parts, kind: kinds.size === 1 ? [...kinds][0] : undefined };
}

/** `root` is the full path of the analysis whose form gave the entries. */
export function nameInput(entries: readonly InputEntry[], root: string, path: string): InputName {
  const full = `${root}.${path}`;
  const { parts, kind = 'number' } = ofFields(entries, full) ?? ofTable(entries, full) ?? { parts: readable(path) };
  const name = [...new Set(parts)].filter(Boolean).join(' › ');
  const isFactor = path.includes(EVERY);
  return { label: isFactor ? t('all', { name }) : name, kind: isFactor ? 'coefficient' : kind, isFactor };
}

/** An input's value, short enough for a chart. With `digits` it is written in full. */
export function showValue({ kind, isFactor }: InputName, value: number, digits?: number): string {
  if (isFactor) return `×${format.number(value, digits ?? 4)}`;
  if (kind === 'integer' || kind === 'plain') return format.figure(Math.round(value), kind);
  if (digits === undefined) return format.headline(value, kind);
  if (kind === 'money') return format.money(Number(value.toPrecision(digits)));
  return kind === 'percent' || kind === 'level' ? format.percent(value, digits) : format.number(value, digits);
}

/** By a model's `analysis`, so that a form drawn once, for an export, has the names too. */
const listed = new WeakMap<object, { terms: string; entries: InputEntry[] }>();

/** Names a path by its own words until the form has been listed. */
export function useNamer(model: Model): Namer {
  const [, redraw] = useReducer<number, unknown>((count) => count + 1, 0);
  const terms = language.get();
  const name = analysisName(model);
  useLayoutEffect(() => {
    const analysis = analysisNamed(name);
    let isWanted = true;
    // Listing draws a form, which must not happen inside another render.
    queueMicrotask(() => {
      if (!isWanted || !analysis) return;
      if (listed.get(model.analysis)?.terms !== terms)
        listed.set(model.analysis, { terms, entries: listInputs(analysis, model) });
      redraw(null);
    });
    return () => void (isWanted = false);
  }, [model.analysis, terms]);

  const entries = listed.get(model.analysis)?.entries ?? [];
  const names = new Map<string, InputName>();
  return (path) => {
    const found = names.get(path) ?? nameInput(entries, pathText(['analysis', name]), path);
    names.set(path, found);
    return found;
  };
}
