fn main() {
    let _ = 'ab';
    let _ = '';
    let _ = "\q";
    let _ = "\x80";
    let _ = '\u{d800}';
    let _ = b"é";
    let _ = 0b102;
    let _ = 1u7;
    let _ = 0x;
    let _ = 340282366920938463463374607431768211456;
}
