- name: read-exact-retries-short-and-interrupted-reads
  expect: run-pass
  source: |
    use std::io;
    use std::io::{ErrorKind, Read};

    struct Drip(u8);
    impl Read for Drip {
        fn read(&mut self, buf: &mut [u8]) -> io::Result<usize> {
            self.0 += 1;
            if self.0 % 2 == 0 {
                return Err(ErrorKind::Interrupted.into());
            }
            buf[0] = self.0;
            Ok(1)
        }
    }

    fn main() {
        let mut buf = [0; 3];
        println!("{:?} {:?}", Drip(0).read_exact(&mut buf).is_ok(), buf);
    }
  stdout: |
    true [1, 3, 5]

- name: a-full-slice-refuses-the-rest
  expect: run-pass
  source: |
    use std::io::Write;

    fn main() {
        let mut buf = [0; 4];
        let mut room = &mut buf[..];
        println!("{:?} {:?}", room.write(b"abc").ok(), room.write_all(b"de").map_err(|e| e.kind()));
        println!("{:?}", buf);
    }
  stdout: |
    Some(3) Err(WriteZero)
    [97, 98, 99, 100]

- name: a-cursor-pads-a-gap-with-zeros
  expect: run-pass
  source: |
    use std::io::Write;
    use std::io::{Cursor, Seek, SeekFrom};

    fn main() {
        let mut c = Cursor::new(vec![1, 2]);
        Seek::seek(&mut c, SeekFrom::End(2)).unwrap();
        c.write_all(&[9]).unwrap();
        println!("{:?} {:?} {:?}", c.seek(SeekFrom::Current(-9)).is_err(), c.position(), c.into_inner());
    }
  stdout: |
    true 5 [1, 2, 0, 0, 9]

- name: chain-take-and-copy
  expect: run-pass
  source: |
    use std::io;
    use std::io::Read;

    fn main() {
        let mut source = Read::chain(&b"ab"[..], io::repeat(b'.')).take(5);
        let mut out = Vec::new();
        println!("{:?} {:?} {:?}", io::copy(&mut source, &mut out).ok(), source.limit(), String::from_utf8(out));
    }
  stdout: |
    Some(5) 0 Ok("ab...")

- name: text-must-be-utf8
  expect: run-pass
  since: "1.65"
  source: |
    use std::io;
    use std::io::BufRead;

    fn main() {
        let lines: Vec<_> = BufRead::lines(&b"ok\r\n\xff\nend"[..]).map(|l| l.map_err(|e| e.kind())).collect();
        println!("{:?} {:?}", lines, io::read_to_string(&b"\xc3"[..]).is_err());
    }
  stdout: |
    [Ok("ok"), Err(InvalidData), Ok("end")] true

- name: fill-buf-shows-without-consuming
  expect: run-pass
  source: |
    use std::io::{BufRead, BufReader};

    fn main() {
        let mut reader = BufReader::with_capacity(3, &b"abc;de"[..]);
        println!("{:?}", BufRead::fill_buf(&mut reader).ok());
        reader.consume(1);
        let mut piece = Vec::new();
        println!("{:?} {:?} {:?}", reader.read_until(b';', &mut piece).ok(), piece, reader.buffer());
    }
  stdout: |
    Some([97, 98, 99])
    Some(3) [98, 99, 59] [100, 101]

- name: a-line-writer-holds-an-unfinished-line
  expect: run-pass
  source: |
    use std::io::LineWriter;
    use std::io::Write;

    fn main() {
        let mut writer = LineWriter::new(Vec::new());
        writer.write_all(b"a\nb").unwrap();
        println!("{:?}", writer.get_ref());
        println!("{:?}", writer.into_inner().unwrap());
    }
  stdout: |
    [97, 10]
    [97, 10, 98]

- name: a-custom-error-is-recovered
  expect: run-pass
  since: "1.79"
  source: |
    use std::fmt;
    use std::io;
    use std::io::ErrorKind;

    fn main() {
        let e = io::Error::other(fmt::Error);
        println!("{:?} {:?}", e.kind(), e.get_ref().is_some_and(|inner| inner.is::<fmt::Error>()));
        println!(
            "{:?} {:?}",
            e.downcast::<fmt::Error>().ok(),
            io::Error::from(ErrorKind::NotFound).into_inner().is_none()
        );
    }
  stdout: |
    Other true
    Some(Error) true

- name: a-buffered-reader-seeks-from-what-was-consumed
  expect: run-pass
  since: "1.65"
  source: |
    use std::io;
    use std::io::{BufReader, Cursor, Read, Seek, SeekFrom};

    fn main() {
        let mut reader = BufReader::with_capacity(4, Cursor::new(b"abcdefgh"));
        let mut byte = [0];
        Read::read_exact(&mut reader, &mut byte).unwrap();
        reader.seek_relative(1).unwrap();
        println!("{:?} {:?}", Seek::stream_position(&mut reader).ok(), reader.seek(SeekFrom::Current(3)).ok());
        println!("{:?}", io::read_to_string(reader).ok());
    }
  stdout: |
    Some(2) Some(5)
    Some("fgh")

- name: write-needs-its-trait-in-scope
  expect: compile-fail
  source: |
    fn main() {
        let mut out = Vec::<u8>::new();
        out.write_all(b"x"); //~ ERROR E0599
    }

- name: a-failed-flush-keeps-only-what-was-not-written
  expect: run-pass
  source: |
    use std::io::{BufWriter, Write};

    fn main() {
        let mut room = [0; 2];
        let mut writer = BufWriter::new(&mut room[..]);
        writer.write_all(&[1, 2, 3]).unwrap();
        assert!(writer.flush().is_err());
        assert_eq!(writer.buffer(), [3]);
    }

- name: failed-reads-from-memory
  expect: run-pass
  since: "1.64"
  source: |
    use std::io::{Cursor, Read};
    fn main() {
        let mut cursor = Cursor::new([b'a', 0xff]);
        let (mut text, mut buffer) = (String::new(), [0; 3]);
        println!("{} {}", cursor.by_ref().read_to_string(&mut text).is_err(), cursor.position());
        println!("{} {} {:?}", cursor.read_exact(&mut buffer).is_err(), cursor.position(), buffer);
    }
  stdout: |
    true 0
    true 2 [0, 0, 0]

- name: vectored-write-into-a-short-buffer
  expect: run-pass
  since: "1.81"
  source: |
    use std::io::{IoSlice, Write};
    fn main() {
        let mut buffer = [0; 3];
        let mut parts = [IoSlice::new(b"ab"), IoSlice::new(b"cde")];
        let written = (&mut buffer[..]).write_vectored(&parts).unwrap();
        let mut rest = &mut parts[..];
        IoSlice::advance_slices(&mut rest, written);
        println!("{:?} {:?}", buffer, rest);
    }
  stdout: |
    [97, 98, 99] [[100, 101]]
