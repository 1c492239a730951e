// Reading and writing bytes in memory.

use super::{BufRead, Error, ErrorKind, Read, Result, Seek, SeekFrom, Write, read_buffered};
use crate::alloc::alloc::Allocator;
use crate::alloc::collections::VecDeque;
use crate::core::mem;

impl Read for &[u8] {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        let (taken, rest) = self.split_at(buf.len().min(self.len()));
        buf[..taken.len()].copy_from_slice(taken);
        *self = rest;
        Ok(taken.len())
    }
}

impl BufRead for &[u8] {
    fn fill_buf(&mut self) -> Result<&[u8]> { Ok(*self) }
    fn consume(&mut self, amount: usize) { *self = &self[amount..] }
}

impl Write for &mut [u8] {
    fn write(&mut self, mut buf: &[u8]) -> Result<usize> {
        let count = buf.read(self)?;
        *self = &mut mem::take(self)[count..];
        Ok(count)
    }
    fn flush(&mut self) -> Result<()> { Ok(()) }
}

impl<A: Allocator> Write for Vec<u8, A> {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        self.extend_from_slice(buf);
        Ok(buf.len())
    }
    fn write_all(&mut self, buf: &[u8]) -> Result<()> { Ok(self.extend_from_slice(buf)) }
    fn flush(&mut self) -> Result<()> { Ok(()) }
}

impl Read for VecDeque<u8> {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> { read_buffered(self, buf) }
}

impl BufRead for VecDeque<u8> {
    fn fill_buf(&mut self) -> Result<&[u8]> { Ok(self.as_slices().0) }
    fn consume(&mut self, amount: usize) { self.drain(..amount); }
}

impl Write for VecDeque<u8> {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        self.extend(buf);
        Ok(buf.len())
    }
    fn flush(&mut self) -> Result<()> { Ok(()) }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[type_path = "std::io::cursor"]
pub struct Cursor<T> {
    inner: T,
    pos: u64,
}

impl<T> Cursor<T> {
    pub const fn new(inner: T) -> Cursor<T> { Cursor { inner, pos: 0 } }
    pub fn into_inner(self) -> T { self.inner }
    pub const fn get_ref(&self) -> &T { &self.inner }
    pub const fn get_mut(&mut self) -> &mut T { &mut self.inner }
    pub const fn position(&self) -> u64 { self.pos }
    pub const fn set_position(&mut self, pos: u64) { self.pos = pos }
}

impl<T: AsRef<[u8]>> Read for Cursor<T> {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> { read_buffered(self, buf) }
}

impl<T: AsRef<[u8]>> BufRead for Cursor<T> {
    fn fill_buf(&mut self) -> Result<&[u8]> { Ok(self.inner.as_ref().get(self.pos as usize..).unwrap_or(&[])) }
    fn consume(&mut self, amount: usize) { self.pos += amount as u64 }
}

impl<T: AsRef<[u8]>> Seek for Cursor<T> {
    fn seek(&mut self, pos: SeekFrom) -> Result<u64> {
        let target = match pos {
            SeekFrom::Start(offset) => Some(offset),
            SeekFrom::End(offset) => (self.inner.as_ref().len() as u64).checked_add_signed(offset),
            SeekFrom::Current(offset) => self.pos.checked_add_signed(offset),
        };
        let invalid = || Error::fixed(ErrorKind::InvalidInput, "invalid seek to a negative or overflowing position");
        self.pos = target.ok_or_else(invalid)?;
        Ok(self.pos)
    }
}

fn write_at(pos: &mut u64, bytes: &mut [u8], mut buf: &[u8]) -> Result<usize> {
    let start = bytes.len().min(*pos as usize);
    let count = buf.read(&mut bytes[start..])?;
    *pos += count as u64;
    Ok(count)
}

fn write_growing(pos: &mut u64, bytes: &mut Vec<u8>, buf: &[u8]) -> Result<usize> {
    bytes.resize(bytes.len().max(*pos as usize + buf.len()), 0);
    write_at(pos, bytes, buf)
}

macro_rules! write_with {
    ($write:ident) => {
        fn write(&mut self, buf: &[u8]) -> Result<usize> { $write(&mut self.pos, &mut self.inner, buf) }
        fn flush(&mut self) -> Result<()> { Ok(()) }
    };
}

impl Write for Cursor<&mut [u8]> { write_with!(write_at); }
impl Write for Cursor<Box<[u8]>> { write_with!(write_at); }
impl<const N: usize> Write for Cursor<[u8; N]> { write_with!(write_at); }
impl Write for Cursor<Vec<u8>> { write_with!(write_growing); }
impl Write for Cursor<&mut Vec<u8>> { write_with!(write_growing); }
