//! Shares the total's VaR and capital among the cells (Colombo and Lemmi Gigli, 2005, §2.3).

use super::{
    Lda,
    report::{CellLevel, LdaCell, LdaTotal, TotalLevel},
    routes::Found,
};
use crate::{distribution::copula::Dependence, measure::finite};

pub fn tabulate(model: &Lda, means: &[Option<f64>], found: &Found) -> (LdaTotal, Vec<LdaCell>) {
    let expected_loss: Option<f64> = means.iter().copied().sum();
    let describe = |(cell, &expected_loss): (&crate::operational::cell::Cell, _)| LdaCell {
        name: cell.name.clone(),
        expected_loss,
        expected_events: cell.frequency.mean(),
        mean_severity: finite(cell.severity.law().mean()),
        levels: Vec::new(),
        fit: cell.carried_fit(),
    };
    let mut cells: Vec<LdaCell> = model.cells.iter().zip(means).map(describe).collect();
    let (mut levels, moves_as_one) = (Vec::new(), model.dependence == Dependence::Comonotonic);
    for (level, (&total, contributions)) in found.total.iter().zip(&found.contributions).enumerate() {
        let own = || found.cells.iter().map(|cell| cell[level]);
        let unexpected_loss = total.unexpected(expected_loss);
        let var_pro_rata = share(Some(total.var), own().map(|cell| Some(cell.var)));
        let var_by_shortfall = share(Some(total.var), contributions.iter().copied());
        let capital_pro_rata = share(unexpected_loss, own().zip(means).map(|(cell, &mean)| cell.unexpected(mean)));
        let capital_by_shortfall =
            share(unexpected_loss, contributions.iter().zip(means).map(|(&part, &mean)| Some(part? - mean?)));
        for (index, (cell, measures)) in cells.iter_mut().zip(own()).enumerate() {
            cell.levels.push(CellLevel {
                measures,
                unexpected_loss: measures.unexpected(cell.expected_loss),
                es_contribution: contributions[index],
                var_pro_rata: var_pro_rata[index],
                var_by_shortfall: var_by_shortfall[index],
                capital_pro_rata: capital_pro_rata[index],
                capital_by_shortfall: capital_by_shortfall[index],
            });
        }
        let sum_of_vars: f64 = own().map(|cell| cell.var).sum();
        let sum_of_vars_error = if moves_as_one { total.var_error } else { own().map(|cell| cell.var_error).sum() };
        let diversification_benefit = sum_of_vars - total.var;
        levels.push(TotalLevel {
            measures: total,
            unexpected_loss,
            sum_of_vars,
            sum_of_vars_error,
            diversification_benefit,
            diversification_benefit_error: if moves_as_one {
                Some(0.0)
            } else {
                sum_of_vars_error.zip(total.var_error).map(|(a, b)| a + b)
            },
            diversification_ratio: finite(diversification_benefit / sum_of_vars),
        });
    }
    (LdaTotal { expected_loss, expected_events: cells.iter().map(|cell| cell.expected_events).sum(), levels }, cells)
}

/// `amount` in proportion to `weights`. There is no such share if a weight is missing or they have the wrong sign.
fn share(amount: Option<f64>, weights: impl Iterator<Item = Option<f64>>) -> Vec<Option<f64>> {
    let weights: Vec<_> = weights.collect();
    let sum: Option<f64> = weights.iter().copied().sum();
    let factor = amount.zip(sum).and_then(|(amount, sum)| if amount == 0.0 { Some(0.0) } else { finite(amount / sum) });
    weights.into_iter().map(|weight| Some(weight? * factor.filter(|&factor| factor >= 0.0)?)).collect()
}
