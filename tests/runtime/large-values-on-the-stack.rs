// Each of these fits in Rust's stack, and so must not be copied more often here than there.
struct Big { count: u32, data: [u8; 2 << 20] }

fn filled() -> [u8; 3 << 20] { [1; 3 << 20] }
fn straight() -> usize { Box::new([0u8; 7 << 20]).len() }
fn through_a_variable() -> u8 { let array = filled(); Box::new(array)[9] }
fn in_a_struct() -> u32 { let big = Box::new(Big { count: 1, data: [0; 2 << 20] }); big.count + big.data[3] as u32 }
fn shared() -> usize { std::rc::Rc::new([0u8; 2 << 20]).len() + vec![[0u8; 1 << 20]; 3].len() }

fn main() {
    println!("{} {} {} {}", straight(), through_a_variable(), in_a_struct(), shared());
}
