// Readers built from other readers, and the trivial streams.

use super::{BufRead, ErrorKind, Read, Result, Write, retry};

#[derive(Debug)]
#[type_path = "std::io"]
pub struct Bytes<R> {
    pub(super) inner: R,
}

impl<R: Read> Iterator for Bytes<R> {
    type Item = Result<u8>;
    fn next(&mut self) -> Option<Result<u8>> {
        let mut byte = [0u8];
        retry!(self.inner.read(&mut byte)).map(|count| (count > 0).then_some(byte[0])).transpose()
    }
}

#[derive(Debug)]
#[type_path = "std::io"]
pub struct Lines<B> {
    pub(super) buf: B,
}

impl<B: BufRead> Iterator for Lines<B> {
    type Item = Result<String>;
    fn next(&mut self) -> Option<Result<String>> {
        let mut line = String::new();
        match self.buf.read_line(&mut line) {
            Ok(0) => return None,
            Ok(_) => {}
            Err(error) => return Some(Err(error)),
        }
        if line.vec.pop_if(|last| *last == b'\n').is_some() {
            line.vec.pop_if(|last| *last == b'\r');
        }
        Some(Ok(line))
    }
}

#[derive(Debug)]
#[type_path = "std::io"]
pub struct Split<B> {
    pub(super) buf: B,
    pub(super) delim: u8,
}

impl<B: BufRead> Iterator for Split<B> {
    type Item = Result<Vec<u8>>;
    fn next(&mut self) -> Option<Result<Vec<u8>>> {
        let mut piece = Vec::new();
        let count = self.buf.read_until(self.delim, &mut piece);
        piece.pop_if(|last| *last == self.delim);
        count.map(|count| (count > 0).then_some(piece)).transpose()
    }
}

#[derive(Debug)]
#[type_path = "std::io"]
pub struct Chain<T, U> {
    pub(super) first: T,
    pub(super) second: U,
    pub(super) done_first: bool,
}

impl<T, U> Chain<T, U> {
    pub fn into_inner(self) -> (T, U) { (self.first, self.second) }
    pub fn get_ref(&self) -> (&T, &U) { (&self.first, &self.second) }
    pub fn get_mut(&mut self) -> (&mut T, &mut U) { (&mut self.first, &mut self.second) }
}

impl<T: Read, U: Read> Read for Chain<T, U> {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        if !self.done_first {
            match self.first.read(buf)? {
                0 if !buf.is_empty() => self.done_first = true,
                count => return Ok(count),
            }
        }
        self.second.read(buf)
    }
}

impl<T: BufRead, U: BufRead> BufRead for Chain<T, U> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        self.done_first = self.done_first || self.first.fill_buf()?.is_empty();
        if self.done_first { self.second.fill_buf() } else { self.first.fill_buf() }
    }
    fn consume(&mut self, amount: usize) {
        if self.done_first { self.second.consume(amount) } else { self.first.consume(amount) }
    }
}

#[derive(Debug)]
#[type_path = "std::io"]
pub struct Take<T> {
    pub(super) inner: T,
    pub(super) limit: u64,
}

impl<T> Take<T> {
    pub fn limit(&self) -> u64 { self.limit }
    pub fn set_limit(&mut self, limit: u64) { self.limit = limit }
    pub fn into_inner(self) -> T { self.inner }
    pub fn get_ref(&self) -> &T { &self.inner }
    pub fn get_mut(&mut self) -> &mut T { &mut self.inner }
}

impl<T: Read> Read for Take<T> {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        let most = buf.len().min(self.limit as usize);
        let count = if self.limit == 0 { 0 } else { self.inner.read(&mut buf[..most])? };
        self.limit -= count as u64;
        Ok(count)
    }
}

impl<T: BufRead> BufRead for Take<T> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        let available: &[u8] = if self.limit == 0 { &[] } else { self.inner.fill_buf()? };
        Ok(&available[..available.len().min(self.limit as usize)])
    }
    fn consume(&mut self, amount: usize) {
        let amount = amount.min(self.limit as usize);
        self.limit -= amount as u64;
        self.inner.consume(amount);
    }
}

#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
#[type_path = "std::io::util"]
pub struct Empty;

#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
#[type_path = "std::io::util"]
pub struct Sink;

#[type_path = "std::io::util"]
pub struct Repeat(u8);

#[impls_of(Debug)]
crate::alloc::macros::formats! { Debug: [] Repeat => |_, f| f.write_str("Repeat { .. }"); }

#[must_use]
pub const fn empty() -> Empty { Empty }
#[must_use]
pub const fn sink() -> Sink { Sink }
#[must_use]
pub const fn repeat(byte: u8) -> Repeat { Repeat(byte) }

impl Read for Empty {
    fn read(&mut self, _: &mut [u8]) -> Result<usize> { Ok(0) }
}

impl BufRead for Empty {
    fn fill_buf(&mut self) -> Result<&[u8]> { Ok(&[]) }
    fn consume(&mut self, _: usize) {}
}

impl Write for Empty {
    fn write(&mut self, buf: &[u8]) -> Result<usize> { Ok(buf.len()) }
    fn flush(&mut self) -> Result<()> { Ok(()) }
}

impl Write for Sink {
    fn write(&mut self, buf: &[u8]) -> Result<usize> { Ok(buf.len()) }
    fn flush(&mut self) -> Result<()> { Ok(()) }
}

impl Read for Repeat {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        buf.fill(self.0);
        Ok(buf.len())
    }
}
