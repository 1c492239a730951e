fn main() {
    let name = std::mem::ManuallyDrop::new(String::from("quay"));
    let pointer: *const String = &*name;
    unsafe { pointer.cast_mut().drop_in_place() }; //~ undefined-behavior: may only read
}
