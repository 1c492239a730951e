use std::collections::{BTreeMap, HashSet};

fn parse_all(text: &str) -> Result<Vec<u8>, Box<dyn std::error::Error>> {
    let mut numbers = Vec::new();
    for part in text.split(',') { numbers.push(part.trim().parse()?); }
    Ok(numbers)
}
fn type_of<T>(_: &T) -> &'static str { std::any::type_name::<T>() }

fn main() {
    let mut groups = BTreeMap::new();
    for n in 0..7 { groups.entry(n % 3).or_insert_with(Vec::new).push(n as f32 / 2.0); }
    println!("{groups:?}");
    let mut best = None;
    for word in ["a", "ccc", "bb"] {
        if best.is_none_or(|known: &str| known.len() < word.len()) { best = Some(word); }
    }
    println!("{best:?} {:?} {}", parse_all("1, 2"), parse_all("x").unwrap_err());
    let small = 200;
    let total: u8 = small + 1;
    let wide = 300;
    println!("{} {total} {} {}", type_of(&small), wide as u8, type_of(&wide));
    let (evens, odds): (HashSet<_>, HashSet<_>) = (1..4u64).partition(|n| n % 2 == 0);
    println!("{} {}", evens.len(), odds.len());
    let late;
    let early = Default::default();
    late = 2.5f32;
    let sum: f32 = if late > 1.0 { early } else { late };
    println!("{sum} {}", 1u64 << 40 >> 2u8);
    let references = [&1, &2];
    println!("{} {}", references[0] + references[1] * 3, -references[1] + &4);
    let limit = 5usize;
    println!("{}", limit == "5".parse().unwrap());
    let never = || -> u8 { panic!("unused") };
    let unit = || { if limit > 9 { return; } };
    unit();
    println!("{}", type_of(&(limit > 9).then(never)));
    let (mut a, mut b, rest);
    (a, b) = (1, 2);
    [a, b] = [b, a];
    (rest, ..) = (a - b, 0, 0);
    _ = rest;
    println!("{a} {b} {rest} {}", 16_777_217.000_000_001_f32);
}
