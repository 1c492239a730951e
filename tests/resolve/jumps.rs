// `break` and `continue` with nowhere to go.
#![allow(unused)]
fn outside() {
    break;
}
fn in_closure() {
    loop {
        let skip = || continue;
    }
}
fn unknown_label() {
    loop {
        break 'outer;
    }
}
fn value_from_for() {
    for i in 0..1 {
        break i;
    }
}
fn in_condition() {
    while break {}
}
fn in_labelled_block() {
    loop {
        'block: {
            break;
        }
    }
}
fn main() {}
