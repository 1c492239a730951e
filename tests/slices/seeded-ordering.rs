// Sorting, selecting, searching and rotating seeded slices.
struct Random(u64);

impl Random {
    fn next(&mut self) -> u64 {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        self.0
    }
}

fn main() {
    let mut random = Random(0xabcdef);
    for len in [0, 1, 2, 7, 20, 21, 64, 300] {
        for spread in [2, 10, 1000] {
            let original: Vec<u64> = (0..len).map(|_| random.next() % spread).collect();
            let (mut stable, mut unstable, mut selected) = (original.clone(), original.clone(), original.clone());
            stable.sort();
            unstable.sort_unstable();
            assert_eq!(stable, unstable);
            assert!(unstable.is_sorted());
            let median = (len > 0).then(|| *selected.select_nth_unstable(len / 2).1);
            unstable.rotate_left(len / 3);
            println!("{median:?} {:?} {} {:?}", stable.binary_search(&1), stable.partition_point(|x| *x < 5), unstable.first_chunk::<3>());
        }
    }
    let mut pairs: Vec<(u64, usize)> = (0..20).map(|index| (random.next() % 3, index)).collect();
    pairs.sort_unstable_by_key(|pair| pair.0);
    println!("{pairs:?}");
}
