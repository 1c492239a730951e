// The traits for reading and writing bytes.

use crate::core::{fmt, str};

mod adapters;
mod buffered;
mod error;
mod memory;
pub(crate) mod stdio;

pub use self::adapters::{Bytes, Chain, Empty, Lines, Repeat, Sink, Split, Take, empty, repeat, sink};
pub use self::buffered::{BufReader, BufWriter, IntoInnerError, LineWriter};
pub use self::error::{Error, ErrorKind};
pub use self::memory::Cursor;
pub use self::stdio::{
    _eprint, _print, IsTerminal, Stderr, StderrLock, Stdin, StdinLock, Stdout, StdoutLock, stderr, stdin, stdout,
};

pub mod prelude {
    pub use super::{BufRead, Read, Seek, Write};
}

pub type Result<T> = crate::core::result::Result<T, Error>;

/// Repeats a call for as long as it is interrupted.
macro_rules! retry {
    ($call:expr) => {
        loop {
            match $call {
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                result => break result,
            }
        }
    };
}
use retry;

/// Appends what `read` gives, or nothing if that is not UTF-8.
fn append_text(text: &mut String, read: impl FnOnce(&mut Vec<u8>) -> Result<usize>) -> Result<usize> {
    let mut bytes = Vec::new();
    let count = read(&mut bytes)?;
    let Ok(valid) = str::from_utf8(&bytes) else {
        return Err(Error::fixed(ErrorKind::InvalidData, "stream did not contain valid UTF-8"));
    };
    text.push_str(valid);
    Ok(count)
}

pub trait Read {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize>;
    fn read_to_end(&mut self, buf: &mut Vec<u8>) -> Result<usize> { copy(self, buf).map(|count| count as usize) }
    fn read_to_string(&mut self, buf: &mut String) -> Result<usize> {
        append_text(buf, |bytes| self.read_to_end(bytes))
    }
    fn read_exact(&mut self, buf: &mut [u8]) -> Result<()> {
        let mut filled = 0;
        while filled < buf.len() {
            match retry!(self.read(&mut buf[filled..]))? {
                0 => return Err(Error::fixed(ErrorKind::UnexpectedEof, "failed to fill whole buffer")),
                count => filled += count,
            }
        }
        Ok(())
    }
    fn by_ref(&mut self) -> &mut Self where Self: Sized { self }
    fn bytes(self) -> Bytes<Self> where Self: Sized { Bytes { inner: self } }
    fn chain<R: Read>(self, next: R) -> Chain<Self, R> where Self: Sized {
        Chain { first: self, second: next, done_first: false }
    }
    fn take(self, limit: u64) -> Take<Self> where Self: Sized { Take { inner: self, limit } }
}

struct TextWriter<'a, W: ?Sized> {
    bytes: &'a mut W,
    result: Result<()>,
}

impl<W: Write + ?Sized> fmt::Write for TextWriter<'_, W> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.result = self.bytes.write_all(text.as_bytes());
        if self.result.is_ok() { Ok(()) } else { Err(fmt::Error) }
    }
}

pub trait Write {
    fn write(&mut self, buf: &[u8]) -> Result<usize>;
    fn flush(&mut self) -> Result<()>;
    fn write_all(&mut self, mut buf: &[u8]) -> Result<()> {
        while !buf.is_empty() {
            match retry!(self.write(buf))? {
                0 => return Err(Error::fixed(ErrorKind::WriteZero, "failed to write whole buffer")),
                count => buf = &buf[count..],
            }
        }
        Ok(())
    }
    fn write_fmt(&mut self, args: fmt::Arguments<'_>) -> Result<()> {
        let mut writer = TextWriter { bytes: self, result: Ok(()) };
        if fmt::write(&mut writer, args).is_err() && writer.result.is_ok() {
            stdio::formatting_failed();
        }
        writer.result
    }
    fn by_ref(&mut self) -> &mut Self where Self: Sized { self }
}

