use std::mem::MaybeUninit;
use std::ptr;

static mut LIMIT: u32 = 10;

#[repr(C, packed)]
#[derive(Clone, Copy, Debug)]
struct Record<'a>(u8, &'a u16, u64);

fn main() {
    let digits = [1_u16, 2, 3];
    unsafe {
        let end = digits.as_ptr().add(3);
        println!("{} {}", end.offset_from(digits.as_ptr()), *end.sub(1));
        println!("{}", *end.wrapping_add(1 << 40).wrapping_sub((1 << 40) + 2));

        let packet = vec![1_u8; 16];
        println!("{}", packet.as_ptr().add(1).cast::<u32>().read_unaligned());
        println!("{:?}", [Record(1, &digits[0], 2), Record(3, &digits[2], 4)]);

        let marked = digits.as_ptr().map_addr(|address| address | 1);
        println!("{}", *marked.map_addr(|address| address & !1));
        println!("{}", *((digits.as_ptr() as usize + 2) as *const u16));

        // Provenance survives a copy that is made byte by byte, if the bytes are not read as integers.
        let original = &digits[2];
        let mut copy = MaybeUninit::<&u16>::uninit();
        for at in 0..8 {
            *copy.as_mut_ptr().cast::<MaybeUninit<u8>>().add(at) = *(&raw const original).cast::<MaybeUninit<u8>>().add(at);
        }
        println!("{}", copy.assume_init());

        ptr::null_mut::<()>().write(());
        (&raw mut LIMIT).write(11);
        println!("{}", *&raw const LIMIT);
    }
}
