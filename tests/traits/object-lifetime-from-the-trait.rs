// A trait's own lifetime bound is its objects' default, unless that lifetime is late-bound.
trait View<'a>: 'a {}
trait Both<'a, 'b>: 'a + 'b {}
impl<'a> View<'a> for &'a u8 {}

fn early<'a: 'a>(byte: &'a u8) -> Box<dyn View<'a>> { Box::new(byte) }
fn late_means_static<'a>(view: Box<dyn View<'a>>) -> Box<dyn View<'a> + 'static> { view }
fn not_ambiguous<'a, 'b>(_: Option<Box<dyn Both<'a, 'b>>>) {}
fn implied<'a, 'b>(_: &'b dyn View<'a>, byte: &'b u8) -> &'a u8 { byte }

fn main() {
    let byte = 7;
    let _local = early(&byte);
    not_ambiguous(None);
    late_means_static(Box::new(&1));
    println!("{}", implied(&&byte, &byte));
}
