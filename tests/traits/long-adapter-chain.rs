// Each adapter's item type rests on the last one's, which must not be worked out anew each time.
#![allow(unused)]

fn main() {
    let v: Vec<_> = (0..100)
        .map(|x| x + 1)
        .filter(|x| x % 2 == 0)
        .map(|x| x * 2)
        .skip(1)
        .map(|x| x - 1)
        .filter(|x| *x > 0)
        .enumerate()
        .map(|(i, x)| (x, i))
        .rev_free()
        .zip(0..)
        .map(|((a, _), c)| a + c)
        .chain(1..3)
        .map(|x| x + 1)
        .take(50)
        .flat_map(|x| [x, x])
        .map(|x| x + 1)
        .filter_map(|x| Some(x))
        .scan(0, |s, x| {
            *s += x;
            Some(*s)
        })
        .map(|x| x / 2)
        .peekable()
        .map(|x| x + 1)
        .inspect(|_| ())
        .map(|x| x + 1)
        .skip_while(|x| *x < 0)
        .map(|x| x + 1)
        .map(|x| x + 1)
        .map(|x| x + 1)
        .map(|x| x + 1)
        .map(|x| x + 1)
        .map(|x| x + 1)
        .map(|x| x + 1)
        .collect();
    assert_eq!(v.len(), 100);
}

trait R: Sized {
    fn rev_free(self) -> Self {
        self
    }
}

impl<T: Iterator> R for T {}
