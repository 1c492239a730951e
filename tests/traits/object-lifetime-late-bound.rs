// A late-bound lifetime gives an object no default, so these boxes must be 'static.
trait View<'a>: 'a {}
impl<'a> View<'a> for &'a u8 {}

fn named<'a>(byte: &'a u8) -> Box<dyn View<'a>> { Box::new(byte) }
fn elided(byte: &u8) -> Box<dyn View<'_>> { Box::new(byte) }

fn main() {}

// An object's own lifetime must outlive the one that its trait is bound by.
fn too_short<'a, 'b>(_: &'a u8, _: &'b u8) { let _none: Option<Box<dyn View<'a> + 'b>> = None; }
