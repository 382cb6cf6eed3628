// A copy of drawn results that is fit for paper: nothing in it moves, folds or can be pressed.
import type { Exportable } from '../../ui/results/exports';
import { fitLabels } from '../../ui/results/fit-labels';

/** A button in a table or a chart names something. Of a row of choices, the one chosen says what is shown. */
const NAMING_BUTTONS = ':is(td, th, figure) button, button[aria-pressed="true"]';
const CONTROLS = 'button, label:has(input, select), input, select, [role="tablist"], .key-figure, .progress, .awaiting';

function asText(control: Element, text: string): void {
  const span = Object.assign(document.createElement('span'), { textContent: text });
  const choice = control.closest('.segmented')?.getAttribute('aria-label');
  if (choice) Object.assign(span, { className: 'note', textContent: `${choice}: ${text}` });
  control.replaceWith(span);
}

export function stillOf(drawn: Element): HTMLElement {
  const still = document.createElement('div');
  still.append(...[...drawn.childNodes].map((node) => node.cloneNode(true)));
  const all = <Found extends Element>(selector: string) => still.querySelectorAll<Found>(selector);

  // A copy of a list forgets what was chosen in it.
  const lists = drawn.querySelectorAll('select');
  all('select').forEach((list, at) => asText(list, ` ${lists[at]?.selectedOptions[0]?.text ?? ''}`));
  for (const button of all(NAMING_BUTTONS)) asText(button, button.textContent);
  for (const control of all(CONTROLS)) control.remove();
  for (const folded of all<HTMLDetailsElement>('details')) folded.open = true;
  for (const named of all('[id]')) named.removeAttribute('id');
  return still;
}

/** A chart is drawn larger and shrunk by this, so that its labels are no larger than the text around it. */
const CHART_SCALE = 0.86;

/** Draws each chart anew for the room that it has on paper. `still` must be laid out. */
export function redrawCharts(still: Element, exports: readonly Exportable[]): void {
  const charts = exports.filter((entry) => entry.kind === 'chart');
  for (const holder of still.querySelectorAll('.chart > [role="img"]')) {
    const title = holder.parentElement?.querySelector('h3')?.textContent;
    const at = charts.findIndex(
      (chart) => chart.title === title && chart.description === holder.getAttribute('aria-label'),
    );
    const chart = at >= 0 && charts.splice(at, 1)[0]?.draw(Math.round(holder.clientWidth / CHART_SCALE));
    if (!chart) continue;
    for (const tip of chart.querySelectorAll('[aria-label="tip"]')) tip.remove();
    holder.replaceChildren(chart);
    fitLabels(chart);
  }
}

const LEAST_TABLE_POINTS = 5;

/** Paper cannot scroll, so a wide table gets smaller type until it fits. */
export function fitTables(paper: Element): void {
  for (const frame of paper.querySelectorAll<HTMLElement>('.table-scroll')) {
    for (let points = 8; frame.scrollWidth > frame.clientWidth + 1 && points >= LEAST_TABLE_POINTS; points -= 0.5) {
      frame.style.setProperty('--table-size', `${points}pt`);
    }
  }
}
