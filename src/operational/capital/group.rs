//! A banking group beside its banks (Petrini and Giliberto, 2017, §7).

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{
    Accounts, BusinessLine, CapitalByRule, Lda, LoanLine, LossPeriod, MOST_ENTITIES, OperationalCapital, RWA_A_UNIT,
    Table,
};
use crate::{
    analysis::Context,
    message::{Result, message},
    table::Host,
};

/// One bank of the group, with the same inputs.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Entity {
    pub name: String,
    pub gross_income: Option<BTreeMap<BusinessLine, Vec<f64>>>,
    pub loans: Option<BTreeMap<LoanLine, Vec<f64>>>,
    pub accounts: Option<Accounts>,
    pub business_indicator: Option<f64>,
    pub losses: Option<Table>,
    pub loss_period: Option<LossPeriod>,
    pub lda: Option<Lda>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct EntityResult {
    pub name: String,
    #[serde(flatten)]
    pub rules: CapitalByRule,
}

/// A rule is null unless every bank has its inputs.
#[derive(Debug, Serialize, JsonSchema)]
pub struct EntitiesTotal {
    pub bia: Option<SummedCapital>,
    pub tsa: Option<SummedCapital>,
    pub asa: Option<SummedCapital>,
    pub sma_2016: Option<SummedCapital>,
    pub basel_3: Option<SummedCapital>,
    pub crr3: Option<SummedCapital>,
}

#[derive(Clone, Copy, Debug, Serialize, JsonSchema)]
pub struct SummedCapital {
    pub capital: f64,
    pub rwa: f64,
    /// The group's own capital less this sum. Null if the group lacks the rule's inputs.
    pub group_excess: Option<f64>,
}

impl EntitiesTotal {
    /// In the order of `RULES`.
    pub(super) fn capitals(&self) -> [Option<f64>; 6] {
        [self.crr3, self.basel_3, self.sma_2016, self.tsa, self.asa, self.bia].map(|sum| Some(sum?.capital))
    }
}

/// The group's own figures, and each bank's.
pub async fn run(model: &OperationalCapital, context: &Context<'_>) -> Result<(CapitalByRule, Vec<EntityResult>)> {
    let (field, share) = (context.field.key("entities"), 1.0 / (1 + model.entities.len()) as f64);
    field.count(model.entities.len(), 0, MOST_ENTITIES)?;
    field.distinct(model.entities.iter().map(|entity| &entity.name), "name")?;
    let own = model.by_rule(&context.part(share)).await?;
    let mut entities = Vec::new();
    for (index, entity) in model.entities.iter().cloned().enumerate() {
        let Entity { name, gross_income, loans, accounts, business_indicator, losses, loss_period, lda } = entity;
        let bank = OperationalCapital {
            gross_income,
            loans,
            accounts,
            business_indicator,
            losses,
            loss_period,
            lda,
            entities: Vec::new(),
        };
        let apart = context.child(&format!("entities[{index}]"), share).aside("", 1.0);
        let rules = bank.by_rule(&apart).await?;
        apart.into_warnings().into_iter().for_each(|warning| {
            context.warn_at(&field.item(index), warning.reason.after(message!("in_entity", entity = &name)))
        });
        entities.push(EntityResult { name, rules });
        context.pool.yield_if_due().await;
    }
    Ok((own, entities))
}

pub fn total(group: &CapitalByRule, entities: &[EntityResult]) -> Option<EntitiesTotal> {
    let [crr3, basel_3, sma_2016, tsa, asa, bia] = std::array::from_fn(|rule| {
        let capital: f64 = entities.iter().map(|entity| entity.rules.capitals()[rule]).sum::<Option<f64>>()?;
        Some(SummedCapital {
            capital,
            rwa: RWA_A_UNIT * capital,
            group_excess: group.capitals()[rule].map(|own| own - capital),
        })
    });
    (!entities.is_empty()).then_some(EntitiesTotal { bia, tsa, asa, sma_2016, basel_3, crr3 })
}
