// Fragments of every kind, repetition, and macros that write macros.
macro_rules! record {
    ($(#[$meta:meta])* $vis:vis struct $name:ident<$life:lifetime> { $($field:ident: $type:ty = $default:expr),+ $(,)? } $($extra:item)*) => {
        $(#[$meta])* $vis struct $name<$life> { $($field: $type),+ }
        impl<$life> $name<$life> {
            const FIELDS: &'static [&'static str] = &[$(stringify!($field)),+];
            fn new() -> Self { $name { $($field: $default),+ } }
        }
        $($extra)*
    };
}

record! {
    /// Doc comments reach a macro as attributes.
    #[derive(Debug)]
    pub(crate) struct Parcel<'a> { label: &'a str = "glass", sizes: Vec<Vec<u8>> = vec![vec![1, 2]], }
    fn weight() -> u8 { 3 }
}

macro_rules! grid {
    ($($row:literal => [$($cell:expr),*]);*) => { [$(($row, 0 $(+ $cell * $row)*)),*] };
}

macro_rules! count {
    () => { 0 };
    ($first:tt $($rest:tt)*) => { 1 + count!($($rest)*) };
}

macro_rules! pick {
    ($value:expr, $($pattern:pat => $body:block)*) => { match $value { $($pattern => $body)* } };
}

macro_rules! run {
    ($($statement:stmt);* => $function:path) => {{ $($statement)* $function(2) }};
}

macro_rules! multiplier {
    ($name:ident, $factor:expr) => { macro_rules! $name { ($value:expr) => { $value * $factor }; } };
}

macro_rules! pair {
    (type $inner:ty) => { ($inner, $inner) };
    (pattern $name:ident) => { ($name, _) };
    (<$inner:ty>) => { <$inner>::default() };
}

macro_rules! kind {
    (1) => { "the token 1" };
    (-$_:literal) => { "negated" };
    ($_:ident) => { "a name" };
    ($_:expr) => { "an expression" };
}

macro_rules! forward {
    ($value:expr) => { kind!($value) };
}

fn main() {
    let parcel = Parcel::new();
    println!("{parcel:?} {:?} {} {} {}", Parcel::FIELDS, weight(), parcel.label, parcel.sizes.len());
    println!("{:?} {}", grid!(1 => [1 + 1, 2]; -2 => []; 3 => [4]), count!(a (b c) => 'd "e"));
    println!("{}", pick!(4, 1 | 2 => { "few" } 3..=9 => { "some" } _ => { "many" }));
    println!("{:?}", run!(let a = 1; println!("{a}") => Option::<u8>::Some));
    multiplier!(triple, 1 + 2);
    let pair!(pattern first): pair!(type u8) = (triple!(2 + 2), 0);
    println!("{first} {:?}", pair!(<Vec<Vec<u8>>>));
    println!("{}, {}, {}, {}", kind!(1), kind!(-1), kind!(r#fn), forward!(1));
}