/// Passes everything up to and including `delimiter` to `take`.
fn consume_until<R: BufRead + ?Sized>(reader: &mut R, delimiter: u8, mut take: impl FnMut(&[u8])) -> Result<usize> {
    let mut total = 0;
    loop {
        let available = match reader.fill_buf() {
            Err(error) if error.kind() == ErrorKind::Interrupted => continue,
            result => result?,
        };
        let found = available.iter().position(|byte| *byte == delimiter);
        let count = if let Some(index) = found { index + 1 } else { available.len() };
        take(&available[..count]);
        reader.consume(count);
        total += count;
        if found.is_some() || count == 0 {
            return Ok(total);
        }
    }
}

pub trait BufRead: Read {
    fn fill_buf(&mut self) -> Result<&[u8]>;
    fn consume(&mut self, amount: usize);
    fn read_until(&mut self, byte: u8, buf: &mut Vec<u8>) -> Result<usize> {
        consume_until(self, byte, |bytes| buf.extend_from_slice(bytes))
    }
    fn skip_until(&mut self, byte: u8) -> Result<usize> { consume_until(self, byte, |_| {}) }
    fn read_line(&mut self, buf: &mut String) -> Result<usize> {
        append_text(buf, |bytes| self.read_until(b'\n', bytes))
    }
    fn split(self, byte: u8) -> Split<Self> where Self: Sized { Split { buf: self, delim: byte } }
    fn lines(self) -> Lines<Self> where Self: Sized { Lines { buf: self } }
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum SeekFrom {
    Start(u64),
    End(i64),
    Current(i64),
}

pub trait Seek {
    fn seek(&mut self, pos: SeekFrom) -> Result<u64>;
    fn rewind(&mut self) -> Result<()> { self.seek(SeekFrom::Start(0)).map(drop) }
    fn stream_position(&mut self) -> Result<u64> { self.seek(SeekFrom::Current(0)) }
    fn seek_relative(&mut self, offset: i64) -> Result<()> { self.seek(SeekFrom::Current(offset)).map(drop) }
}

pub fn copy<R: Read + ?Sized, W: Write + ?Sized>(reader: &mut R, writer: &mut W) -> Result<u64> {
    let (mut chunk, mut total) = ([0u8; 1024], 0);
    loop {
        let count = retry!(reader.read(&mut chunk))?;
        if count == 0 {
            return Ok(total);
        }
        writer.write_all(&chunk[..count])?;
        total += count as u64;
    }
}

pub fn read_to_string<R: Read>(mut reader: R) -> Result<String> {
    let mut text = String::new();
    reader.read_to_string(&mut text)?;
    Ok(text)
}

macro_rules! forward_streams {
    ($($pointer:ty),*) => {$(
        impl<T: Read + ?Sized> Read for $pointer {
            fn read(&mut self, buf: &mut [u8]) -> Result<usize> { T::read(self, buf) }
            fn read_to_end(&mut self, buf: &mut Vec<u8>) -> Result<usize> { T::read_to_end(self, buf) }
            fn read_to_string(&mut self, buf: &mut String) -> Result<usize> { T::read_to_string(self, buf) }
            fn read_exact(&mut self, buf: &mut [u8]) -> Result<()> { T::read_exact(self, buf) }
        }
        impl<T: Write + ?Sized> Write for $pointer {
            fn write(&mut self, buf: &[u8]) -> Result<usize> { T::write(self, buf) }
            fn flush(&mut self) -> Result<()> { T::flush(self) }
            fn write_all(&mut self, buf: &[u8]) -> Result<()> { T::write_all(self, buf) }
            fn write_fmt(&mut self, args: fmt::Arguments<'_>) -> Result<()> { T::write_fmt(self, args) }
        }
        impl<T: BufRead + ?Sized> BufRead for $pointer {
            fn fill_buf(&mut self) -> Result<&[u8]> { T::fill_buf(self) }
            fn consume(&mut self, amount: usize) { T::consume(self, amount) }
        }
        impl<T: Seek + ?Sized> Seek for $pointer {
            fn seek(&mut self, pos: SeekFrom) -> Result<u64> { T::seek(self, pos) }
        }
    )*};
}

#[impls_of(Read, Write, BufRead, Seek)]
forward_streams!(&mut T, Box<T>);

/// `read` for a source that has a buffer of its own.
fn read_buffered<R: BufRead + ?Sized>(reader: &mut R, buf: &mut [u8]) -> Result<usize> {
    let count = reader.fill_buf()?.read(buf)?;
    reader.consume(count);
    Ok(count)
}
