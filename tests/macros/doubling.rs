//~ limit: macro size limit
macro_rules! double {
    ($($tree:tt)*) => { double!($($tree)* $($tree)*) };
}

fn main() {
    double!(a);
}
