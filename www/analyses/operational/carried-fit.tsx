// What a result says of the fit that its parameters came from.
import type { FitCarried } from '../../generated/types';
import { defineText, format } from '../../locales';
import type { Column } from '../../ui';
import { showEnds } from '../../ui/results/interval';
import './carried-fit.css';

const t = defineText({
  own: [
    'The losses behind the model allow anything from {low} to {high}.',
    'Le perdite su cui poggia il modello ammettono qualsiasi valore da {low} a {high}.',
  ],
  context: [
    'The loss model rests on a fit, whose own VaR {level:level} ({terms}) is {loss:compact} and may be anything from {low} to {high}.',
    'Il modello delle perdite poggia su una stima, il cui VaR {level:level} ({terms}) è {loss:compact} e può andare da {low} a {high}.',
  ],
  uninsured: ['before insurance', 'prima dell’assicurazione'],
  added: ['the cells added up, before insurance', 'somma delle celle, prima dell’assicurazione'],
  unmeasured: [
    'The loss model rests on a fit whose range was not measured: it is far less sure than its computation.',
    'Il modello delle perdite poggia su una stima di cui non si è misurato l’intervallo: è molto meno sicuro del suo calcolo.',
  ],
  origin: ['Fitted to {events} losses (years: {years}).', 'Stima su {events} perdite (anni: {years}).'],
  namedOrigin: [
    'Fitted to {events} losses of “{source}” (years: {years}).',
    'Stima su {events} perdite di «{source}» (anni: {years}).',
  ],
  computation: ['The computation’s own error in the VaR is {margin}.', 'L’errore del solo calcolo sul VaR è {margin}.'],
  errorsAreMinor: [
    '± covers the computation alone, not the doubt over the fit.',
    '± copre solo il calcolo, non l’incertezza della stima.',
  ],
});

export const errorsAreMinor = () => t('errorsAreMinor');

export const computationNote = (value: number, error: number | null) =>
  error ? t('computation', { margin: format.margin(value, 'money', error) }) : errorsAreMinor();

/** The fit's ranges at a level, if they are those of the model's own figures. */
export const rangesAt = (fit: FitCarried | null | undefined, level: number) =>
  fit?.is_same_figure ? fit.levels.find((range) => Math.abs(range.level - level) < 1e-12) : undefined;

/** With a fit, a table's amounts show three digits and no ±. What is exported stays whole. */
export function roughIf<Row>(fit: FitCarried | null, columns: Column<Row>[]): Column<Row>[] {
  const rough = (column: Column<Row>): Column<Row> => ({
    show: (row, index) => {
      const amount = column.value(row, index);
      return typeof amount === 'number' ? format.compactMoney(amount) : (column.missing ?? '–');
    },
    ...column,
  });
  return fit ? columns.map((column) => (column.kind === 'money' ? rough(column) : column)) : columns;
}

export interface FitProps {
  fit: FitCarried;
  /** The fit's range is given at the fitted level nearest to this. */
  level: number;
  /** The fit is of several cells. */
  isSum: boolean;
}

function contextOf({ fit, level, isSum }: FitProps): string {
  const [nearest] = fit.levels.toSorted((a, b) => Math.abs(a.level - level) - Math.abs(b.level - level));
  if (!nearest?.var_interval) return t('unmeasured');
  const terms = t(isSum ? 'added' : 'uninsured');
  return t('context', { level: nearest.level, loss: nearest.var, terms, ...showEnds(nearest.var_interval) });
}

function originOf({ source, events, years }: FitCarried): string {
  const size = { events, years: format.number(years, 3) };
  return source ? t('namedOrigin', { ...size, source }) : t('origin', size);
}

/** For a report's key figures, where no sentence leads up to it. */
export const describeFit = (props: FitProps) => `${contextOf(props)} ${originOf(props.fit)}`;

/** Ends the sentence under the key figures. With `followsVar`, that sentence has just given the model's VaR. */
export function FitSentence({ followsVar, ...props }: FitProps & { followsVar?: boolean }) {
  const own = followsVar && rangesAt(props.fit, props.level)?.var_interval;
  return (
    <>
      {' '}
      {own ? t('own', showEnds(own)) : contextOf(props)} <small class="fit-origin">{originOf(props.fit)}</small>
    </>
  );
}
