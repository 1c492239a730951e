// Where one mistake shows in several places, the error stands where rustc puts it.
#![allow(unused)]
fn coin() -> bool {
    true
}
fn look<T>(_: &T) {}

fn both_branches(s: String) {
    drop(s);
    if coin() {
        look(&s);
    } else {
        look(&s);
    }
}
fn in_and_after_loop(s: String) {
    drop(s);
    for _ in 0..1 {
        look(&s);
    }
    look(&s);
}
fn part_set_then_read(mut t: (String, u8)) {
    drop(t);
    t.1 = 1;
    look(&t.1);
}
fn two_borrows(o: Option<u8>) {
    let r;
    {
        let x = (1, 2);
        r = match o {
            Some(_) => &x.0,
            None => &x.1,
        };
    }
    look(r);
}
fn later_arm(n: u8) -> &'static str {
    let s = String::new();
    match n {
        0 => "zero",
        _ => &s,
    }
}
fn first_arm(n: u8) -> &'static str {
    let s = String::new();
    match n {
        0 => &s,
        _ => "more",
    }
}
fn mutable_branch<'a, 'b>(a: &'a mut u8, b: &'b mut u8) -> &'a mut u8 {
    if coin() {
        b
    } else {
        a
    }
}
fn opaque_without_bound() -> impl Sized {
    let x = 1;
    &x
}
fn opaque_with_bound(_: &u8) -> impl Sized + '_ {
    let x = 1;
    &x
}
fn slice_behind_reference(v: &[String]) -> String {
    v[0]
}
fn endless_drop() {
    enum Nest<T> {
        Leaf(T),
        Deeper(Box<Nest<(T, T)>>),
    }
    let n = Nest::Leaf(1);
}
fn main() {}
