struct Owner {
    level: Option<Box<i32>>,
}

fn main() {
    let mut owner = Owner { level: Some(Box::new(1)) };
    let pointer: *mut i32 = &mut **owner.level.as_mut().unwrap();
    let _heir = owner;
    unsafe { *pointer = 2 }; //~ undefined-behavior: the Box is moved here
}
