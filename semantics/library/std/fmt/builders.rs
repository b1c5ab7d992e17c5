//! The builders behind `Debug` impls, in their one-line and their `{:#?}` layout.

use super::{Debug, Formatter, Result, Write};

/// Indents each line by one level.
struct Indenter<'a> {
    sink: &'a mut dyn Write,
    at_line_start: bool,
}

impl Write for Indenter<'_> {
    fn write_str(&mut self, mut text: &str) -> Result {
        while !text.is_empty() {
            if self.at_line_start {
                self.sink.write_str("    ")?;
            }
            let newline = crate::intrinsics::find_bytes(text.as_bytes(), b"\n");
            self.at_line_start = newline >= 0;
            if newline < 0 {
                return self.sink.write_str(text);
            }
            let (line, rest) = text.split_at(newline as usize + 1);
            self.sink.write_str(line)?;
            text = rest;
        }
        Ok(())
    }
}

/// A bracketed list of entries. The first failure ends all output.
struct Entries<'a, 'b: 'a> {
    f: &'a mut Formatter<'b>,
    result: Result,
    count: usize,
}

impl<'a, 'b> Entries<'a, 'b> {
    fn new(f: &'a mut Formatter<'b>, start: &str) -> Self {
        Entries { result: f.write_str(start), f, count: 0 }
    }
    fn text(&mut self, text: &str) {
        if let Ok(()) = self.result {
            self.result = self.f.sink.write_str(text);
        }
    }
    /// Goes before each entry. `opening` goes before the first one, and `space` after it where no line break does.
    fn separate(&mut self, opening: &str, space: &str) {
        let alternate = self.f.flags.alternate;
        if self.count == 0 {
            self.text(opening);
            self.text(if alternate { "\n" } else { space });
        } else if !alternate {
            self.text(", ");
        }
        if alternate {
            self.text("    ");
        }
        self.count += 1;
    }
    fn value(&mut self, value: &dyn Debug) {
        if let Err(_) = self.result {
            return;
        }
        self.result = if self.f.flags.alternate {
            let Formatter { flags, width, precision, .. } = *self.f;
            let sink = &mut Indenter { sink: self.f.sink, at_line_start: false };
            value.fmt(&mut Formatter { sink, flags, width, precision })
        } else {
            value.fmt(self.f)
        };
    }
    fn last_value(&mut self, value: &dyn Debug) {
        self.value(value);
        if self.f.flags.alternate {
            self.text(",\n");
        }
    }
    fn close(&mut self, closing: &str) -> Result {
        self.text(closing);
        self.result
    }
    fn close_with_dots(&mut self, opening: &str, space: &str, closing: &str) -> Result {
        if self.count == 0 {
            self.text(opening);
            self.text(space);
        } else {
            self.separate(opening, space);
        }
        self.text("..");
        self.text(if self.f.flags.alternate && self.count > 0 { "\n" } else { space });
        self.close(closing)
    }
}

impl<'a> Formatter<'a> {
    pub fn debug_struct<'b>(&'b mut self, name: &str) -> DebugStruct<'b, 'a> {
        DebugStruct(Entries::new(self, name))
    }
    pub fn debug_tuple<'b>(&'b mut self, name: &str) -> DebugTuple<'b, 'a> {
        DebugTuple { entries: Entries::new(self, name), nameless: name.is_empty() }
    }
    pub fn debug_list<'b>(&'b mut self) -> DebugList<'b, 'a> {
        DebugList(Entries::new(self, "["))
    }
    pub fn debug_set<'b>(&'b mut self) -> DebugSet<'b, 'a> {
        DebugSet(Entries::new(self, "{"))
    }
    pub fn debug_map<'b>(&'b mut self) -> DebugMap<'b, 'a> {
        DebugMap(Entries::new(self, "{"), false)
    }
}

pub struct DebugStruct<'a, 'b: 'a>(Entries<'a, 'b>);

