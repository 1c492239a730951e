// Containers grow by Rust's steps.
use std::collections::{HashMap, HashSet, VecDeque};

fn steps<C>(mut container: C, add: fn(&mut C, usize), capacity: fn(&C) -> usize) {
    let mut seen = vec![capacity(&container)];
    for n in 0..70 {
        add(&mut container, n);
        seen.push(capacity(&container));
    }
    seen.dedup();
    println!("{seen:?}");
}

fn main() {
    steps(Vec::new(), |v, n| v.push(n as u8), Vec::capacity);
    steps(Vec::with_capacity(3), |v, n| v.push(n), Vec::capacity);
    steps(Vec::new(), |v, _| v.push([0u8; 2000]), Vec::capacity);
    steps(Vec::new(), |v, _| v.push(()), Vec::capacity);
    steps(Vec::new(), |v, n| v.extend(0..n), Vec::capacity);
    steps(String::new(), |s, _| s.push('é'), String::capacity);
    steps(VecDeque::new(), |d, n| d.push_front(n), VecDeque::capacity);
    steps(HashMap::new(), |m, n| { m.insert(n, n); }, HashMap::capacity);
    steps(HashSet::with_capacity(10), |s, n| { s.insert(n); }, HashSet::capacity);

    println!("{} {:?}", vec![(); usize::MAX].len(), [vec![0.0; 2], vec![-0.0; 2]]);

    let word = String::from("abc");
    let texts = [
        format!("{word}"), format!("hello world {word}"), format!("plain"), word.clone(), word.to_string(),
        'a'.to_string(), 1.to_string(), (-1i64).to_string(), 12345u32.to_string(), true.to_string(), 1.5.to_string(),
        word.to_uppercase(), word.repeat(3), ["a", "bc"].join(", "), word.chars().collect(), word.replace('a', "z"),
    ];
    println!("{:?}", texts.map(|text| text.capacity()));
    let numbers = [i64::MIN.to_string(), u64::MAX.to_string(), i8::MIN.to_string(), 0i16.to_string(), 7u8.to_string()];
    println!("{:?}", numbers.map(|text| (text.capacity(), text)));

    let vecs = [
        vec![1; 3], (0..2).collect(), (0..9).filter(|n| n % 2 == 0).collect(), [1, 2].to_vec(), [[1], [2]].concat(),
        Vec::with_capacity(9).into_iter().collect(), vec![1, 2, 3].split_off(1), (0..9).filter(|_| false).collect(),
    ];
    println!("{:?}", vecs.map(|vec| vec.capacity()));
}
