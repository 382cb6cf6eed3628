import { defineText } from '../../../locales';

export const t = defineText({
  call: ['Shares are a call option on the assets', 'Le azioni sono un’opzione call sull’attivo'],
  callText: [
    'At the horizon T, shareholders keep what is left of the assets V after the debt D. The value E of the shares and their volatility give two equations. N is the standard normal distribution function.',
    'Alla scadenza T, agli azionisti resta ciò che avanza dell’attivo V dopo il debito D. Il valore E delle azioni e la loro volatilità danno due equazioni. N è la funzione di ripartizione normale standard.',
  ],
  solve: ['The assets that solve both', 'L’attivo che le risolve entrambe'],
  noDebt: ['Without debt, the shares are the assets', 'Senza debito, le azioni sono l’attivo'],
  pd: ['The chance of default', 'La probabilità di insolvenza'],
  neutralText: [
    'The assets grow at the risk-free rate. This is the chance that prices imply, and is usually above the real one.',
    'L’attivo cresce al tasso privo di rischio. È la probabilità implicita nei prezzi, di solito più alta di quella reale.',
  ],
  driftText: [
    'The assets grow at their expected return μ. At the risk-free rate the chance would be {neutral}.',
    'L’attivo cresce al suo rendimento atteso μ. Al tasso privo di rischio la probabilità sarebbe {neutral}.',
  ],
  debt: ['The risky debt and its spread', 'Il debito rischioso e il suo spread'],
  debtText: [
    'Lenders own whatever the shareholders do not. The spread s is their yield over the rate.',
    'Ai creditori spetta ciò che non è degli azionisti. Lo spread s è il loro rendimento oltre il tasso.',
  ],
  kmv: ['KMV’s distance to default', 'La distanza dall’insolvenza di KMV'],
  kmvText: [
    'The default point is the short-term debt plus half the long-term debt; without that split, all the debt. The distance counts one year’s standard deviations from today’s assets, whatever the horizon.',
    'Il punto di insolvenza è il debito a breve più metà di quello a lungo; senza questa ripartizione, tutto il debito. La distanza conta deviazioni standard annue dall’attivo di oggi, qualunque sia l’orizzonte.',
  ],
  edfText: [
    'Between two rows of the table, the logarithm of the EDF is interpolated.',
    'Fra due righe della tabella si interpola il logaritmo dell’EDF.',
  ],
  oneBond: [
    'All the debt falls due at the horizon, and the firm can default only then.',
    'Tutto il debito scade all’orizzonte, e solo allora l’impresa può risultare insolvente.',
  ],
  lognormal: [
    'The assets are lognormal, with constant volatility and no jumps. Short horizons and sound firms therefore get lower spreads than markets show.',
    'L’attivo è lognormale, con volatilità costante e senza salti. Scadenze brevi e imprese solide hanno quindi spread più bassi di quelli di mercato.',
  ],
  frictionless: [
    'The firm pays no dividends, the rate is constant, and bankruptcy costs nothing.',
    'L’impresa non paga dividendi, il tasso è costante e il fallimento non ha costi.',
  ],
  source: [
    'Merton (1974) and KMV, as set out in Giolli (2007), §2.2.',
    'Merton (1974) e KMV, come esposti in Giolli (2007), §2.2.',
  ],
});
