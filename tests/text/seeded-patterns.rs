// Searching, splitting and trimming seeded strings with each kind of pattern, and reading seeded bytes as UTF-8.
use std::fmt::{self, Write};

struct Random(u64);

impl Random {
    fn next(&mut self) -> u64 {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        self.0
    }

    fn text(&mut self) -> String {
        (0..self.next() % 8).map(|_| ['a', 'a', 'é', ',', ' ', '\n', '\r', '🦀'][self.next() as usize % 8]).collect()
    }
}

/// Folds all that is written to it into one number, which keeps the recording small.
struct Digest(u32);

impl Write for Digest {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for byte in text.bytes() {
            self.0 = (self.0 ^ byte as u32).wrapping_mul(16777619);
        }
        Ok(())
    }
}

macro_rules! each {
    ($s:ident, $label:expr; $($result:expr;)*) => {$({
        let (mut random, mut digest) = (Random(0x1234567), Digest(1));
        for _ in 0..50 {
            let $s = random.text();
            write!(digest, "{:?}", $result).unwrap();
        }
        println!("{:08x} {} {:.30}", digest.0, $label, stringify!($result));
    })*};
}

fn all<I: Iterator>(items: I) -> Vec<I::Item> {
    items.collect()
}

fn from_both_ends<I: DoubleEndedIterator>(mut items: I) -> Vec<Option<I::Item>> {
    (0..6).map(|turn| if turn % 2 == 0 { items.next_back() } else { items.next() }).collect()
}

macro_rules! patterns {
    ($($pattern:expr),*) => {$(
        let p = $pattern;
        each! { s, stringify!($pattern);
            (s.find(p), s.rfind(p), s.starts_with(p), s.strip_suffix(p), s.split_once(p), s.rsplit_once(p));
            (all(s.split(p)), all(s.rsplit(p)), all(s.splitn(2, p)), all(s.rsplitn(3, p)));
            (all(s.split_terminator(p)), all(s.rsplit_terminator(p)), all(s.split_inclusive(p)));
            (all(s.match_indices(p)), all(s.rmatches(p)), s.trim_start_matches(p), s.trim_end_matches(p));
        }
    )*};
}

fn main() {
    patterns!("", "aa", "é", ',', ['a', '🦀'], char::is_whitespace);
    each! { s, "";
        (from_both_ends(s.split('a')), from_both_ends(s.split_inclusive('a')), from_both_ends(s.split_terminator('a')));
        (all(s.lines()), from_both_ends(s.lines()), from_both_ends(s.split_whitespace()), s.trim());
        (from_both_ends(s.char_indices()), s.chars().count(), all(s.encode_utf16()), s.get(1..3), s.get(..=2));
        (s.escape_debug().to_string(), s.escape_default().to_string(), s.as_bytes().escape_ascii().to_string());
    }
    for len in [126, 127, 128, 511, 700] {
        let long = format!("{}é|é{}", "x".repeat(len), "y".repeat(len));
        println!("{:?}", (long.find("é|"), long.rfind("|é"), long.find('é'), long.rfind('é'), long.find("yx")));
    }
    let (mut random, mut digest) = (Random(99), Digest(1));
    let edges = [0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xe0, 0xe1, 0xed, 0xf0, 0xf4, 0xf5];
    for _ in 0..1500 {
        let bytes: Vec<u8> = (0..random.next() % 6).map(|_| edges[random.next() as usize % edges.len()]).collect();
        write!(digest, "{:?}{}", str::from_utf8(&bytes), String::from_utf8_lossy(&bytes)).unwrap();
    }
    println!("{:08x} from_utf8", digest.0);
}
