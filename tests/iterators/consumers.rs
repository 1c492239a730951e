// Which item a consumer picks, and how far it reads.
fn main() {
    let words = ["pear", "fig", "plum", "yam", "kiwi"];
    let lengths = || words.iter().map(|word| word.len());
    println!("{:?} {:?}", words.iter().max_by_key(|w| w.len()), words.iter().min_by_key(|w| w.len()));
    println!("{:?} {:?}", lengths().position(|n| n == 3), lengths().rposition(|n| n == 3));
    println!("{} {} {:?}", lengths().sum::<usize>(), lengths().product::<usize>(), [0f64; 0].iter().sum::<f64>());
    println!("{:?}", lengths().partition::<Vec<_>, _>(|n| n % 2 == 0));
    println!("{:?}", words.iter().map(|w| (w.len(), *w)).unzip::<_, _, Vec<_>, String>());
    println!("{:?} {}", lengths().cmp(4..6), lengths().is_sorted());

    println!("{:?} {:?}", [[1, 2], [3, 4]].iter().flatten().size_hint(), [Some(1), None].iter().flatten().size_hint());

    let mut rest = ["1", "x", "3"].into_iter();
    println!("{:?} {rest:?}", rest.by_ref().map(str::parse::<u8>).collect::<Result<Vec<_>, _>>());
    println!("{:?}", [Some(2), None].into_iter().sum::<Option<i32>>());
    let mut numbers = 100u8..110;
    println!("{:?} {numbers:?}", numbers.try_fold(0u8, u8::checked_add));
    println!("{:?}", words.iter().map(|w| w.len()).skip(1).step_by(2).peekable());
}
