//@ edition: 2018 2024
mod tools {
    pub fn base() -> i32 { 100 }

    #[macro_export]
    macro_rules! from_base {
        ($value:expr) => { $crate::tools::base() + $value };
    }
}

macro_rules! twice {
    ($body:expr) => {{
        let total = 1;
        'outer: loop {
            let sum = $body + total;
            break 'outer sum * 2;
        }
    }};
}

macro_rules! gather {
    ([$($name:ident)*]) => { [$($name),*] };
    ([$($name:ident)*] $first:expr $(, $rest:expr)*) => {{
        let item = $first;
        gather!([$($name)* item] $($rest),*)
    }};
}

fn main() {
    let total = 10;
    macro_rules! earlier {
        () => { format!("{total}") };
    }
    let total = total + 10;
    println!("{} {} {}", twice!(total), earlier!(), from_base!(total));
    let found = 'outer: loop {
        twice!(if total > 0 { break 'outer "left the reader's loop" } else { 0 });
    };
    println!("{found} {:?}", gather!([] 1, 2, 3));
}
