// A late-bound lifetime gives an object no default, so these boxes must be 'static.
trait View<'a>: 'a {}
impl<'a> View<'a> for &'a u8 {}

fn named<'a>(byte: &'a u8) -> Box<dyn View<'a>> { Box::new(byte) }
fn elided(byte: &u8) -> Box<dyn View<'_>> { Box::new(byte) }

fn main() {}
