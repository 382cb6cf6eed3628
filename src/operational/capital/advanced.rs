//! Basel II's advanced approach (§§667–677), which CRR3 has withdrawn.

use schemars::JsonSchema;
use serde::Serialize;

use super::RWA_A_UNIT;
use crate::{
    analysis::{Analysis, Context},
    measure::Measures,
    message::Result,
    operational::{
        cell::{Cell, Cover, Terms},
        lda::{Lda, LdaMethod, LdaResult, LdaSimulation},
    },
    simulation::Simulation,
};

const LEVEL: f64 = 0.999;
/// Insurance may save a fifth at most.
const LEAST_SHARE_OF_GROSS: f64 = 0.8;

/// The VaRs are at 99.9%, with the expected loss left in.
#[derive(Debug, Serialize, JsonSchema)]
pub struct AdvancedApproach {
    /// The larger of `net_var` and 80% of `gross_var`.
    pub capital: f64,
    pub capital_error: Option<f64>,
    /// What the data allow, if the model is as a fit gave it.
    pub capital_interval: Option<[f64; 2]>,
    pub rwa: f64,
    pub gross_var: f64,
    pub gross_var_error: Option<f64>,
    pub net_var: f64,
    pub net_var_error: Option<f64>,
    pub is_insured: bool,
    pub cap_binds: bool,
    /// Null if the VaRs are exact.
    pub simulation: Option<Simulation>,
}

/// `known` is the model's result as it stands.
pub async fn assess(model: &Lda, known: &LdaResult, context: &Context<'_>) -> Result<AdvancedApproach> {
    let has_cover = |cell: &Cell| Terms::of(cell.insurance) != Terms::NONE;
    let (is_insured, plain) = (model.cells.iter().any(has_cover), LdaMethod::plain_simulation(model.method));
    let method = match (model.can_be_exact(), is_insured) {
        (true, _) => None,
        (false, true) => Some(LdaMethod::Simulation(plain)),
        (false, false) => model.method,
    };
    let net_model = Lda { levels: vec![LEVEL], method, ..model.clone() };
    let is_same = method == model.method || method.is_none() && known.simulation.is_none();
    let (net, simulation) = match at_level(known).filter(|_| is_same) {
        Some(found) => found,
        None => var(&net_model, "net", context).await?,
    };
    let draws_losses = simulation.is_some() && !model.has_copula();
    let bare =
        |cell: &Cell| Cell { insurance: (draws_losses && has_cover(cell)).then_some(Cover::IDLE), ..cell.clone() };
    let as_long =
        |net: Simulation| LdaMethod::Simulation(LdaSimulation { years: Some(net.years), precision: None, ..plain });
    let gross_model =
        Lda { cells: model.cells.iter().map(bare).collect(), method: simulation.map(as_long), ..net_model };
    let gross = if is_insured { var(&gross_model, "gross", context).await?.0 } else { net };
    let floor = LEAST_SHARE_OF_GROSS * gross.var;
    let (cap_binds, capital) = (floor > net.var, net.var.max(floor));
    Ok(AdvancedApproach {
        capital,
        capital_error: if cap_binds {
            gross.var_error.map(|error| LEAST_SHARE_OF_GROSS * error)
        } else {
            net.var_error
        },
        capital_interval: known.fit.as_ref().and_then(|fit| fit.at(LEVEL)?.var_interval),
        rwa: RWA_A_UNIT * capital,
        gross_var: gross.var,
        gross_var_error: gross.var_error,
        net_var: net.var,
        net_var_error: net.var_error,
        is_insured,
        cap_binds,
        simulation,
    })
}

fn at_level(result: &LdaResult) -> Option<(Measures, Option<Simulation>)> {
    let found = result.total.levels.iter().find(|found| found.measures.level == LEVEL)?;
    Some((found.measures, result.simulation.as_ref().map(Simulation::from)))
}

async fn var(model: &Lda, name: &str, context: &Context<'_>) -> Result<(Measures, Option<Simulation>)> {
    let apart = context.aside(name, 0.5);
    let result = Box::pin(model.run(&apart)).await?;
    // The model's own run has said all but how sure the figure at this level is.
    let reasons = apart.into_warnings().into_iter().map(|warning| warning.reason);
    context.warn_all(reasons.filter(|reason| ["few_tail_years", "inexact", "var_is_zero"].contains(&reason.code)));
    Ok((result.total.levels[0].measures, result.simulation.as_ref().map(Simulation::from)))
}
