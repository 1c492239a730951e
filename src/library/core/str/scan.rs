// Finding a character or a string. A checked run inspects all that a leaf is shown, so a leaf sees the text a window
// at a time: splitting would otherwise take quadratic time.

use crate::core::leaves;

const FIRST_WINDOW: usize = 128;

pub(crate) fn first_byte(text: &str, byte: u8) -> Option<usize> {
    let (bytes, mut position) = (text.as_bytes(), 0);
    while position < bytes.len() {
        if bytes[position] == byte { return Some(position) }
        position += 1;
    }
    None
}

pub(super) fn last_byte(text: &str, byte: u8) -> Option<usize> {
    let (bytes, mut position) = (text.as_bytes(), text.len());
    while position > 0 {
        position -= 1;
        if bytes[position] == byte { return Some(position) }
    }
    None
}

pub(super) fn first_text(text: &str, needle: &str) -> Option<usize> {
    let mut window = FIRST_WINDOW;
    loop {
        let end = if window < text.len() { window } else { text.len() };
        let position = leaves::find_text(unsafe { text.between(0, end) }, needle);
        if position >= 0 { return Some(position as usize) }
        if end == text.len() { return None }
        window *= 4;
    }
}

pub(super) fn last_text(text: &str, needle: &str) -> Option<usize> {
    let mut window = FIRST_WINDOW;
    loop {
        let start = if window < text.len() { text.len() - window } else { 0 };
        let position = leaves::rfind_text(unsafe { text.between(start, text.len()) }, needle);
        if position >= 0 { return Some(start + position as usize) }
        if start == 0 { return None }
        window *= 4;
    }
}
