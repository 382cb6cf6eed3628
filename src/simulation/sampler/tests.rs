use super::*;
use crate::distribution::{
    families::{Parametric, lognormal::Lognormal},
    tests::laws,
};

#[test]
fn every_tail_is_drawn_as_often_as_its_survival_function_says() {
    const DRAWS: f64 = 4_194_304.0;
    for (name, law) in laws() {
        let sampler = Sampler::new(law.clone(), DRAWS);
        let mut losses = vec![[0.0; 4]; DRAWS as usize / 4];
        sampler.fill(&mut Stream::new(11, &[]), &mut losses);
        for tail in [1.0 - 1e-5, 0.99, 0.6, 0.1, 1e-3, 1e-4, 1e-5, 3e-6] {
            let amount = law.quantile(Chance::above(tail));
            let expected = DRAWS * law.survival(amount);
            let seen = losses.as_flattened().iter().filter(|&&loss| loss > amount).count() as f64;
            let sd = (expected * law.cdf(amount)).sqrt();
            assert!((seen - expected).abs() <= 4.5 * sd + 0.5, "{name} at {tail}: {seen} for {expected}");
        }
    }
}

#[test]
fn each_tabulated_loss_is_the_quantile_of_its_word() {
    for (name, law) in laws().into_iter().filter(|(_, law)| law.equally_likely().is_none()) {
        let sampler = Sampler::new(law.clone(), 1e9);
        let mut losses = vec![[0.0; 4]; 5000];
        sampler.fill(&mut Stream::new(5, &[]), &mut losses);
        let mut lanes = Stream::new(5, &[]).lanes();
        let words = std::iter::repeat_with(|| lanes.next().to_array()).flatten().map(|word| (word | 1) as i32);
        for (loss, word) in losses.as_flattened().iter().zip(words.map(f64::from)) {
            let slack = 2.0 * PROBABILITY_TOLERANCE * word.abs() + 1.0;
            let [a, b] = [word - slack, word + slack].map(|word| law.quantile(chance(word)));
            let range = a.min(b) * (1.0 - 2.0 * LOSS_TOLERANCE)..=a.max(b) * (1.0 + 2.0 * LOSS_TOLERANCE);
            assert!(range.contains(loss), "{name}: {loss} outside {range:?}");
        }
    }
}

#[test]
fn the_rarest_word_reaches_past_one_in_four_billion() {
    let law = laws().swap_remove(7).1;
    let (sampler, mut stream) = (Sampler::new(law.clone(), 0.0), Stream::new(1, &[]));
    let mut beyond = 0;
    for _ in 0..25_000 {
        let mut four = [f64::NAN; 4];
        sampler.compute([1; 4], &mut four, &mut stream.single);
        beyond += four.iter().filter(|&&loss| law.survival(loss) < 0.02 / WORDS).count();
    }
    assert!((880..1120).contains(&beyond), "{beyond} of 100,000 lie in the word's top hundredth");
}

#[test]
fn a_sum_is_that_of_the_same_losses_drawn_one_by_one() {
    for (name, law) in laws().into_iter().filter(|(_, law)| law.atoms().is_empty()) {
        // The smaller table leaves out a loss in most runs, and the larger in hardly any.
        for (draws, count) in
            [1e4, 1e9].into_iter().flat_map(|draws| [0, 1, 4, 7, 250, 1301].map(|count| (draws, count)))
        {
            let (sampler, mut losses) = (Sampler::new(law.clone(), draws), vec![[0.0; 4]; 400]);
            sampler.fill(&mut Stream::new(3, &[]), &mut losses);
            let wanted: f64 = losses.as_flattened()[..count].iter().sum();
            let found = sampler.sum(&mut Stream::new(3, &[]), count as u64);
            assert!((found - wanted).abs() <= PROBABILITY_TOLERANCE * wanted, "{name} × {count}: {found} for {wanted}");
        }
    }
}

#[test]
fn a_list_is_picked_from_evenly_whether_or_not_batches_are_drawn_again() {
    // The longer list has nearly half its batches drawn again.
    for count in [3, 3_000_000] {
        let amounts: Vec<f64> = (0..count).map(|index| f64::from(index / (count / 3))).collect();
        let (mut stream, mut losses, mut seen) = (Stream::new(2, &[]), [[0.0; 4]; 256], [0.0f64; 3]);
        for _ in 0..300 {
            pick(&amounts, &mut stream, &mut losses);
            losses.as_flattened().iter().for_each(|&third| seen[third as usize] += 1.0);
        }
        assert!(seen.iter().all(|seen| (seen - 102_400.0).abs() < 1100.0), "{count}: {seen:?}");
    }
}

#[test]
fn straight_lines_serve_a_moderate_tail_and_keep_its_mean() {
    let law = |sigma| Lognormal { mu: 9.706, sigma }.law();
    assert!(Sampler::new(law(8.0), 1e9).lines.is_none());
    let sampler = Sampler::new(law(1.074), 1e9);
    let (lines, mut lanes) = (sampler.lines.as_ref().unwrap(), Stream::new(9, &[]).lanes());
    let (mut gap, mut total) = (0.0, 0.0);
    for words in std::iter::repeat_with(|| lanes.next()).take(250_000) {
        let pairs = lines.losses(words).to_array().into_iter().zip(sampler.tabulated(words).to_array());
        for (line, cubic) in pairs.filter(|pair| !pair.0.is_nan()) {
            (gap, total) = (gap + f64::from(line) - f64::from(cubic), total + f64::from(cubic));
        }
    }
    assert!(gap.abs() < 3e-8 * total, "{gap} of {total}");
}
