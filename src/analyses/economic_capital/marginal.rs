//! One risk's loss in a year.

use std::{
    cell::RefCell,
    collections::VecDeque,
    hash::{DefaultHasher, Hash, Hasher},
    rc::Rc,
};

use serde_json::Value;

use super::{
    model::{BankRisk, MOST_RISKS, NormalLoss},
    report::Capital,
    sources,
};
use crate::{
    analysis::{Context, Warning},
    distribution::{Chance, Severity, normal},
    json,
    measure::{Curve, Detail, Measures, finite},
    message::{Result, message},
    table::{Host, TableRead},
};

#[derive(Clone)]
pub struct Marginal {
    pub kind: &'static str,
    pub curve: Curve,
    pub mean: Option<f64>,
    pub has_variance: bool,
    /// Only if it is normal.
    pub sd: Option<f64>,
    pub measures: Measures,
    /// What the data allow.
    pub capital_interval: Option<[f64; 2]>,
}

/// A model's marginal, and what its run had to say.
type Known = Rc<(Marginal, (Vec<Warning>, Vec<TableRead>))>;

thread_local! {
    /// So that a change of dependence, or to one risk, does not run every model again.
    static LATEST: RefCell<VecDeque<(u64, Known)>> = RefCell::default();
}

impl Marginal {
    /// `context` is the risk's own.
    pub async fn of(risk: &BankRisk, level: f64, context: &Context<'_>) -> Result<Self> {
        let field = &context.field;
        let is_market = risk.model.as_ref().is_some_and(|model| model.get("market_var").is_some());
        field.key("days").require(risk.days.is_none() || is_market, || message!("needs_field", name = "market_var"))?;
        risk.days.map_or(Ok(()), |days| field.key("days").positive_within(days, 1e-3, 1e4))?;
        match (risk.normal, &risk.severity, &risk.model, &risk.follows) {
            (Some(loss), None, None, _) => {
                field.key("normal").key("mean").signed(loss.mean)?;
                field.key("normal").key("sd").amount(loss.sd).map(|()| Self::normal(loss, level))
            }
            (None, Some(severity), None, _) => {
                severity.check(&field.key("severity"))?;
                context.warn_all(severity.warning());
                Some(Self::of_severity(severity, level))
                    .filter(|found| found.measures.var < 1e90)
                    .ok_or_else(|| field.key("severity").refuse(message!("tail_too_heavy")))
            }
            (None, None, Some(model), _) => Self::of_model(risk, model, level, &context.child("model", 1.0)).await,
            (None, None, None, Some(title)) => {
                Err(field.key("follows").refuse(message!("nothing_to_follow", title = title)))
            }
            _ => Err(field.refuse(message!("one_kind_of_risk"))),
        }
    }

    pub fn normal(NormalLoss { mean, sd }: NormalLoss, level: f64) -> Self {
        Self {
            kind: "normal",
            curve: Curve::normal(mean, sd),
            mean: Some(mean),
            has_variance: true,
            sd: Some(sd),
            measures: exact(level, mean + sd * normal::quantile(level), mean + sd * normal::shortfall(level)),
            capital_interval: None,
        }
    }

    fn of_severity(severity: &Severity, level: f64) -> Self {
        let law = severity.law();
        let var = law.quantile(Chance::below(level)).min(1e100);
        Self {
            kind: "severity",
            curve: Curve::of_law(&*law),
            mean: finite(law.mean()).filter(|&mean| mean < 1e100),
            has_variance: law.has_variance(),
            sd: None,
            measures: exact(level, var, var + law.stop_loss(var) / (1.0 - level)),
            capital_interval: None,
        }
    }

    async fn of_model(risk: &BankRisk, model: &Value, level: f64, context: &Context<'_>) -> Result<Self> {
        // A first look uses what a whole run has left, and leaves nothing itself.
        let is_whole = context.wants_charts || context.first_look.is_some();
        let mut hasher = DefaultHasher::new();
        let settings = (level.to_bits(), risk.days.map(f64::to_bits), context.seed, is_whole);
        (model, settings, context.field.path()).hash(&mut hasher);
        let key = hasher.finish();
        // A table's file may have changed since.
        let may_recall = context.folder().is_none();
        let recalled = LATEST
            .with_borrow_mut(|latest| latest.remove(latest.iter().position(|entry| may_recall && entry.0 == key)?));
        let is_kept = may_recall && (recalled.is_some() || context.first_look.is_none());
        let known = match recalled {
            Some((_, known)) => known,
            None => {
                let (apart, typed) = (context.detached(), json::read_value(model, context.field.path())?);
                let found = Box::pin(sources::run(typed, risk.days, level, &apart)).await?;
                Rc::new((found, apart.into_notes()))
            }
        };
        context.retell(&known.1, &message!("in_entity", entity = &risk.name));
        LATEST.with_borrow_mut(|latest| {
            latest.extend(is_kept.then(|| (key, known.clone())));
            latest.drain(..latest.len().saturating_sub(MOST_RISKS));
        });
        Ok(known.0.clone())
    }

    pub fn capital(&self) -> Capital {
        let capital = self.measures.unexpected(self.mean);
        Capital {
            capital,
            capital_error: capital.and(self.measures.var_error),
            capital_interval: capital.and(self.capital_interval),
        }
    }

    /// How far `curve` may be from the truth about the VaR: by the model's own error, and by its straight lines.
    pub fn curve_error(&self) -> Option<f64> {
        let Measures { level, var, var_error, .. } = self.measures;
        // At an atom's edge the curve jumps, and either side is right.
        let [low, high] = [-1e-6, 1e-6].map(|nudge| self.curve.loss_at(normal::quantile(level) + nudge));
        let lines =
            if self.sd.is_some() { 0.0 } else { Detail::MARGINAL_ERROR * (var - self.curve.loss_at(-3.7)).abs() };
        Some(var_error? + (low - var).max(var - high).max(lines))
    }
}

fn exact(level: f64, var: f64, es: f64) -> Measures {
    Measures { level, var, var_error: Some(0.0), es: finite(es), es_error: finite(es).map(|_| 0.0) }
}
