#[repr(align(8))]
struct Marker;

fn main() {
    let odd = std::ptr::without_provenance_mut::<Marker>(4);
    let _boxed = unsafe { Box::from_raw(odd) }; //~ undefined-behavior: a misaligned Box
}
