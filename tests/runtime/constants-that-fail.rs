const fn halve(n: u32) -> u32 {
    assert!(n % 2 == 0, "odd");
    n / 2
}
const HALF: u32 =
    halve(3);
const SUM: u8 = 200 + 100;
static PAST: u8 = [1, 2][halve(4) as usize];

fn main() {}
