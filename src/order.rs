//! Sorting by a number. The library's sort is compiled anew for every closure, which the page would have to download.

pub fn ascending(values: &mut [f64]) {
    values.sort_unstable_by(f64::total_cmp);
}

/// The places of `keys` from the least. Equal keys keep their order.
pub fn places(keys: impl IntoIterator<Item = f64>) -> Vec<usize> {
    fn sorted(mut keyed: Vec<u128>) -> Vec<usize> {
        keyed.sort_unstable();
        keyed.into_iter().map(|both| both as usize).collect()
    }
    // As whole numbers in the order of `total_cmp`, with the place after the key, they sort without a branch.
    let ordered = |bits: u64| if bits >> 63 == 0 { bits | 1 << 63 } else { !bits };
    sorted(
        keys.into_iter()
            .zip(0u64..)
            .map(|(key, place)| u128::from(ordered(key.to_bits())) << 64 | u128::from(place))
            .collect(),
    )
}

/// Sorts from the least key. Items with equal keys keep their order.
pub fn by<T>(items: &mut Vec<T>, key: impl Fn(&T) -> f64) {
    let places = places(items.iter().map(key));
    let mut unplaced: Vec<Option<T>> = items.drain(..).map(Some).collect();
    items.extend(places.into_iter().filter_map(|place| unplaced[place].take()));
}
