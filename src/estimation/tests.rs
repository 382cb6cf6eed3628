//! Each estimator against a closed form, or against another way to the same maximum.

use rand::{RngExt, SeedableRng};
use rand_distr::{Open01, StandardNormal};
use rand_xoshiro::SplitMix64;

use super::{
    counts, coverage, garch, goodness,
    losses::Losses,
    ordered::binomial_probit,
    peaks, regression,
    severity::{self, sample},
};
use crate::distribution::{
    Chance, Family, Law,
    families::{self, Gpd, Member, Parametric, Sample, search},
    normal,
};

#[track_caller]
fn assert_near(found: f64, wanted: f64, tolerance: f64) {
    assert!((found - wanted).abs() <= tolerance, "{found} is not {wanted}");
}

/// Evenly spread quantiles, which stand for a sample without its noise.
fn recorded(quantile: impl Fn(f64) -> f64, threshold: f64) -> Losses {
    let amounts = (0..4000).map(|rank| quantile((f64::from(rank) + 0.5) / 4000.0));
    Losses::new(amounts.filter(|&amount| amount >= threshold).map(|amount| (amount, threshold)))
}

fn of_law(law: &dyn Law, share_unrecorded: f64) -> Losses {
    recorded(|chance| law.quantile(Chance::below(chance)), law.quantile(Chance::below(share_unrecorded)))
}

#[test]
fn every_family_finds_itself_above_a_threshold() {
    for &family in Family::ALL {
        let truth = family.with_moments(3e4, 4.5e4, 0.0).unwrap_or_else(|| family.member(&[0.8, 2.5], 5e4, 0.0));
        let fitted = severity::fit(family, &of_law(&*truth.law(), 0.2), 0.0).unwrap();
        let (found, wanted) = (severity::parameters(&fitted.severity), severity::parameters(&truth));
        for (name, error) in fitted.standard_errors.unwrap() {
            assert!(error < 0.2 * wanted[&name].abs(), "{family:?} {name}");
            assert_near(found[&name], wanted[&name], error / 4.0);
        }
    }
}

#[test]
fn the_general_search_meets_each_familys_own() {
    fn check(member: impl Parametric) {
        fn both<F: Parametric>(_: &F, sample: &Sample) -> [Member; 2] {
            [search::<F>(sample), F::likeliest(sample)]
        }
        let [general, own] = both(&member, &sample(&of_law(&*member.law(), 0.2), 0.0));
        assert!(general.converged && own.converged);
        assert_near(general.ln_size, own.ln_size, 1e-5);
        general.shapes.iter().zip(own.shapes).for_each(|(&general, own)| assert_near(general, own, 1e-5));
    }
    check(families::lognormal::Lognormal { mu: 9.0, sigma: 1.4 });
    check(families::exponential::Exponential { mean: 50.0 });
    check(families::gamma::Gamma { shape: 0.7, scale: 3e4 });
    check(families::weibull::Weibull { shape: 0.6, scale: 3e4 });
    check(families::pareto::Pareto { shape: 2.2, scale: 3e4 });
    check(Gpd { shape: 0.4, scale: 3e4, location: 0.0 });
    check(families::burr::Burr { shape: 0.8, power: 2.5, scale: 5e4 });
    check(families::loglogistic::Loglogistic { shape: 1.4, scale: 5e4 });
}

#[test]
fn a_whole_lognormal_sample_has_its_closed_form() {
    let losses = Losses::new([1.0f64, 2.0, 6.0].map(|ln| (ln.exp(), 0.0)));
    let fitted = severity::fit(Family::Lognormal, &losses, 0.0).unwrap();
    let (sigma, errors) = ((14.0f64 / 3.0).sqrt(), fitted.standard_errors.unwrap());
    assert_near(severity::parameters(&fitted.severity)["sigma"], sigma, 1e-12);
    assert_near(errors["mu"], sigma / 3f64.sqrt(), 1e-5);
    assert_near(errors["sigma"], sigma / 6f64.sqrt(), 1e-5);
    assert_near(fitted.log_likelihood, -9.0 - 1.5 * (std::f64::consts::TAU * sigma * sigma).ln() - 1.5, 1e-12);
}

#[test]
fn a_pareto_does_not_converge_on_light_tails() {
    assert!(severity::fit(Family::Pareto, &recorded(|chance| 1.0 + chance, 0.0), 0.0).is_none_or(|fit| !fit.converged));
}

#[test]
fn weighted_moments_find_a_generalised_pareto() {
    let excesses: Vec<f64> =
        of_law(&Gpd { shape: 0.2, scale: 7.0, location: 0.0 }, 0.0).0.iter().map(|loss| loss.amount).collect();
    let found = peaks::by_weighted_moments(&excesses).unwrap();
    assert_near(found.shape, 0.2, 0.005);
    assert_near(found.scale, 7.0, 0.03);
}

