// Buffers in front of a reader or a writer.

use super::{BufRead, Error, ErrorKind, Read, Result, Seek, SeekFrom, Write, read_buffered, retry};
use crate::alloc::macros::formats;
use crate::core::fmt::Debug;
use crate::core::mem::{self, ManuallyDrop};
use crate::core::{ptr, result};

const DEFAULT_CAPACITY: usize = 8192;

#[type_path = "std::io::buffered::bufreader"]
pub struct BufReader<R: ?Sized> {
    buf: Box<[u8]>,
    start: usize,
    end: usize,
    inner: R,
}

impl<R: Read> BufReader<R> {
    pub fn new(inner: R) -> BufReader<R> { BufReader::with_capacity(DEFAULT_CAPACITY, inner) }
    pub fn with_capacity(capacity: usize, inner: R) -> BufReader<R> {
        BufReader { buf: vec![0; capacity].into_boxed_slice(), start: 0, end: 0, inner }
    }
}

impl<R: ?Sized> BufReader<R> {
    pub fn get_ref(&self) -> &R { &self.inner }
    pub fn get_mut(&mut self) -> &mut R { &mut self.inner }
    pub fn buffer(&self) -> &[u8] { &self.buf[self.start..self.end] }
    pub fn capacity(&self) -> usize { self.buf.len() }
    pub fn into_inner(self) -> R where R: Sized { self.inner }
}

impl<R: ?Sized + Read> Read for BufReader<R> {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        if self.start == self.end && buf.len() >= self.capacity() {
            return self.inner.read(buf);
        }
        read_buffered(self, buf)
    }
}

impl<R: ?Sized + Read> BufRead for BufReader<R> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        if self.start == self.end {
            (self.start, self.end) = (0, self.inner.read(&mut self.buf)?);
        }
        Ok(self.buffer())
    }
    fn consume(&mut self, amount: usize) { self.start = self.end.min(self.start + amount) }
}

impl<R: ?Sized + Seek> Seek for BufReader<R> {
    fn seek(&mut self, pos: SeekFrom) -> Result<u64> {
        let unread = (self.end - mem::replace(&mut self.start, self.end)) as i64;
        self.inner.seek(if let SeekFrom::Current(offset) = pos { SeekFrom::Current(offset - unread) } else { pos })
    }
}

#[type_path = "std::io::buffered::bufwriter"]
pub struct BufWriter<W: ?Sized + Write> {
    buf: Vec<u8>,
    inner: W,
}

impl<W: Write> BufWriter<W> {
    pub fn new(inner: W) -> BufWriter<W> { BufWriter::with_capacity(DEFAULT_CAPACITY, inner) }
    pub fn with_capacity(capacity: usize, inner: W) -> BufWriter<W> {
        BufWriter { buf: Vec::with_capacity(capacity), inner }
    }
    pub fn into_inner(mut self) -> result::Result<W, IntoInnerError<BufWriter<W>>> {
        if let Err(error) = self.empty_buffer() {
            return Err(IntoInnerError(self, error));
        }
        self.buf = Vec::new();
        Ok(unsafe { ptr::read(&ManuallyDrop::new(self).inner) })
    }
}

impl<W: ?Sized + Write> BufWriter<W> {
    /// The buffer is out of reach meanwhile, so that a writer which panics is not called again by `drop`.
    fn empty_buffer(&mut self) -> Result<()> {
        let mut bytes = mem::take(&mut self.buf);
        let mut result = Ok(());
        while result.is_ok() && !bytes.is_empty() {
            result = match retry!(self.inner.write(&bytes)) {
                Ok(0) => Err(Error::fixed(ErrorKind::WriteZero, "failed to write the buffered data")),
                written => written.map(|count| drop(bytes.drain(..count))),
            };
        }
        self.buf = bytes;
        result
    }
    pub fn get_ref(&self) -> &W { &self.inner }
    pub fn get_mut(&mut self) -> &mut W { &mut self.inner }
    pub fn buffer(&self) -> &[u8] { &self.buf }
    pub fn capacity(&self) -> usize { self.buf.capacity() }
}

impl<W: ?Sized + Write> Write for BufWriter<W> {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        if self.buf.len() + buf.len() > self.capacity() {
            self.empty_buffer()?;
        }
        if buf.len() >= self.capacity() { self.inner.write(buf) } else { self.buf.write(buf) }
    }
    fn flush(&mut self) -> Result<()> {
        self.empty_buffer()?;
        self.inner.flush()
    }
}

impl<W: ?Sized + Write + Seek> Seek for BufWriter<W> {
    fn seek(&mut self, pos: SeekFrom) -> Result<u64> {
        self.empty_buffer()?;
        self.inner.seek(pos)
    }
}

impl<W: ?Sized + Write> Drop for BufWriter<W> {
    fn drop(&mut self) { let _ = self.empty_buffer(); }
}

#[type_path = "std::io::buffered::linewriter"]
pub struct LineWriter<W: ?Sized + Write>(BufWriter<W>);

impl<W: Write> LineWriter<W> {
    pub fn new(inner: W) -> LineWriter<W> { LineWriter::with_capacity(1024, inner) }
    pub fn with_capacity(capacity: usize, inner: W) -> Self { LineWriter(BufWriter::with_capacity(capacity, inner)) }
    pub fn get_ref(&self) -> &W { self.0.get_ref() }
    pub fn get_mut(&mut self) -> &mut W { self.0.get_mut() }
    pub fn into_inner(self) -> result::Result<W, IntoInnerError<LineWriter<W>>> {
        self.0.into_inner().map_err(|failure| IntoInnerError(LineWriter(failure.0), failure.1))
    }
}

impl<W: ?Sized + Write> Write for LineWriter<W> {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        let Some(last) = buf.iter().rposition(|byte| *byte == b'\n') else { return self.0.write(buf) };
        self.0.write_all(&buf[..=last])?;
        self.0.empty_buffer()?;
        Ok(last + 1 + self.0.write(&buf[last + 1..])?)
    }
    fn flush(&mut self) -> Result<()> { self.0.flush() }
}

#[derive(Debug)]
pub struct IntoInnerError<W>(W, Error);

impl<W> IntoInnerError<W> {
    pub fn error(&self) -> &Error { &self.1 }
    pub fn into_inner(self) -> W { self.0 }
    pub fn into_error(self) -> Error { self.1 }
    pub fn into_parts(self) -> (Error, W) { (self.1, self.0) }
}

impl<W> From<IntoInnerError<W>> for Error {
    fn from(failure: IntoInnerError<W>) -> Error { failure.1 }
}

impl<W: Send + Debug> crate::core::error::Error for IntoInnerError<W> {}

#[impls_of(Display)]
formats! { Display: [W] IntoInnerError<W> => |this, f| write!(f, "{}", this.1); }

#[impls_of(Debug)]
formats! { Debug:
    [R: ?Sized + Debug] BufReader<R> => |this, f| f.debug_struct("BufReader").field("reader", &&this.inner)
        .field("buffer", &format_args!("{}/{}", this.buffer().len(), this.capacity())).finish();
    [W: ?Sized + Write + Debug] BufWriter<W> => |this, f| f.debug_struct("BufWriter").field("writer", &&this.inner)
        .field("buffer", &format_args!("{}/{}", this.buf.len(), this.capacity())).finish();
    [W: ?Sized + Write + Debug] LineWriter<W> => |this, f| f.debug_struct("LineWriter").field("writer", &&this.0.inner)
        .field("buffer", &format_args!("{}/{}", this.0.buf.len(), this.0.capacity())).finish_non_exhaustive();
}
