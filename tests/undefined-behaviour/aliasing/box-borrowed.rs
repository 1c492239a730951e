fn main() {
    let mut level = Box::new(1);
    let pointer = &raw const *level;
    let _exclusive = &mut *level;
    let _level = unsafe { *pointer }; //~ undefined-behavior: borrowed mutably here
}
