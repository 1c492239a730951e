fn forever<T>(value: &T) -> &'static T {
    unsafe { std::mem::transmute(value) }
}

fn main() {
    let kept = {
        let number = 5;
        forever(&number)
    };
    let _value = *kept; //~ undefined-behavior: gone out of scope
}