impl<'a, 'b: 'a> DebugStruct<'a, 'b> {
    pub fn field(&mut self, name: &str, value: &dyn Debug) -> &mut Self {
        self.0.separate(" {", " ");
        self.0.text(name);
        self.0.text(": ");
        self.0.last_value(value);
        self
    }
    pub fn finish(&mut self) -> Result {
        if self.0.count == 0 { self.0.result } else { self.0.close(if self.0.f.flags.alternate { "}" } else { " }" }) }
    }
    pub fn finish_non_exhaustive(&mut self) -> Result {
        self.0.close_with_dots(" {", " ", "}")
    }
}

pub struct DebugTuple<'a, 'b: 'a> {
    entries: Entries<'a, 'b>,
    nameless: bool,
}

impl<'a, 'b: 'a> DebugTuple<'a, 'b> {
    pub fn field(&mut self, value: &dyn Debug) -> &mut Self {
        self.entries.separate("(", "");
        self.entries.last_value(value);
        self
    }
    pub fn finish(&mut self) -> Result {
        match self.entries.count {
            0 => self.entries.result,
            1 if self.nameless && !self.entries.f.flags.alternate => self.entries.close(",)"),
            _ => self.entries.close(")"),
        }
    }
    pub fn finish_non_exhaustive(&mut self) -> Result {
        self.entries.close_with_dots("(", "", ")")
    }
}

macro_rules! sequence_builders {
    ($($name:ident $closing:tt)*) => {$(
        pub struct $name<'a, 'b: 'a>(Entries<'a, 'b>);

        impl<'a, 'b: 'a> $name<'a, 'b> {
            pub fn entry(&mut self, entry: &dyn Debug) -> &mut Self {
                self.0.separate("", "");
                self.0.last_value(entry);
                self
            }
            pub fn entries<D: Debug, I: IntoIterator<Item = D>>(&mut self, entries: I) -> &mut Self {
                for entry in entries {
                    self.entry(&entry);
                }
                self
            }
            pub fn finish(&mut self) -> Result { self.0.close($closing) }
            pub fn finish_non_exhaustive(&mut self) -> Result { self.0.close_with_dots("", "", $closing) }
        }
    )*};
}

sequence_builders!(DebugList "]" DebugSet "}");

/// The flag says that a key is waiting for its value.
pub struct DebugMap<'a, 'b: 'a>(Entries<'a, 'b>, bool);

impl<'a, 'b: 'a> DebugMap<'a, 'b> {
    /// Once writing has failed, the order of the calls is no longer checked.
    fn is_misused(&self, needs_key: bool) -> bool {
        self.0.result.is_ok() && self.1 != needs_key
    }
    fn require_whole_entries(&self) {
        assert!(!self.is_misused(false), "attempted to finish a map with a partial entry");
    }
    pub fn key(&mut self, key: &dyn Debug) -> &mut Self {
        assert!(!self.is_misused(false), "attempted to begin a new map entry without completing the previous one");
        self.1 = true;
        self.0.separate("", "");
        self.0.value(key);
        self.0.text(": ");
        self
    }
    pub fn value(&mut self, value: &dyn Debug) -> &mut Self {
        assert!(!self.is_misused(true), "attempted to format a map value before its key");
        self.1 = false;
        self.0.last_value(value);
        self
    }
    pub fn entry(&mut self, key: &dyn Debug, value: &dyn Debug) -> &mut Self {
        self.key(key).value(value)
    }
    pub fn entries<K: Debug, V: Debug, I: IntoIterator<Item = (K, V)>>(&mut self, entries: I) -> &mut Self {
        for (key, value) in entries {
            self.entry(&key, &value);
        }
        self
    }
    pub fn finish(&mut self) -> Result {
        self.require_whole_entries();
        self.0.close("}")
    }
    pub fn finish_non_exhaustive(&mut self) -> Result {
        self.require_whole_entries();
        self.0.close_with_dots("", "", "}")
    }
}
