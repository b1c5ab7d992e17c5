//! The signatures of starting other processes. A run that starts one is unsupported.

use crate::ffi::OsStr;
use crate::fmt::{self, Display, Formatter};
use crate::intrinsics::unsupported;
use crate::io::{Read, Result, Write};
use crate::path::Path;

/// Owns something, as std's handles do, so that it has a destructor.
type Handle = Box<()>;

pub struct Command(Box<dyn Send + Sync>);
pub struct Stdio(Handle);

impl Stdio {
    pub fn piped() -> Stdio { Stdio(Box::new(())) }
    pub fn inherit() -> Stdio { Stdio::piped() }
    pub fn null() -> Stdio { Stdio::piped() }
}

impl Command {
    pub fn new<S: AsRef<OsStr>>(_program: S) -> Command { unsupported("other processes") }
    pub fn arg<S: AsRef<OsStr>>(&mut self, _arg: S) -> &mut Command { self }
    pub fn args<I: IntoIterator<Item = S>, S: AsRef<OsStr>>(&mut self, _args: I) -> &mut Command { self }
    pub fn env<K: AsRef<OsStr>, V: AsRef<OsStr>>(&mut self, _key: K, _val: V) -> &mut Command { self }
    pub fn envs<I: IntoIterator<Item = (K, V)>, K: AsRef<OsStr>, V: AsRef<OsStr>>(&mut self, _vars: I) -> &mut Command {
        self
    }
    pub fn env_remove<K: AsRef<OsStr>>(&mut self, _key: K) -> &mut Command { self }
    pub fn env_clear(&mut self) -> &mut Command { self }
    pub fn current_dir<P: AsRef<Path>>(&mut self, _dir: P) -> &mut Command { self }
    pub fn stdin<T: Into<Stdio>>(&mut self, _cfg: T) -> &mut Command { self }
    pub fn stdout<T: Into<Stdio>>(&mut self, _cfg: T) -> &mut Command { self }
    pub fn stderr<T: Into<Stdio>>(&mut self, _cfg: T) -> &mut Command { self }
    pub fn spawn(&mut self) -> Result<Child> { unsupported("other processes") }
    pub fn output(&mut self) -> Result<Output> { self.spawn()?.wait_with_output() }
    pub fn status(&mut self) -> Result<ExitStatus> { self.spawn()?.wait() }
}

pub struct Child {
    handle: Handle,
    pub stdin: Option<ChildStdin>,
    pub stdout: Option<ChildStdout>,
    pub stderr: Option<ChildStderr>,
}

impl Child {
    pub fn id(&self) -> u32 { unsupported("other processes") }
    pub fn kill(&mut self) -> Result<()> { unsupported("other processes") }
    pub fn wait(&mut self) -> Result<ExitStatus> { unsupported("other processes") }
    pub fn try_wait(&mut self) -> Result<Option<ExitStatus>> { unsupported("other processes") }
    pub fn wait_with_output(self) -> Result<Output> { unsupported("other processes") }
}

pub struct ChildStdin(Handle);
pub struct ChildStdout(Handle);
pub struct ChildStderr(Handle);

impl Write for ChildStdin {
    fn write(&mut self, _buf: &[u8]) -> Result<usize> { unsupported("other processes") }
    fn flush(&mut self) -> Result<()> { unsupported("other processes") }
}

impl Read for ChildStdout {
    fn read(&mut self, _buf: &mut [u8]) -> Result<usize> { unsupported("other processes") }
}

impl Read for ChildStderr {
    fn read(&mut self, _buf: &mut [u8]) -> Result<usize> { unsupported("other processes") }
}

#[derive(Clone, PartialEq, Eq)]
pub struct Output {
    pub status: ExitStatus,
    pub stdout: Vec<u8>,
    pub stderr: Vec<u8>,
}

/// Only the default, a success, is ever made.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct ExitStatus(i32);

impl ExitStatus {
    pub fn success(&self) -> bool { self.0 == 0 }
    pub fn code(&self) -> Option<i32> { Some(self.0) }
}

impl Display for ExitStatus {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { write!(f, "exit status: {}", self.0) }
}

opaque_debug!([] Command, [] Stdio, [] Child, [] ChildStdin, [] ChildStdout, [] ChildStderr, [] Output, [] ExitStatus);
