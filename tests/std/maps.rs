// Seeded random operations on the maps and sets, large enough to split runs and regrow tables.
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::ops::Bound::{Excluded, Included};

fn main() {
    let mut state = 1u32;
    let mut below = |limit: u32| {
        state = state.wrapping_mul(1664525).wrapping_add(1013904223);
        (state >> 8) % limit
    };
    let (mut sorted, mut hashed) = (BTreeMap::new(), HashMap::new());
    let mut total = 0;
    for step in 0..4000 {
        let key = below(900);
        match below(8) {
            0..=2 => assert_eq!(sorted.insert(key, Box::new(step)), hashed.insert(key, Box::new(step))),
            3 => assert_eq!(sorted.remove(&key), hashed.remove(&key)),
            4 => {
                **sorted.entry(key).or_default() += 1;
                hashed.entry(key).and_modify(|n| **n += 1).or_insert_with(|| Box::new(1));
            }
            5 => total += sorted.range((Excluded(key), Included(key + 9))).rev().map(|(k, v)| k + **v).sum::<u32>(),
            6 => assert_eq!(sorted.get_key_value(&key), hashed.get_key_value(&key)),
            _ if key < 90 => assert!(sorted.pop_first().is_none_or(|(k, v)| hashed.remove(&k) == Some(v))),
            _ => assert_eq!(sorted.len(), hashed.len()),
        }
    }
    println!("{total} {} {:?} {:?}", sorted.len(), sorted.first_key_value(), sorted.last_key_value());
    sorted.retain(|key, _| key % 3 != 0);
    hashed.retain(|key, _| key % 3 != 0);
    assert_eq!(sorted, hashed.clone().into_iter().collect());
    assert_eq!(hashed.drain().count(), sorted.values_mut().len());

    let mut upper = sorted.split_off(&870);
    println!("{upper:?} {:?}", sorted.extract_if(200..230, |key, _| key % 2 == 0).collect::<Vec<_>>());
    upper.append(&mut sorted);
    println!("{} {:?}", sorted.len(), upper.into_keys().rev().step_by(60).collect::<Vec<_>>());

    let (a, b) = (BTreeSet::from([1, 2, 3, 5]), BTreeSet::from([2, 5, 8]));
    println!("{:?} {:?} {:?} {:?} {}", &a | &b, &a & &b, &a - &b, &a ^ &b, a < b);
    let (c, d): (HashSet<_>, HashSet<_>) = (a.into_iter().collect(), b.into_iter().collect());
    println!("{:?}", [&c | &d, &c & &d, &c - &d, &c ^ &d].map(BTreeSet::from_iter));

    let words = HashMap::from([(String::from("one"), 1)]);
    println!("{words:?} {} {:?}", words["one"], words.get("two"));
}
