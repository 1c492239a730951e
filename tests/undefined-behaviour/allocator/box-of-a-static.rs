static mut COUNT: u32 = 1;

fn main() {
    drop(unsafe { Box::from_raw(&raw mut COUNT) }); //~ undefined-behavior: it belongs to a static
}
