const fn depth(n: u32) -> u32 { if n == 0 { 0 } else { 1 + depth(n - 1) } }
const SHALLOW: u32 = depth(100);
const DEEP: u32 = depth(1000);
static ITSELF: u32 = ITSELF + 1;
static PING: u8 = PONG;
static PONG: u8 = PING;

fn main() {}
