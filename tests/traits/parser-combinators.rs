// Closures as parsers, boxed and not, with one lifetime running through.
#![allow(unused)]

type R<'a, T> = Option<(T, &'a str)>;
trait P<'a, T> {
    fn p(&self, s: &'a str) -> R<'a, T>;
    fn map<U, F>(self, f: F) -> B<'a, U>
    where
        Self: Sized + 'a,
        T: 'a,
        U: 'a,
        F: Fn(T) -> U + 'a,
    {
        B(Box::new(move |s| self.p(s).map(|(t, r)| (f(t), r))))
    }
}

impl<'a, T, F: Fn(&'a str) -> R<'a, T>> P<'a, T> for F {
    fn p(&self, s: &'a str) -> R<'a, T> {
        self(s)
    }
}

struct B<'a, T>(Box<dyn P<'a, T> + 'a>);
impl<'a, T> P<'a, T> for B<'a, T> {
    fn p(&self, s: &'a str) -> R<'a, T> {
        self.0.p(s)
    }
}

fn any(s: &str) -> R<'_, char> {
    let c = s.chars().next()?;
    Some((c, &s[1..]))
}

fn pair<'a, X, Y>(a: impl P<'a, X>, b: impl P<'a, Y>) -> impl P<'a, (X, Y)> {
    move |s| a.p(s).and_then(|(x, s)| b.p(s).map(|(y, s)| ((x, y), s)))
}

fn many<'a, X>(a: impl P<'a, X>) -> impl P<'a, Vec<X>> {
    move |mut s| {
        let mut v = vec![];
        while let Some((x, r)) = a.p(s) {
            v.push(x);
            s = r;
        }
        Some((v, s))
    }
}

fn main() {
    assert_eq!(many(pair(any, any.map(|c| c as u8))).p("abc"), Some((vec![('a', 98)], "c")));
}
