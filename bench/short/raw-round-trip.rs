struct Loud(u32);

impl Drop for Loud {
    fn drop(&mut self) {
        println!("dropping {}", self.0);
    }
}

fn main() {
    let raw = Box::into_raw(Box::new(Loud(EDIT)));
    let boxed = unsafe {
        (*raw).0 += 1;
        Box::from_raw(raw)
    };
    println!("holding {}", boxed.0);
}
