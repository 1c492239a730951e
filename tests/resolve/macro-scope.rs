// Where a macro can be called, and which variables and labels its names mean.
by_path::define!(early);
macro_rules! make_macro {
    ($name:ident, $value:expr) => {
        macro_rules! $name {
            () => {
                $value
            };
        }
    };
}
make_macro!(one, 1);
#[macro_use]
mod leaking {
    macro_rules! two {
        () => {
            2
        };
    }
}
mod by_path {
    macro_rules! define {
        ($name:ident) => {
            fn $name() -> i32 {
                $crate::three!()
            }
        };
    }
    pub(crate) use define;
    #[macro_export]
    macro_rules! three {
        () => {
            3
        };
    }
}

fn main() {
    println!("{} {} {}", one!(), two!(), early());
    let x = "outer";
    macro_rules! read_x {
        () => {
            x
        };
    }
    macro_rules! shadow_x {
        () => {
            let x = "the macro's";
            println!("{x}");
        };
    }
    let x = "later";
    shadow_x!();
    println!("{} {x}", read_x!());
    'round: for i in 0..2 {
        macro_rules! leave {
            () => {
                break 'round
            };
        }
        #[allow(unused_labels)]
        'round: loop {
            println!("round {i}");
            leave!();
        }
    }
    below::say!();
    mod below {
        macro_rules! say {
            () => {
                println!("from below")
            };
        }
        pub(crate) use say;
    }
}
