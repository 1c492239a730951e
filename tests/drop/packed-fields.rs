struct Word(u32);

impl Drop for Word {
    fn drop(&mut self) {
        let address = self as *mut Word as usize;
        println!("{} at a multiple of four: {}", self.0, address % 4 == 0);
    }
}

#[repr(C, packed)]
struct Tight(u8, Word, [Word; 1]);

fn main() {
    let mut one = Tight(0, Word(1), [Word(2)]);
    one.1 = Word(3);
    let _many = Box::new([Tight(0, Word(4), [Word(5)]), Tight(0, Word(6), [Word(7)])]);
}
