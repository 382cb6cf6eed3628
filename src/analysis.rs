//! The one place that lists the analyses, and the tasks that they hand to helper workers.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{
    context::Context,
    credit::{self, cycle, lifetime_pd, merton, metrics, portfolio_view, risk_plus},
    market::{anomalies, backtest, break_even, var},
    message::{Message, Result, message},
    operational::{self, capital, insurance, lda, loss_fit},
    simulation::Blocks,
    table::Shape,
    work::{self, Helper},
};

macro_rules! analyses {
    ($($name:literal: $variant:ident($model:ty) -> $result:ty,)*) => {
        #[derive(Clone, Debug, Deserialize, JsonSchema)]
        pub enum Analysis {
            $(#[serde(rename = $name)] $variant(Box<$model>),)*
        }

        /// The figures of the model's analysis. Two runs of one seeded model give the same.
        #[derive(Debug, Serialize, JsonSchema)]
        #[serde(untagged)]
        pub enum AnalysisResult {
            $($variant(Box<$result>),)*
        }

        impl Analysis {
            pub fn name(&self) -> &'static str {
                match self {
                    $(Self::$variant(_) => $name,)*
                }
            }

            pub async fn run(&self, context: &Context<'_>) -> Result<AnalysisResult> {
                Ok(match self {
                    $(Self::$variant(model) => AnalysisResult::$variant(Box::new(Box::pin(model.run(context)).await?)),)*
                })
            }
        }
    };
}

analyses! {
    "lda": Lda(lda::Lda) -> lda::LdaResult,
    "loss_fit": LossFit(loss_fit::LossFit) -> loss_fit::LossFitResult,
    "insurance": Insurance(insurance::Insurance) -> insurance::InsuranceResult,
    "operational_capital": OperationalCapital(capital::OperationalCapital) -> capital::OperationalCapitalResult,
    "credit_capital": CreditCapital(credit::capital::CreditCapital) -> credit::capital::CreditCapitalResult,
    "merton": Merton(merton::Merton) -> merton::MertonResult,
    "credit_metrics": CreditMetrics(metrics::CreditMetrics) -> metrics::CreditMetricsResult,
    "credit_risk_plus": CreditRiskPlus(risk_plus::CreditRiskPlus) -> risk_plus::CreditRiskPlusResult,
    "credit_portfolio_view": PortfolioView(portfolio_view::PortfolioView) -> portfolio_view::PortfolioViewResult,
    "credit_cycle": CreditCycle(cycle::CreditCycle) -> cycle::CreditCycleResult,
    "lifetime_pd": LifetimePd(lifetime_pd::LifetimePd) -> lifetime_pd::LifetimePdResult,
    "market_var": MarketVar(var::MarketVar) -> var::MarketVarResult,
    "backtest": Backtest(backtest::Backtest) -> backtest::BacktestResult,
    "break_even": BreakEven(break_even::BreakEven) -> break_even::BreakEvenResult,
    "anomalies": Anomalies(anomalies::Anomalies) -> anomalies::AnomaliesResult,
}

const TABLES: &[(&str, &Shape)] = &[
    ("loss_fit.losses", &loss_fit::LOSSES),
    ("operational_capital.losses", &capital::LOSSES),
    ("credit_capital.exposures", &credit::capital::EXPOSURES),
    ("merton.firms", &merton::FIRMS),
    ("merton.edf_table", &merton::EDF_TABLE),
    ("credit_metrics.bonds", &metrics::BONDS),
    ("credit_risk_plus.obligors", &risk_plus::OBLIGORS),
    ("credit_portfolio_view.history", &credit::history::RATES),
    ("credit_portfolio_view.portfolio", &portfolio_view::PORTFOLIO),
    ("credit_cycle.history", &cycle::HISTORY),
    ("credit_cycle.migrations", &cycle::MIGRATIONS),
    ("credit_cycle.book.bonds", &metrics::BONDS),
    ("lifetime_pd.satellite.history", &credit::history::RATES),
    ("lifetime_pd.observed", &lifetime_pd::OBSERVED),
    ("lifetime_pd.book", &lifetime_pd::BOOK),
    ("market_var.prices", &var::PRICES),
    ("market_var.returns", &var::RETURNS),
    ("backtest.days", &backtest::DAYS),
    ("break_even.path", &break_even::PATH),
    ("anomalies.observations", &anomalies::OBSERVATIONS),
];

/// The columns of the table at this place in a model, for the page's import.
pub fn table(place: &str) -> std::result::Result<&'static Shape, Message> {
    let known = || TABLES.iter().map(|table| table.0).collect::<Vec<_>>().join(", ");
    let found = TABLES.iter().find(|table| table.0 == place).map(|table| table.1);
    found.ok_or_else(|| message!("unknown_choice", name = place, known = &known()))
}

/// Rebuilds a task in a helper worker.
pub fn helper(task: &[u8]) -> Option<Helper> {
    [
        work::helper::<operational::exact::ExactTask>,
        work::helper::<Blocks<operational::draws::LossYears>>,
        work::helper::<Blocks<lda::JoinedYears>>,
        work::helper::<Blocks<lda::PlantedYears>>,
        work::helper::<loss_fit::FitTask>,
        work::helper::<loss_fit::NullTask>,
        work::helper::<loss_fit::CapitalTask>,
        work::helper::<Blocks<metrics::Migrations>>,
        work::helper::<metrics::Migrations>,
        work::helper::<Blocks<portfolio_view::Economy>>,
        work::helper::<var::ForecastTask>,
    ]
    .iter()
    .find_map(|rebuild| rebuild(task))
}
