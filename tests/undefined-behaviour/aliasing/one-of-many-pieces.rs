fn main() {
    let mut numbers = vec![0u32; 5000];
    let start = numbers.as_mut_ptr();
    let mut pieces: Vec<*mut u32> = (0..5000).map(|at| unsafe { &mut *start.add(at) } as *mut u32).collect();
    for at in (0..5000).step_by(2) {
        unsafe { *start.add(at) = 1 };
    }
    unsafe { *pieces[1] = 2 };
    unsafe { *pieces[2] = 2 }; //~ undefined-behavior: invalidated
}
