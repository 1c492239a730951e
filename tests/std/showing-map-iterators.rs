use std::collections::{BTreeMap, HashMap};

fn main() {
    let mut map = BTreeMap::from([(1, 'a'), (2, 'b'), (3, 'c')]);
    println!("{:?}", map.iter_mut());
    println!("{:?}", map.values_mut());
    println!("{:?}", map.range_mut(2..));
    println!("{:?} {:?}", map.clone().into_keys(), map.clone().into_values());
    println!("{:?}", HashMap::from([(1, 'a')]).values_mut());

    let mut long = (0..300).map(|key| (key, ())).collect::<BTreeMap<_, _>>().into_iter();
    println!("{:?} {:?} {:?}", long.nth(130), long.nth_back(165), long.len());
    println!("{long:?}");
}
