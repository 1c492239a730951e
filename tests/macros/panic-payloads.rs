//@ edition: 2018 2021
#![allow(non_fmt_panics)]

fn describe(body: fn()) {
    let payload = std::panic::catch_unwind(body).unwrap_err();
    println!("{:?} {:?}", payload.downcast_ref::<&str>(), payload.downcast_ref::<String>());
}

fn main() {
    std::panic::set_hook(Box::new(|_| {}));
    describe(|| panic!());
    describe(|| panic!("{{braces}}"));
    describe(|| panic!("{} and {}", "text", 1));
    describe(|| panic!("{}", 1 + 1));
    describe(|| panic!("{}", "literal"));
    describe(|| assert!(false, "{{why}}"));
    describe(|| unreachable!("state {}", 1 + 2));
    describe(|| todo!("later"));
    describe(|| assert_eq!(1 + 1, 3, "with {}", "a note"));
}
