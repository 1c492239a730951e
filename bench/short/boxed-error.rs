use std::error::Error;
use std::fmt;

#[derive(Debug)]
struct TooLarge(u32);

impl fmt::Display for TooLarge {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} is too large", self.0)
    }
}

impl Error for TooLarge {}

fn parse(text: &str) -> Result<u32, Box<dyn Error>> {
    let number = text.trim().parse()?;
    if number > 100 { Err(Box::new(TooLarge(number))) } else { Ok(number + EDIT) }
}

fn main() {
    for text in [" 7", "seven", "700"] {
        match parse(text) {
            Ok(number) => println!("{number}"),
            Err(error) => println!("{text}: {error}"),
        }
    }
}
