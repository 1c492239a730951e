// Decoders that may borrow from their input, and a bound for those that never do.
#![allow(unused)]

trait De<'de>: Sized {
    fn de<D: Der<'de>>(d: D) -> Result<Self, D::Error>;
}

trait Owned: for<'de> De<'de> {}
impl<T> Owned for T where T: for<'de> De<'de> {}
trait Der<'de>: Sized {
    type Error: std::fmt::Debug + From<&'static str>;
    fn any<V: Vis<'de>>(self, v: V) -> Result<V::Value, Self::Error>;
}

trait Vis<'de>: Sized {
    type Value;
    fn s<E: From<&'static str>>(self, _: &'de str) -> Result<Self::Value, E> {
        Err("no".into())
    }
}

impl<'de, 'a> Der<'de> for &'a mut &'de str {
    type Error = String;
    fn any<V>(self, v: V) -> Result<V::Value, String>
    where
        V: Vis<'de>,
    {
        v.s(*self)
    }
}

impl<'de: 'a, 'a> De<'de> for &'a str {
    fn de<D: Der<'de>>(d: D) -> Result<Self, D::Error> {
        struct V;
        impl<'a> Vis<'a> for V {
            type Value = &'a str;
            fn s<E>(self, s: &'a str) -> Result<&'a str, E> {
                Ok(s)
            }
        }
        d.any(V)
    }
}

impl<'de> De<'de> for String {
    fn de<D>(d: D) -> Result<Self, D::Error>
    where
        D: Der<'de>,
    {
        <&str>::de(d).map(Into::into)
    }
}

impl<'de, T: De<'de>> De<'de> for Box<T> {
    fn de<D: Der<'de>>(d: D) -> Result<Self, D::Error> {
        T::de(d).map(Box::new)
    }
}

fn own<T: Owned>(s: String) -> T {
    T::de(&mut s.as_str()).unwrap()
}

fn main() {
    let b: Box<String> = own("a".into());
    assert_eq!(*b, "a");
}
