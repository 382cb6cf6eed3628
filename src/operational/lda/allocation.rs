//! Shares the total's VaR and capital among the cells, the business lines and the units (Colombo and Lemmi Gigli, 2005, §2.3).

use super::{
    Lda,
    model::BusinessUnit,
    report::{CellLevel, LdaCell, LdaTotal, LineLevel, LineTotal, TotalLevel, UnitLevel, UnitShare},
    routes::Found,
};
use crate::{distribution::copula::Dependence, measure::finite};

pub fn tabulate(
    model: &Lda,
    means: &[Option<f64>],
    found: &Found,
    [sd, sd_error]: [Option<f64>; 2],
) -> (LdaTotal, Vec<LdaCell>) {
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
    (
        LdaTotal {
            expected_loss,
            expected_events: cells.iter().map(|cell| cell.expected_events).sum(),
            sd,
            sd_error,
            levels,
        },
        cells,
    )
}

pub fn by_unit(units: &[BusinessUnit], total: &LdaTotal) -> Vec<UnitShare> {
    let sum: f64 = units.iter().map(|unit| unit.indicator).sum();
    let of_unit = |unit: &BusinessUnit| {
        let share = unit.indicator / sum;
        let level = |total: &TotalLevel| UnitLevel {
            level: total.measures.level,
            capital: total.unexpected_loss.map(|capital| share * capital),
            capital_error: total.unexpected_loss.and(total.measures.var_error).map(|error| share * error),
        };
        UnitShare { name: unit.name.clone(), share, levels: total.levels.iter().map(level).collect() }
    };
    units.iter().map(of_unit).collect()
}

/// In the order in which the lines first appear.
pub fn by_line(model: &Lda, cells: &[LdaCell]) -> Vec<LineTotal> {
    let lines: Vec<&str> = model.cells.iter().map(|cell| cell.line.as_deref().unwrap_or_default()).collect();
    let of_line = |name: &str| {
        let own = || cells.iter().zip(&lines).filter(move |(_, line)| **line == name).map(|(cell, _)| cell);
        let level = |(index, &level): (usize, &f64)| {
            let sum = |of: fn(&CellLevel) -> Option<f64>| own().map(|cell| of(&cell.levels[index])).sum();
            LineLevel {
                level,
                sum_of_vars: own().map(|cell| cell.levels[index].measures.var).sum(),
                sum_of_vars_error: sum(|cell| cell.measures.var_error),
                es_contribution: sum(|cell| cell.es_contribution),
                capital_pro_rata: sum(|cell| cell.capital_pro_rata),
                capital_by_shortfall: sum(|cell| cell.capital_by_shortfall),
            }
        };
        LineTotal {
            name: name.to_owned(),
            cells: own().count(),
            expected_loss: own().map(|cell| cell.expected_loss).sum(),
            expected_events: own().map(|cell| cell.expected_events).sum(),
            levels: model.levels.iter().enumerate().map(level).collect(),
        }
    };
    let is_named = lines.iter().any(|line| !line.is_empty());
    let firsts = lines.iter().enumerate().filter(|&(index, line)| is_named && !lines[..index].contains(line));
    firsts.map(|(_, line)| of_line(line)).collect()
}

/// `amount` in proportion to `weights`. There is no such share if a weight is missing or they have the wrong sign.
fn share(amount: Option<f64>, weights: impl Iterator<Item = Option<f64>>) -> Vec<Option<f64>> {
    let weights: Vec<_> = weights.collect();
    let sum: Option<f64> = weights.iter().copied().sum();
    let factor = amount.zip(sum).and_then(|(amount, sum)| if amount == 0.0 { Some(0.0) } else { finite(amount / sum) });
    weights.into_iter().map(|weight| Some(weight? * factor.filter(|&factor| factor >= 0.0)?)).collect()
}
