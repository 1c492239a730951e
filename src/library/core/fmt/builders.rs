// The helpers that `Debug` impls print with, on one line or, for `{:#?}`, indented.

use super::{Debug, Formatter, Result, Write};
use crate::core::str::scan;

/// Indents every line written through it.
struct Indented<'a, 'b> {
    inner: &'a mut (dyn Write + 'b),
    at_line_start: bool,
}

impl Write for Indented<'_, '_> {
    fn write_str(&mut self, mut text: &str) -> Result {
        while text.len() > 0 {
            if self.at_line_start { ok!(self.inner.write_str("    ")) }
            let newline = scan::first_byte(text, b'\n');
            self.at_line_start = newline.is_some();
            let end = if let Some(newline) = newline { newline + 1 } else { text.len() };
            ok!(self.inner.write_str(unsafe { text.between(0, end) }));
            text = unsafe { text.between(end, text.len()) };
        }
        Ok(())
    }
}

/// What all the builders share: a sequence of entries with commas between them.
struct Entries<'a, 'b: 'a> {
    f: &'a mut Formatter<'b>,
    result: Result,
    count: usize,
}

impl Entries<'_, '_> {
    fn write(&mut self, text: &str) {
        if let Ok(()) = self.result && text.len() > 0 { self.result = self.f.buf.write_str(text) }
    }

    /// Starts an entry. The first is preceded by `open`, or by `open_pretty` for `{:#?}`.
    fn begin(&mut self, open: &str, open_pretty: &str) {
        let pretty = self.f.alternate();
        if self.count == 0 { self.write(if pretty { open_pretty } else { open }) } else if !pretty { self.write(", ") }
        self.count += 1;
    }

    /// Writes `name: value`, or `value` if the name is empty.
    fn field(&mut self, name: &str, value: &dyn Debug) {
        if name.len() > 0 {
            if self.f.alternate() { self.write("    ") }
            self.write(name);
            self.write(": ");
        }
        self.value(value, name.len() == 0, ",\n");
    }

    fn value(&mut self, value: &dyn Debug, at_line_start: bool, end_pretty: &str) {
        if let Err(_) = self.result { return }
        let f = &mut *self.f;
        self.result = if f.alternate() { write_indented(f, value, at_line_start, end_pretty) } else { value.fmt(f) };
    }

    fn finish(&mut self, close: &str) -> Result {
        self.write(close);
        self.result
    }

    fn finish_non_exhaustive(&mut self, when_empty: &str, close: &str, close_pretty: &str) -> Result {
        if self.count == 0 { return self.finish(when_empty) }
        let pretty = self.f.alternate();
        self.write(if pretty { "    ..\n" } else { ", .." });
        self.finish(if pretty { close_pretty } else { close })
    }
}

fn write_indented(f: &mut Formatter<'_>, value: &dyn Debug, at_line_start: bool, end: &str) -> Result {
    let (fill, align, flags, width, precision) = (f.fill, f.align, f.flags, f.width, f.precision);
    let mut indented = Indented { inner: &mut *f.buf, at_line_start };
    ok!(value.fmt(&mut Formatter { buf: &mut indented, fill, align, flags, width, precision }));
    indented.write_str(end)
}

impl<'a> Formatter<'a> {
    fn entries<'b>(&'b mut self, start: &str) -> Entries<'b, 'a> {
        let result = self.buf.write_str(start);
        Entries { f: self, result, count: 0 }
    }

    pub fn debug_struct<'b>(&'b mut self, name: &str) -> DebugStruct<'b, 'a> { DebugStruct(self.entries(name)) }
    pub fn debug_list<'b>(&'b mut self) -> DebugList<'b, 'a> { DebugList(self.entries("[")) }
    pub fn debug_set<'b>(&'b mut self) -> DebugSet<'b, 'a> { DebugSet(self.entries("{")) }
    pub fn debug_map<'b>(&'b mut self) -> DebugMap<'b, 'a> { DebugMap { entries: self.entries("{"), has_key: false } }

    pub fn debug_tuple<'b>(&'b mut self, name: &str) -> DebugTuple<'b, 'a> {
        DebugTuple { entries: self.entries(name), nameless: name.len() == 0 }
    }
}

#[must_use = "must eventually call `finish()` on Debug builders"]
pub struct DebugStruct<'a, 'b: 'a>(Entries<'a, 'b>);

