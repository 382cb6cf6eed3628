//! The engine through its public door: JSON in, JSON out. One binary, because each costs a link.
#![cfg(not(target_arch = "wasm32"))]

mod anomalies;
mod awkward;
mod backtest;
mod break_even;
mod command;
mod credit_capital;
mod credit_cycle;
mod credit_lifetime_pd;
mod credit_merton;
mod credit_metrics;
mod credit_portfolio_view;
mod credit_risk_plus;
mod credit_support;
mod fit_ranges;
mod insurance;
mod layers;
mod lda_cases;
mod lda_properties;
mod lda_sampling;
mod loss_fit;
mod market_var;
mod messages;
mod misleading_books;
mod misleading_prices;
mod misleading_registers;
mod operational_capital;
mod refusals;
mod released;
mod released_pin;
mod released_repin;
mod summaries;
mod support;
mod tables;
