// The Debug builders on one line and indented, with options passed down to the fields.
use std::fmt::{self, Debug, Formatter, from_fn};

#[derive(Debug)]
#[allow(dead_code)]
enum Tree {
    Leaf,
    Pair(Box<Tree>, (u8,)),
    Named { label: &'static str, weights: [f32; 2], none: [u8; 0] },
}

fn show(value: impl Debug) {
    println!("{value:?}\n{value:#?}\n{value:>4.1?}");
}

fn built(build: fn(&mut Formatter<'_>) -> fmt::Result) {
    show(Some(from_fn(build)));
}

fn main() {
    show(Tree::Pair(Box::new(Tree::Named { label: "a\n\"b\"", weights: [0.25, 3.0], none: [] }), (7,)));
    show((Tree::Leaf, (), 'x', '\'', 1..3, ..=2));
    built(|f| f.debug_map().entry(&(1, 2), &[3]).key(&"k").value(&0).finish());
    built(|f| f.debug_map().finish());
    built(|f| f.debug_map().entry(&1, &2).finish_non_exhaustive());
    built(|f| f.debug_set().entries([1, 2]).finish_non_exhaustive());
    built(|f| f.debug_list().finish_non_exhaustive());
    built(|f| f.debug_struct("S").finish_non_exhaustive());
    built(|f| f.debug_struct("S").field("lines", &format_args!("one\n\ntwo")).finish_non_exhaustive());
    built(|f| f.debug_tuple("T").field(&1).finish_non_exhaustive());
    println!("{:02x?} [{:^7.2}] [{:-<5}] [{:5}]", [1u8, 171], "héllo", 'é', true);
    println!("{:p} {:#p} {:?}", 16 as *const u8, 16 as *const u8, std::ptr::slice_from_raw_parts(8 as *const u8, 3));
}
