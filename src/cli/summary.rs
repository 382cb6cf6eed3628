//! A report as text: the answer, its warnings, how its tables were read, and then the details.

use super::{details, mapping};
use crate::{
    Model, Report,
    analysis::{Basis, FigureKind, KeyFigure, Rank},
    distribution::{Chance, normal},
    measure::Curve,
    message::significant,
    project::Project,
};

/// The lines over a model's figures: its name, and its notes.
pub struct Heading(Vec<String>);

impl Heading {
    pub fn of(Model { file, .. }: &Model) -> Self {
        let title = file.title.clone().unwrap_or_else(|| label(file.analysis.name()));
        let unit = file.currency.as_ref().map(|currency| format!(" (amounts in {currency})")).unwrap_or_default();
        Self::new(title + &unit, file.notes.as_deref())
    }

    fn new(title: String, notes: Option<&str>) -> Self {
        Self(std::iter::once(title).chain(notes.into_iter().flat_map(str::lines).map(str::to_owned)).collect())
    }
}

pub fn of_project(project: &Project) -> String {
    let title = project.title.clone().unwrap_or_else(|| "Project".to_owned());
    text(&Heading::new(title, project.notes.as_deref()).0)
}

fn text(lines: &[String]) -> String {
    lines.iter().map(|line| printable(line.trim_end()) + "\n").collect()
}

pub fn of(report: &Report, heading: Heading) -> String {
    let mut paragraphs = vec![heading.0, key_figures(&report.summary.figures)];
    let remarks = [report.summary.method.map(method), report.result.loss_distribution().map(outline)];
    paragraphs.push(remarks.into_iter().flatten().collect());
    for (rank, word) in [(Rank::Caution, "Warning"), (Rank::Note, "Note")] {
        let ranked = report.warnings.iter().filter(|warning| warning.rank == rank);
        paragraphs.extend(ranked.map(|warning| vec![format!("{word}: {}", warning.reason.message)]));
    }
    paragraphs.extend(report.tables.iter().map(mapping::in_words));
    paragraphs.push(
        [vec!["Details".to_owned()], details::of(&serde_json::to_value(&report.result).unwrap_or_default())].concat(),
    );
    let (seconds, threads) = (report.run.seconds, report.run.threads);
    paragraphs.push(vec![format!("Took {seconds:.3} s; threads: {threads}. Add --json for every figure.")]);
    paragraphs.retain(|lines| !lines.is_empty());
    text(&paragraphs.join(&String::new()))
}

fn key_figures(figures: &[KeyFigure]) -> Vec<String> {
    let name = |figure: &KeyFigure| {
        let level = figure.level.map(|level| format!(" {}%", number(100.0 * level, 9))).unwrap_or_default();
        label(figure.name) + &level + &figure.of.as_ref().map(|of| format!(", {of}")).unwrap_or_default()
    };
    let width = figures.iter().map(|figure| name(figure).chars().count()).max().unwrap_or(0);
    figures.iter().map(|figure| format!("  {:width$}  {}", name(figure), value(figure))).collect()
}

fn value(figure: &KeyFigure) -> String {
    let Some(value) = figure.value else { return "none".to_owned() };
    let (scale, sign) = if figure.kind == FigureKind::Fraction { (100.0, "%") } else { (1.0, "") };
    let rounded = |value: f64, digits| number(significant(scale * value, digits), digits) + sign;
    match (figure.interval, figure.error) {
        // What the data allow outranks the error of the computation.
        (Some([low, high]), _) => {
            format!("{} (the data allow {} to {})", rounded(value, 4), rounded(low, 2), rounded(high, 2))
        }
        (None, Some(error)) => with_error(scale * value, scale * error) + sign,
        (None, None) => number(scale * value, 6) + sign,
    }
}

fn method(basis: Basis) -> String {
    match basis {
        Basis::Exact => "Computed without simulation.".to_owned(),
        Basis::Simulation { seed, years: Some(years) } => {
            format!("Simulated: {} draws, seed {seed}.", number(years as f64, 15))
        }
        Basis::Simulation { seed, years: None } => format!("The bootstrap has seed {seed}."),
    }
}

/// The curve is good to the eye, so two digits.
fn outline(losses: &Curve) -> String {
    let [half, tenth] =
        [0.5, 0.1].map(|chance| number(significant(losses.loss_at(normal::score(Chance::above(chance))), 2), 2));
    format!("The median loss is about {half}, and one in ten is over about {tenth}.")
}

/// Names come from the model, and must not steer the terminal.
pub fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}

pub fn label(key: &str) -> String {
    let word = |word: &str| match word {
        "var" => "VaR".to_owned(),
        "vars" => "VaRs".to_owned(),
        "es" | "pd" | "sd" | "lgd" | "ead" | "rwa" | "irb" | "aic" | "bic" | "bia" | "tsa" | "asa" | "sma" | "lda"
        | "crr3" | "gpd" | "ewma" | "garch" | "evt" | "ecl" | "edf" | "pwm" | "ks" => word.to_uppercase(),
        _ => word.to_owned(),
    };
    let words = key.split('_').map(word).collect::<Vec<_>>().join(" ");
    let mut letters = words.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

/// Rounded to the error's second digit, and to no finer than seven digits or one unit of money.
pub fn with_error(value: f64, error: f64) -> String {
    let magnitude = |of: f64| of.abs().log10().floor() as i32;
    if error == 0.0 || value == 0.0 {
        return if error == 0.0 { number(value, 7) } else { format!("0 ± {}", number(error, 2)) };
    }
    let unit = 10f64.powi((magnitude(error) - 1).max((magnitude(value) - 6).min(0)));
    format!("{} ± {}", number((value / unit).round() * unit, 12), number((error / unit).ceil() * unit, 2))
}

/// To `digits` significant digits, but never short of the decimal point.
pub fn number(value: f64, digits: usize) -> String {
    let digits = digits.max(value.abs().log10() as usize + 1).min(15);
    crate::message::grouped(value, digits)
}
