//! Filling in templates, and padding.

use super::rt::{Count, Erased, Flags, Piece, Template};
use super::{Alignment, Arguments, Error, Result, Write};
use crate::intrinsics;

pub struct Formatter<'a> {
    pub(super) sink: &'a mut (dyn Write + 'a),
    pub(super) flags: &'a Flags,
    pub(super) width: Option<usize>,
    pub(super) precision: Option<usize>,
}

static PLAIN: Flags = Flags {
    fill: ' ',
    align: None,
    plus: false,
    minus: false,
    alternate: false,
    zero: false,
    lower_hex: false,
    upper_hex: false,
};

pub fn write(output: &mut dyn Write, fmt: Arguments<'_>) -> Result {
    let mut pieces = match fmt.__pieces {
        Template::Text(text) => return output.write_str(text),
        Template::Pieces(pieces) => pieces,
        Template::Folded(pieces) => {
            return output.write_str(&super::format(Arguments { __pieces: Template::Pieces(pieces), ..fmt }));
        }
    };
    let (arguments, mut plain) = (fmt.__arguments, Formatter::new(output));
    while let [piece, rest @ ..] = pieces {
        let result = match *piece {
            Piece::Text { text } => plain.sink.write_str(text),
            Piece::Plain { argument, style } => arguments[argument].argument.format(style, &mut plain),
            Piece::Formatted { argument, style, ref flags, ref width, ref precision } => {
                let (width, precision) = (count(width, arguments), count(precision, arguments));
                arguments[argument].argument.format(style, &mut Formatter { sink: plain.sink, flags, width, precision })
            }
        };
        if let Err(Error) = result {
            return result;
        }
        pieces = rest;
    }
    Ok(())
}

fn count(count: &Count, arguments: &[Erased<'_>]) -> Option<usize> {
    match *count {
        Count::Implied => None,
        Count::Is { value } => Some(value),
        Count::Argument { argument, style } => {
            let value = arguments[argument].argument.count(style);
            assert!(value <= 0xffff, "Formatting argument out of range");
            Some(value)
        }
    }
}

impl<'a> Formatter<'a> {
    pub(crate) fn new(sink: &'a mut (dyn Write + 'a)) -> Self {
        Formatter { sink, flags: &PLAIN, width: None, precision: None }
    }
    pub fn write_str(&mut self, data: &str) -> Result {
        self.sink.write_str(data)
    }
    pub fn write_fmt(&mut self, fmt: Arguments<'_>) -> Result {
        write(self.sink, fmt)
    }
    pub fn fill(&self) -> char {
        self.flags.fill
    }
    pub fn align(&self) -> Option<Alignment> {
        self.flags.align
    }
    pub fn width(&self) -> Option<usize> {
        self.width
    }
    pub fn precision(&self) -> Option<usize> {
        self.precision
    }
    pub fn sign_plus(&self) -> bool {
        self.flags.plus
    }
    pub fn sign_minus(&self) -> bool {
        self.flags.minus
    }
    pub fn alternate(&self) -> bool {
        self.flags.alternate
    }
    pub fn sign_aware_zero_pad(&self) -> bool {
        self.flags.zero
    }

    pub fn pad(&mut self, s: &str) -> Result {
        let text = match self.precision {
            Some(limit) => s.char_indices().nth(limit).map_or(s, |(end, _)| &s[..end]),
            None => s,
        };
        if let None = self.width { self.sink.write_str(text) } else { self.align_text(text, Alignment::Left) }
    }
    pub fn pad_integral(&mut self, is_nonnegative: bool, prefix: &str, buf: &str) -> Result {
        if is_nonnegative && !self.flags.plus && !self.flags.alternate {
            if let None = self.width {
                return self.sink.write_str(buf);
            }
            if !self.flags.zero {
                return self.align_text(buf, Alignment::Right);
            }
        }
        let sign = if !is_nonnegative {
            "-"
        } else if self.flags.plus {
            "+"
        } else {
            ""
        };
        self.pad_number(sign, if self.flags.alternate { prefix } else { "" }, buf)
    }
    pub(super) fn pad_number(&mut self, sign: &str, prefix: &str, digits: &str) -> Result {
        let mut text = String::from(sign) + prefix;
        if self.flags.zero {
            text += &"0".repeat(self.width.unwrap_or(0).saturating_sub(text.len() + digits.len()));
        }
        self.align_text(&(text + digits), Alignment::Right)
    }
    /// Pads to the width, and ignores the precision.
    pub(crate) fn align_text(&mut self, text: &str, default: Alignment) -> Result {
        let Some(width) = self.width else { return self.sink.write_str(text) };
        let padding = width.saturating_sub(text.chars().count());
        let before = match self.flags.align.unwrap_or(default) {
            Alignment::Left => 0,
            Alignment::Center => padding / 2,
            Alignment::Right => padding,
        };
        self.write_fill(before)?;
        self.sink.write_str(text)?;
        self.write_fill(padding - before)
    }
    fn write_fill(&mut self, count: usize) -> Result {
        const SPACES: &str = "                                ";
        match (count, self.flags.fill) {
            (0, _) => Ok(()),
            (..=32, ' ') => self.sink.write_str(SPACES.between(0, count)),
            (_, fill) => self.sink.write_str(&intrinsics::char_text(fill).repeat(count)),
        }
    }
}

impl Write for Formatter<'_> {
    fn write_str(&mut self, s: &str) -> Result {
        self.sink.write_str(s)
    }
    fn write_char(&mut self, c: char) -> Result {
        self.sink.write_char(c)
    }
    fn write_fmt(&mut self, args: Arguments<'_>) -> Result {
        write(self.sink, args)
    }
}