impl<'a, 'b: 'a> DebugStruct<'a, 'b> {
    pub fn field(&mut self, name: &str, value: &dyn Debug) -> &mut Self {
        self.0.begin(" { ", " {\n");
        self.0.field(name, value);
        self
    }

    pub fn finish(&mut self) -> Result {
        if self.0.count > 0 { self.0.write(if self.0.f.alternate() { "}" } else { " }" }) }
        self.0.result
    }

    pub fn finish_non_exhaustive(&mut self) -> Result { self.0.finish_non_exhaustive(" { .. }", " }", "}") }
}

#[must_use = "must eventually call `finish()` on Debug builders"]
pub struct DebugTuple<'a, 'b: 'a> {
    entries: Entries<'a, 'b>,
    nameless: bool,
}

impl<'a, 'b: 'a> DebugTuple<'a, 'b> {
    pub fn field(&mut self, value: &dyn Debug) -> &mut Self {
        self.entries.begin("(", "(\n");
        self.entries.value(value, true, ",\n");
        self
    }

    pub fn finish(&mut self) -> Result {
        let entries = &mut self.entries;
        if entries.count == 1 && self.nameless && !entries.f.alternate() { entries.write(",") }
        if entries.count > 0 { entries.write(")") }
        entries.result
    }

    pub fn finish_non_exhaustive(&mut self) -> Result { self.entries.finish_non_exhaustive("(..)", ")", ")") }
}

#[must_use = "must eventually call `finish()` on Debug builders"]
pub struct DebugList<'a, 'b: 'a>(Entries<'a, 'b>);

#[must_use = "must eventually call `finish()` on Debug builders"]
pub struct DebugSet<'a, 'b: 'a>(Entries<'a, 'b>);

macro_rules! sequence_methods {
    ($close:literal, $open_ended:literal) => {
        pub fn entry(&mut self, entry: &dyn Debug) -> &mut Self {
            self.0.begin("", "\n");
            self.0.value(entry, true, ",\n");
            self
        }

        pub fn entries<D: Debug, I: IntoIterator<Item = D>>(&mut self, entries: I) -> &mut Self {
            for entry in entries {
                self.entry(&entry);
            }
            self
        }

        pub fn finish(&mut self) -> Result { self.0.finish($close) }
        pub fn finish_non_exhaustive(&mut self) -> Result { self.0.finish_non_exhaustive($open_ended, $close, $close) }
    };
}

impl<'a, 'b: 'a> DebugList<'a, 'b> {
    sequence_methods!("]", "..]");
}

impl<'a, 'b: 'a> DebugSet<'a, 'b> {
    sequence_methods!("}", "..}");
}

#[must_use = "must eventually call `finish()` on Debug builders"]
pub struct DebugMap<'a, 'b: 'a> {
    entries: Entries<'a, 'b>,
    has_key: bool,
}

impl<'a, 'b: 'a> DebugMap<'a, 'b> {
    pub fn entry(&mut self, key: &dyn Debug, value: &dyn Debug) -> &mut Self { self.key(key).value(value) }

    pub fn key(&mut self, key: &dyn Debug) -> &mut Self {
        assert!(!self.has_key, "attempted to begin a new map entry without completing the previous one");
        self.has_key = true;
        self.entries.begin("", "\n");
        self.entries.value(key, true, ": ");
        if !self.entries.f.alternate() { self.entries.write(": ") }
        self
    }

    pub fn value(&mut self, value: &dyn Debug) -> &mut Self {
        assert!(self.has_key, "attempted to format a map value before its key");
        self.has_key = false;
        self.entries.value(value, false, ",\n");
        self
    }

    pub fn entries<K: Debug, V: Debug, I: IntoIterator<Item = (K, V)>>(&mut self, entries: I) -> &mut Self {
        for (key, value) in entries {
            self.entry(&key, &value);
        }
        self
    }

    pub fn finish(&mut self) -> Result {
        assert!(!self.has_key, "attempted to finish a map with a partial entry");
        self.entries.finish("}")
    }

    pub fn finish_non_exhaustive(&mut self) -> Result {
        assert!(!self.has_key, "attempted to finish a map with a partial entry");
        self.entries.finish_non_exhaustive("..}", "}", "}")
    }
}
