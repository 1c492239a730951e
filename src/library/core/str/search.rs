// Finding a pattern in a string, and trimming it off.

use super::pattern::{DoubleEndedPattern, Pattern};

impl str {
    pub fn contains<P: Pattern>(&self, mut pat: P) -> bool { pat.first_in(self).is_some() }
    pub fn starts_with<P: Pattern>(&self, mut pat: P) -> bool { pat.prefix_len(self).is_some() }
    pub fn ends_with<P: Pattern>(&self, mut pat: P) -> bool { pat.suffix_len(self).is_some() }
    pub fn find<P: Pattern>(&self, mut pat: P) -> Option<usize> { Some(some!(pat.first_in(self)).0) }
    pub fn rfind<P: Pattern>(&self, mut pat: P) -> Option<usize> { Some(some!(pat.last_in(self)).0) }

    pub fn split_once<P: Pattern>(&self, mut delimiter: P) -> Option<(&str, &str)> {
        let (start, end) = some!(delimiter.first_in(self));
        unsafe { Some((self.between(0, start), self.between(end, self.len()))) }
    }

    pub fn rsplit_once<P: Pattern>(&self, mut delimiter: P) -> Option<(&str, &str)> {
        let (start, end) = some!(delimiter.last_in(self));
        unsafe { Some((self.between(0, start), self.between(end, self.len()))) }
    }

    pub fn strip_prefix<P: Pattern>(&self, mut prefix: P) -> Option<&str> {
        Some(unsafe { self.between(some!(prefix.prefix_len(self)), self.len()) })
    }

    pub fn strip_suffix<P: Pattern>(&self, mut suffix: P) -> Option<&str> {
        Some(unsafe { self.between(0, self.len() - some!(suffix.suffix_len(self))) })
    }

    pub fn trim_matches<P: DoubleEndedPattern>(&self, mut pat: P) -> &str {
        self.without_prefixes(&mut pat).without_suffixes(&mut pat)
    }

    pub fn trim_start_matches<P: Pattern>(&self, mut pat: P) -> &str { self.without_prefixes(&mut pat) }
    pub fn trim_end_matches<P: Pattern>(&self, mut pat: P) -> &str { self.without_suffixes(&mut pat) }
    pub fn trim_left_matches<P: Pattern>(&self, pat: P) -> &str { self.trim_start_matches(pat) }
    pub fn trim_right_matches<P: Pattern>(&self, pat: P) -> &str { self.trim_end_matches(pat) }

    fn without_prefixes<P: Pattern>(&self, pattern: &mut P) -> &str {
        let mut text = self;
        while let Some(len @ 1..) = pattern.prefix_len(text) { text = unsafe { text.between(len, text.len()) } }
        text
    }

    fn without_suffixes<P: Pattern>(&self, pattern: &mut P) -> &str {
        let mut text = self;
        while let Some(len @ 1..) = pattern.suffix_len(text) { text = unsafe { text.between(0, text.len() - len) } }
        text
    }
}
