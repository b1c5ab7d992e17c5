//! The errors of input and output.

use crate::error;
use crate::fmt::{self, Debug, Display, Formatter};

pub type Result<T> = crate::result::Result<T, Error>;
type Cause = Box<dyn error::Error + Send + Sync>;

macro_rules! error_kinds {
    ($($(#[$stability:meta])? $kind:ident $message:tt,)*) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum ErrorKind {
            $($(#[$stability])? $kind,)*
        }

        impl Display for ErrorKind {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.write_str(match self { $(ErrorKind::$kind => $message,)* })
            }
        }
    };
}

error_kinds! {
    NotFound "entity not found",
    PermissionDenied "permission denied",
    ConnectionRefused "connection refused",
    ConnectionReset "connection reset",
    HostUnreachable "host unreachable",
    NetworkUnreachable "network unreachable",
    ConnectionAborted "connection aborted",
    NotConnected "not connected",
    AddrInUse "address in use",
    AddrNotAvailable "address not available",
    NetworkDown "network down",
    BrokenPipe "broken pipe",
    AlreadyExists "entity already exists",
    WouldBlock "operation would block",
    NotADirectory "not a directory",
    IsADirectory "is a directory",
    DirectoryNotEmpty "directory not empty",
    ReadOnlyFilesystem "read-only filesystem or storage medium",
    #[unstable] FilesystemLoop "filesystem loop or indirection limit (e.g. symlink loop)",
    StaleNetworkFileHandle "stale network file handle",
    InvalidInput "invalid input parameter",
    InvalidData "invalid data",
    TimedOut "timed out",
    WriteZero "write zero",
    StorageFull "no storage space",
    NotSeekable "seek on unseekable file",
    QuotaExceeded "quota exceeded",
    FileTooLarge "file too large",
    ResourceBusy "resource busy",
    ExecutableFileBusy "executable file busy",
    Deadlock "deadlock",
    CrossesDevices "cross-device link or rename",
    TooManyLinks "too many links",
    InvalidFilename "invalid filename",
    ArgumentListTooLong "argument list too long",
    Interrupted "operation interrupted",
    Unsupported "unsupported",
    UnexpectedEof "unexpected end of file",
    OutOfMemory "out of memory",
    #[unstable] InProgress "in progress",
    Other "other error",
}

enum Detail {
    None,
    Message(&'static str),
    Custom(Cause),
}

pub struct Error {
    kind: ErrorKind,
    detail: Detail,
}

impl Error {
    pub(crate) fn with_message(kind: ErrorKind, message: &'static str) -> Error {
        Error { kind, detail: Detail::Message(message) }
    }
    pub fn new<E: Into<Box<dyn error::Error + Send + Sync>>>(kind: ErrorKind, error: E) -> Error {
        Error { kind, detail: Detail::Custom(error.into()) }
    }
    pub fn other<E: Into<Box<dyn error::Error + Send + Sync>>>(error: E) -> Error {
        Error::new(ErrorKind::Other, error)
    }
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }
    pub fn raw_os_error(&self) -> Option<i32> {
        None
    }
    pub fn get_ref(&self) -> Option<&(dyn error::Error + Send + Sync + 'static)> {
        if let Detail::Custom(cause) = &self.detail { Some(&**cause) } else { None }
    }
    pub fn get_mut(&mut self) -> Option<&mut (dyn error::Error + Send + Sync + 'static)> {
        if let Detail::Custom(cause) = &mut self.detail { Some(&mut **cause) } else { None }
    }
    pub fn downcast<E: error::Error + Send + Sync + 'static>(self) -> crate::result::Result<E, Self> {
        let Detail::Custom(cause) = self.detail else { return Err(self) };
        cause
            .downcast::<E>()
            .map(|found| *found)
            .map_err(|cause| Error { kind: self.kind, detail: Detail::Custom(cause) })
    }
    pub fn into_inner(self) -> Option<Box<dyn error::Error + Send + Sync>> {
        if let Detail::Custom(cause) = self.detail { Some(cause) } else { None }
    }
}

impl From<ErrorKind> for Error {
    fn from(kind: ErrorKind) -> Error {
        Error { kind, detail: Detail::None }
    }
}

impl error::Error for Error {
    fn source(&self) -> Option<&(dyn error::Error + 'static)> {
        self.get_ref()?.source()
    }
}

impl Debug for Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match &self.detail {
            Detail::None => f.debug_tuple("Kind").field(&self.kind).finish(),
            Detail::Message(message) => {
                f.debug_struct("Error").field("kind", &self.kind).field("message", message).finish()
            }
            Detail::Custom(cause) => f.debug_struct("Custom").field("kind", &self.kind).field("error", cause).finish(),
        }
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match &self.detail {
            Detail::None => Display::fmt(&self.kind, f),
            Detail::Message(message) => f.pad(message),
            Detail::Custom(cause) => Display::fmt(cause, f),
        }
    }
}

impl From<crate::collections::TryReserveError> for Error {
    fn from(_error: crate::collections::TryReserveError) -> Error {
        Error::from(ErrorKind::OutOfMemory)
    }
}
