//@ edition: 2015
#![allow(warnings)]

trait Speak {
    fn say(&self, u8, &str) -> u8 { 1 }
}
impl Speak for u8 {}

fn parse(text: &str) -> Result<u8, ::std::num::ParseIntError> {
    Ok(try!(text.parse::<u8>()) + 1)
}

fn main() {
    let (async, await, dyn, try) = (1, 2, 3, 4);
    let speakers: (&Speak, &dyn Speak) = (&1_u8, &2_u8);
    println!("{} {} {:?}", async + await + dyn + try, speakers.0.say(0, "") + speakers.1.say(0, ""), parse("4"));
    println!("{}", match 3 { 0...5 => "low", _ => "high" });
}
