// DefaultHasher gives SipHash-1-3's answers, and a reader's own hasher is fed the same bytes as in Rust.
use std::collections::{BTreeSet, HashMap, VecDeque};
use std::hash::{BuildHasherDefault, DefaultHasher, Hash, Hasher};

#[derive(Default)]
struct Recorder(Vec<Vec<u8>>);

impl Hasher for Recorder {
    fn write(&mut self, bytes: &[u8]) { self.0.push(bytes.to_vec()) }
    fn finish(&self) -> u64 { 0 }
}

fn show(value: impl Hash) {
    let (mut sip, mut recorder) = (DefaultHasher::new(), Recorder::default());
    value.hash(&mut sip);
    value.hash(&mut recorder);
    println!("{:016x} {:?}", sip.finish(), recorder.0);
}

#[derive(Hash)]
enum Shape {
    Dot,
    Line(u16),
}

fn main() {
    show(());
    show((1u8, -2i32, 'c', true));
    show("more than eight bytes");
    show(Box::new([1u16, 2]));
    show([Shape::Dot, Shape::Line(3)]);
    show((Some(1u64), VecDeque::from([1u8]), BTreeSet::from([2u8])));

    #[allow(deprecated)]
    let mut keyed = std::hash::SipHasher::new_with_keys(1, 2);
    "two rounds a word".hash(&mut keyed);
    println!("{:016x}", keyed.finish());

    let colliding: HashMap<u8, u8, BuildHasherDefault<Recorder>> = (0..20).map(|n| (n, n * 2)).collect();
    println!("{:?} {:?}", colliding.get(&19), colliding.get(&20));
}
