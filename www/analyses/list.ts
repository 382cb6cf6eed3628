// One line for each analysis, under its name in a model file.
export { anomalies } from './anomalies';
export { backtest } from './backtest';
export { breakEven as break_even } from './break-even';
export { creditCapital as credit_capital } from './credit-capital';
export { creditCycle as credit_cycle } from './credit-cycle';
export { creditMetrics as credit_metrics } from './credit-metrics';
export { creditPortfolioView as credit_portfolio_view } from './credit-portfolio-view';
export { creditRiskPlus as credit_risk_plus } from './credit-risk-plus';
export { insurance } from './insurance';
export { lda } from './lda';
export { lifetimePd as lifetime_pd } from './lifetime-pd';
export { lossFit as loss_fit } from './loss-fit';
export { marketVar as market_var } from './market-var';
export { merton } from './merton';
export { operationalCapital as operational_capital } from './operational-capital';
export { scenarios } from './scenarios';
export { sensitivity } from './sensitivity';
