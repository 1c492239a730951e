// The frames of std's own formatting code are small, so this fits.
use std::fmt;

struct Nest(Option<Box<Nest>>);

impl fmt::Display for Nest {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match &self.0 {
            Some(inner) => write!(f, "({inner})"),
            None => Ok(()),
        }
    }
}

fn main() {
    let nest = (0..20_000).fold(Nest(None), |inner, _| Nest(Some(Box::new(inner))));
    println!("{}", nest.to_string().len());
}
