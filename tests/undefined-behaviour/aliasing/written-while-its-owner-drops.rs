struct Child(*mut u32);

impl Drop for Child {
    fn drop(&mut self) {
        unsafe { *self.0 -= 1 }; //~ undefined-behavior: invalidated
    }
}

fn main() {
    let mut parent = (1, Box::new(Child(std::ptr::null_mut())));
    parent.1.0 = &raw mut parent.0;
}