#[test]
fn a_perfect_sample_has_the_least_distances() {
    let law = Gpd { shape: 0.2, scale: 7.0, location: 0.0 };
    let [ks, _, cramer_von_mises] = goodness::distances(&goodness::exceedance(&of_law(&law, 0.0), &law));
    assert_near(ks, 0.5 / 4000f64.sqrt(), 1e-10);
    assert_near(cramer_von_mises, 1.0 / 48_000.0, 1e-12);
}

#[test]
fn counts_are_overdispersed_only_if_they_vary_more_than_their_mean() {
    let whole = |events: &[f64]| -> Vec<_> {
        events.iter().map(|&events| counts::Count { events, length: 1.0, seen: 1.0 }).collect()
    };
    assert_eq!(counts::poisson(&whole(&[3.0, 4.0, 8.0])).mean, 5.0);
    assert!(counts::negative_binomial(&whole(&[4.0, 5.0, 6.0])).is_none());
    let fit = counts::negative_binomial(&whole(&[0.0, 1.0, 3.0, 7.0, 19.0])).unwrap();
    assert_near(fit.size * (1.0 - fit.prob) / fit.prob, 6.0, 1e-12);
}

#[test]
fn kupiecs_test_has_its_closed_form() {
    assert_near(coverage::kupiec(0, 250, 0.99).statistic, -500.0 * 0.99f64.ln(), 1e-10);
    assert_near(coverage::kupiec(5, 500, 0.99).p_value, 1.0, 1e-6);
}

#[test]
fn regressions_recover_an_exact_line_and_refuse_a_twin() {
    let x = vec![-1.0, 0.0, 0.5, 2.0, 3.0];
    let line: Vec<f64> = x.iter().map(|x| -1.0 + 0.4 * x).collect();
    assert_near(regression::solve(&line, std::slice::from_ref(&x), true).ok().unwrap().slopes()[0], 0.4, 1e-12);
    assert!(regression::solve(&line, &[x.clone(), x.clone()], true).is_err());
    let hits: Vec<f64> = line.iter().map(|&score| 1000.0 * normal::cdf(score)).collect();
    assert_near(binomial_probit(&hits, &[1000.0; 5], &[x]).ok().unwrap().slopes()[0], 0.4, 1e-8);
}

#[test]
fn garch_recovers_the_process_that_made_a_series() {
    let (mut random, mut variance) = (SplitMix64::seed_from_u64(1), 1.0f64);
    let day = |_| {
        let residual = variance.sqrt() * random.sample::<f64, _>(StandardNormal);
        variance = 0.05 + 0.1 * residual * residual + 0.85 * variance;
        residual
    };
    let fit = garch::fit(&(0..20_000).map(day).collect::<Vec<_>>(), &garch::STARTS).unwrap();
    assert!(fit.converged);
    assert_near(fit.parameters.alpha, 0.1, 0.02);
    assert_near(fit.parameters.beta, 0.85, 0.03);
    assert!(garch::fit(&[random.sample::<f64, _>(Open01); 50], &garch::STARTS).is_none());
}

#[test]
fn a_burr_reaches_the_top_of_its_flat_ridge() {
    let mut random = SplitMix64::seed_from_u64(14);
    for (shape, power, count) in [(3.0, 1.3, 200), (0.3, 2.5, 60), (1.0, 0.8, 100)].repeat(10) {
        let law = families::burr::Burr { shape, power, scale: 2e4 };
        let losses = Losses::new((0..count).map(|_| (law.quantile(Chance::below(random.sample(Open01))), 0.0)));
        let sample = sample(&losses, 0.0);
        let height = |member: &Member| families::burr::Burr::ln_likelihood(&sample, &member.shapes, member.ln_size);
        let (own, general) = (families::burr::Burr::likeliest(&sample), search::<families::burr::Burr>(&sample));
        assert!(
            !general.converged || own.converged && height(&own) > height(&general) - 1e-6,
            "{own:?} for {general:?}"
        );
    }
}

#[test]
fn a_replicate_is_refitted_to_five_digits() {
    for (sigma, unrecorded) in [(0.3, 0.0), (1.4, 0.2), (2.2, 0.7)] {
        let losses = of_law(&*families::lognormal::Lognormal { mu: 9.0, sigma }.law(), unrecorded);
        let location = losses.lowest_threshold();
        for &family in Family::ALL
            .iter()
            .filter(|&&family| severity::fit(family, &losses, location).is_some_and(|fit| fit.converged))
        {
            let [full, quick] =
                [severity::likeliest, severity::refitted].map(|fit| fit(family, &losses, location).unwrap().law());
            let rare = Chance::above(1e-3 * full.survival(location));
            let ratio = quick.quantile(rare) / full.quantile(rare);
            assert!((ratio - 1.0).abs() < 5e-5, "{family:?} at {sigma}: {ratio}");
        }
    }
}
