// Iterators, strings, a map and trait objects, with one unsafe block that puts all of it under the checks.
use std::collections::HashMap;

trait Stage {
    fn apply(&mut self, word: &str) -> Option<String>;
}

struct Longer(usize);
struct Reverse;
struct Number(u32);

impl Stage for Longer {
    fn apply(&mut self, word: &str) -> Option<String> {
        (word.len() > self.0).then(|| word.to_string())
    }
}

impl Stage for Reverse {
    fn apply(&mut self, word: &str) -> Option<String> {
        Some(word.chars().rev().collect())
    }
}

impl Stage for Number {
    fn apply(&mut self, word: &str) -> Option<String> {
        self.0 += 1;
        Some(format!("{word}{}", self.0 % 3))
    }
}

fn main() {
    let bytes: Vec<u8> = (0..40_000u32).map(|n| if n * n % 11 < 2 { b' ' } else { b'a' + (n * 7 % 23) as u8 }).collect();
    let text = unsafe { String::from_utf8_unchecked(bytes) };
    let mut stages: Vec<Box<dyn Stage>> = vec![Box::new(Longer(1)), Box::new(Reverse), Box::new(Number(0))];
    let mut counts: HashMap<String, usize> = HashMap::new();
    let mut lengths = vec![0usize; 100];
    for round in 0..10 {
        for (index, word) in text.split(' ').enumerate() {
            if let Some(word) = stages.iter_mut().try_fold(word.to_owned(), |word, stage| stage.apply(&word)) {
                lengths[(index + round) % 100] += word.len();
                *counts.entry(word).or_default() += 1;
            }
        }
    }
    let mut ranked: Vec<_> = counts.into_iter().collect();
    ranked.sort();
    println!("{} {:?} {}", ranked.len(), ranked[0], lengths.iter().zip(1..).map(|(a, b)| a * b).sum::<usize>());
}
