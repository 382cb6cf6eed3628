// What the form calls the inputs that the engine knows by their paths.
import { useLayoutEffect, useReducer } from 'preact/hooks';
import { encloses, getAt, listOf, type Path, toPath } from '../lib/path';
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

/** The `name` of the list item that a path leads to, if it has one. */
function itemName(model: Model, steps: Path): string | undefined {
  const name = typeof steps.at(-1) === 'number' && getAt(model, [...steps, 'name']);
  return typeof name === 'string' && name !== '' ? name : undefined;
}

/** What follows `outer` in a path: `cells[0].tail_probability` as "cells 1", "tail probability", or by the cell's name. */
function readable(model: Model, path: string, outer: string): string[] {
  const steps = toPath(path.replaceAll(EVERY, '.*'));
  return steps.flatMap((step, at) => {
    const next = steps[at + 1];
    if (at < toPath(outer).length || typeof step === 'number' || step === '*') return [];
    const words = step.replaceAll('_', ' ');
    return typeof next === 'number' ? (itemName(model, steps.slice(0, at + 2)) ?? `${words} ${next + 1}`) : words;
  });
}

interface Naming {
  parts: string[];
  kind?: Kind | undefined;
}

const headingsOf = ({ groups, label }: InputEntry) => [...groups, label];

/** A grid's row and column. A factor runs along one of the two, which then goes unnamed. */
function ofCell(entries: readonly InputEntry[], path: string): Naming | undefined {
  const sample = path.replaceAll(EVERY, '[0]');
  for (const grid of entries.filter((entry) => encloses(entry.path, sample))) {
    const cell = grid.cellAt?.(sample);
    if (!cell) continue;
    const isColumn = path.startsWith(grid.path + EVERY);
    const place = isColumn ? [grid.label, cell.column] : path.endsWith(EVERY) ? [cell.row] : [cell.row, cell.column];
    return { parts: [...grid.groups, ...place], kind: cell.kind };
  }
  return undefined;
}

/** A field's headings. Of a factor on many fields, those that they share. */
function ofFields(entries: readonly InputEntry[], path: string): Naming | undefined {
  const pattern = new RegExp(`^${path.replace(/\W/g, '\\$&').replaceAll('\\[\\*\\]', '\\[\\d+\\]')}$`);
  const [first, ...others] = entries.filter((entry) => entry.figure && pattern.test(entry.path));
  const parts = first && headingsOf(first).filter((part) => others.every((other) => headingsOf(other).includes(part)));
  return parts?.length ? { parts, kind: first?.figure?.kind } : undefined;
}

/** A table that is no grid gives its own label, and its kind if it has only one. */
function ofTable(entries: readonly InputEntry[], path: string, model: Model): Naming | undefined {
  const table = entries.findLast((entry) => entry.table && encloses(entry.path, path));
  if (!table) return undefined;
  const kinds = new Set(table.table?.(1).columns.flatMap(({ kind }) => (kind === 'text' ? [] : kind)));
  const parts = [...headingsOf(table), ...readable(model, path, table.path)];
  return { parts, kind: kinds.size === 1 ? [...kinds][0] : undefined };
}

function nameInput(entries: readonly InputEntry[], model: Model, relative: string): InputName {
  const root = `analysis.${analysisName(model)}`;
  const path = `${root}.${relative}`;
  const { parts, kind = 'number' }: Naming = ofCell(entries, path) ??
    ofFields(entries, path) ??
    ofTable(entries, path, model) ?? { parts: readable(model, path, root) };
  // A form need not repeat the name of the scenario or the row that a field belongs to.
  const owners = toPath(path).flatMap((_, at, steps) =>
    listOf(getAt(model, steps.slice(0, at))).length > 1 ? (itemName(model, steps.slice(0, at + 1)) ?? []) : [],
  );
  const unsaid = owners.filter((owner) => !parts.some((part) => part.includes(owner)));
  const steps = [...new Set(parts.toSpliced(parts.length > 1 ? 1 : 0, 0, ...unsaid))].filter(Boolean);
  // An item's own name says more than the heading of its list.
  const name = steps.slice(steps.length > 2 && owners.includes(steps[1] ?? '') ? 1 : 0).join(' › ');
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
    const found = names.get(path) ?? nameInput(entries, model, path);
    names.set(path, found);
    return found;
  };
}
