// Walks byte buffers by pointer: run-length coding, a checksum of unaligned words, and a sieve without bounds checks.
unsafe fn encode(mut from: *const u8, end: *const u8, start: *mut u8) -> usize {
    let mut to = start;
    unsafe {
        while from < end {
            let (byte, mut run) = (*from, 0u8);
            while from < end && *from == byte && run < u8::MAX {
                from = from.add(1);
                run += 1;
            }
            to.write(run);
            to.add(1).write(byte);
            to = to.add(2);
        }
        to.offset_from(start) as usize
    }
}

fn checksum(bytes: &[u8]) -> u32 {
    (0..bytes.len() - 3).step_by(3).fold(0, |sum: u32, at| {
        sum.rotate_left(5) ^ unsafe { bytes.as_ptr().add(at).cast::<u32>().read_unaligned() }
    })
}

fn sieve(flags: &mut Box<[u8]>) {
    flags.fill(1);
    for prime in 2..flags.len().isqrt() {
        if unsafe { *flags.get_unchecked(prime) } == 1 {
            let mut multiple = prime * prime;
            while multiple < flags.len() {
                unsafe { *flags.get_unchecked_mut(multiple) = 0 };
                multiple += prime;
            }
        }
    }
}

fn main() {
    let mut total = 0;
    for round in 0..20 {
        let mut flags = vec![0u8; 100_000 + round].into_boxed_slice();
        sieve(&mut flags);
        let mut coded = Vec::<u8>::with_capacity(flags.len() * 2);
        let range = flags.as_ptr_range();
        unsafe {
            let length = encode(range.start, range.end, coded.as_mut_ptr());
            coded.set_len(length);
        }
        total ^= checksum(&coded);
    }
    println!("{total}");
}
