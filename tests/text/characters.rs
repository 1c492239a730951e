// Properties, case and escapes of characters from several scripts, and parsing.
fn main() {
    for c in "aZ7 \t\0\x7f'\"\\ß İǆ٣½\u{a0}\u{ad}\u{301}\u{200b}\u{e000}中🦀".chars() {
        let tests = [c.is_alphabetic(), c.is_numeric(), c.is_lowercase(), c.is_uppercase(), c.is_whitespace(), c.is_control()];
        let case = format!("{}{}", c.to_uppercase(), c.to_lowercase());
        println!("{c:?} {:?} {case:?} {} {} {:?}", tests.map(u8::from), c.escape_default(), c.escape_unicode(), c.to_digit(36));
    }
    println!("{:?}", char::decode_utf16([0xd83e, 0xdd80, 0xd800, 0x61]).collect::<Vec<_>>());
    println!("{:?} {}", ('\u{d7fe}'..='\u{e000}').map(u32::from).collect::<Vec<_>>(), ('a'..='z').step_by(5).collect::<String>());
    for text in ["", "+", "-0", "+12", "128", "-129", " 1", "1e2", ".5", "5.", ".", "inf", "-NaN", "1_0", "true", "16777217.0000000001"] {
        println!("{text:?} {:?} {:?} {:?} {:?}", text.parse::<i8>(), text.parse::<u8>(), text.parse::<f32>(), text.parse::<bool>());
    }
}
