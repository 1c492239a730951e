struct Visitor<'a> {
    _node: &'a u32,
}

fn visit(_visitor: Visitor, owner: *mut u32) {
    drop(unsafe { Box::from_raw(owner) }); //~ undefined-behavior: a running function holds a shared reference
}

fn main() {
    let owner = Box::into_raw(Box::new(1));
    visit(Visitor { _node: unsafe { &*owner } }, owner);
}
