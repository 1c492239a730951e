//@ stdin: "first\r\n2 3\nrest é"
// Reading standard input, and the readers and writers that live in memory.
use std::io::{self, BufReader, BufWriter, Cursor, LineWriter, SeekFrom, prelude::*};

fn main() -> io::Result<()> {
    let mut text = String::new();
    println!("{} {text:?}", io::stdin().read_line(&mut text)?);
    println!("{:?}", io::stdin().lines().next());
    println!("{:?} {:?}", io::read_to_string(io::stdin())?, io::stdin().lines().next());

    let mut cursor = Cursor::new(Vec::new());
    write!(cursor, "{:>6}", 42)?;
    cursor.seek(SeekFrom::End(2))?;
    cursor.write_all(b"!")?;
    println!("{:?} {:?}", cursor.seek(SeekFrom::Current(-99)), cursor.get_ref());

    let pieces = BufReader::with_capacity(2, (&b"ab,c"[..]).chain(io::repeat(b'z').take(3))).split(b',');
    println!("{:?}", pieces.collect::<io::Result<Vec<_>>>()?);
    println!("{:?}", (&b"a"[..]).read_exact(&mut [0; 2]));
    println!("{:?}", (&b"\xff"[..]).read_to_string(&mut text));
    println!("{:?}", (&mut [0u8; 2][..]).write_all(b"abc"));

    let mut lines = LineWriter::new(Vec::new());
    lines.write_all(b"one\ntwo")?;
    println!("{:?}", lines.get_ref());

    let mut buffered: Box<dyn Write> = Box::new(BufWriter::new(io::stdout()));
    writeln!(buffered, "written first, shown last")?;
    println!("shown first");
    Err(io::Error::new(io::ErrorKind::InvalidData, "the end"))
}
