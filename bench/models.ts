import { readFileSync } from 'node:fs';

/** A model from examples/, with some fields of its analysis replaced. */
export function example(analysis: string, name: string, changes: object = {}): unknown {
  const file = new URL(`../examples/${analysis}/${name}.json`, import.meta.url);
  const model = JSON.parse(readFileSync(file, 'utf8')) as { analysis: Record<string, object> };
  Object.assign(model.analysis[analysis]!, changes);
  return model;
}

/** The same model as in peers.py. */
export const robberies = (method: unknown) => example('lda', 'robbery', { levels: [0.999], method });

const model = (name: string, inputs: object) => ({ format: 1, analysis: { [name]: inputs } });
const list = <Item>(length: number, item: (index: number) => Item) => Array.from({ length }, (_, index) => item(index));

/** Seeded uniform and normal numbers, good enough for made-up books. */
function madeUp() {
  let state = 2005;
  const uniform = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  return { uniform, normal: () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform()) };
}

const day = (index: number) => new Date(Date.UTC(2005, 0, 3 + index)).toISOString().slice(0, 10);

export const oneCell = (mean: number, severity: object, method: unknown) =>
  model('lda', { cells: [{ frequency: { poisson: { mean } }, severity }], method });

export function manyCells(count: number, dependence: string): unknown {
  const { uniform } = madeUp();
  const cell = () => ({
    frequency: { poisson: { mean: 300 ** uniform() } },
    severity: { lognormal: { mu: 8 + 2 * uniform(), sigma: 1 + uniform() } },
  });
  return model('lda', { cells: list(count, cell), dependence });
}

export function bondBook(count: number, years: number): unknown {
  const { uniform } = madeUp();
  const bonds = list(count, (index) => ({
    rating: ['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC'][index % 7],
    face: Math.round(1e6 * uniform()) + 1000,
    coupon: 0.05,
    maturity: 2 + (index % 4),
    recovery: 0.5,
  }));
  const method = { simulation: { years, seed: 1 } };
  return example('credit_metrics', 'book', { bonds, factors: undefined, correlation: 0.2, levels: [0.999], method });
}

export function loanBook(count: number): unknown {
  const { uniform } = madeUp();
  const obligors = list(count, (index) => {
    const pd = 0.001 * 50 ** uniform();
    return { exposure: Math.round(1e4 * 1000 ** uniform()), pd, pd_sd: pd / 2, sectors: { [`S${index % 5}`]: 0.8 } };
  });
  return model('credit_risk_plus', { obligors });
}

/** Firms whose PDs all differ, from 0.1% to 5%. */
export function namedLoans(count: number, years: number): unknown {
  const { uniform } = madeUp();
  const row = () => `corporate,${Math.round(1e4 * 1000 ** uniform())},${(0.001 * 50 ** uniform()).toFixed(8)},0.45`;
  const text = ['class,ead,pd,lgd', ...list(count, row)].join('\n');
  return model('credit_capital', { exposures: { text }, name_risk: { method: { simulation: { years, seed: 1 } } } });
}

/** A bank's file of corporate loans, as CSV. */
export function loanFile(count: number): string {
  const { uniform } = madeUp();
  const row = (index: number) =>
    `Loan ${index},corporate,${Math.round(1e4 * 1000 ** uniform())},${(0.001 * 50 ** uniform()).toFixed(5)},0.45`;
  return ['name,class,ead,pd,lgd', ...list(count, row)].join('\n');
}

export function lossRegister(count: number): unknown {
  const { normal } = madeUp();
  const row = (index: number) =>
    `${day(Math.floor((3652 * index) / count))},${Math.exp(9 + 1.5 * normal()).toFixed(2)}`;
  return model('loss_fit', { losses: { text: ['date,amount', ...list(count, row)].join('\n') } });
}

export function priceHistory(years: number, assets: number): unknown {
  const { normal } = madeUp();
  const [names, prices] = [list(assets, (index) => `Asset ${index + 1}`), list(assets, () => 100)];
  const row = (index: number) => {
    const market = normal() * (1 + 0.6 * Math.sin(index / 90));
    const moved = prices.map((price, asset) => (prices[asset] = price * (1 + 0.007 * (market + normal()))));
    return [day(index + 2 * Math.floor(index / 5)), ...moved.map((price) => price.toFixed(4))].join();
  };
  const text = [['date', ...names].join(), ...list(261 * years, row)].join('\n');
  const positions = Object.fromEntries(names.map((name) => [name, 1e6]));
  return model('market_var', { prices: { text }, positions, window: 250, level: 0.99 });
}

/** For each analysis that takes a long table: a model with one, as an import leaves it, and a number to change. */
export function largeBooks(count: number) {
  const { uniform } = madeUp();
  const table = (header: string, row: (index: number) => unknown[]) => ({
    text: [header, ...list(count, (index) => row(index).join())].join('\n'),
  });
  const amount = () => Math.round(1e4 * 1000 ** uniform());
  const share = (least: number, most: number) => (least * (most / least) ** uniform()).toFixed(5);
  const book = (name: string, base: string, changes: object, path: string, text: string) => ({
    name,
    model: example(name, base, changes),
    path,
    text,
  });

  const exposures = { text: loanFile(count) };
  const listed = table('name,equity,equity_volatility,debt,rate,horizon', (at) => {
    const equity = amount();
    return [`Firm ${at}`, equity, share(0.2, 0.8), Math.round(equity * (0.5 + 3 * uniform())), 0.03, 1];
  });
  const scored = table('leverage,margin,liquidity,default', () => {
    const leverage = share(0.2, 1);
    return [leverage, share(0.01, 0.3), share(0.5, 3), Number(uniform() < 0.1 * Number(leverage))];
  });
  const obligors = table('name,exposure,pd,pd_sd', (at) => [`Loan ${at}`, amount(), share(0.001, 0.05), 0.001]);
  const staged = table('name,rating,ead,lgd,maturity,rate,stage', (at) => {
    return [`Loan ${at}`, ['A', 'BBB', 'BB', 'B'][at % 4], amount(), 0.45, 1 + (at % 7), 0.04, at % 9 ? 1 : 2];
  });
  return [
    book('credit_capital', 'book', { exposures, focus: undefined }, 'own_funds', '9000000000'),
    book('merton', 'kmv', { firms: listed }, 'edf_table[0].edf', '40'),
    book('scoring', 'small-firms', { firms: scored }, 'applicants[0].leverage', '0.5'),
    {
      name: 'credit_risk_plus',
      model: model('credit_risk_plus', { obligors, levels: [0.999] }),
      path: 'levels[0]',
      text: '99.5',
    },
    book('lifetime_pd', 'book', { book: staged }, 'years', '12'),
  ];
}
