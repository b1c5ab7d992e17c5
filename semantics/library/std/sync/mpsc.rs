//! Channels.

use super::{Arc, FOREVER, Monitor};
use crate::collections::VecDeque;
use crate::fmt::{self, Debug, Formatter};
use crate::mem;
use crate::time::Duration;

/// With a `bound` of 0 a message waits in `queue` while its sender is blocked.
struct Channel<T> {
    queue: VecDeque<T>,
    bound: usize,
    senders: usize,
    received: usize,
    receiver_waits: bool,
    receiver_gone: bool,
}

impl<T> Channel<T> {
    fn take(&mut self) -> Result<T, TryRecvError> {
        let Some(message) = self.queue.pop_front() else {
            return Err(if self.senders == 0 { TryRecvError::Disconnected } else { TryRecvError::Empty });
        };
        self.received += 1;
        Ok(message)
    }
}

pub struct Sender<T> {
    channel: Arc<Monitor<Channel<T>>>,
}

pub struct SyncSender<T> {
    sender: Sender<T>,
}

pub struct Receiver<T> {
    channel: Arc<Monitor<Channel<T>>>,
}

impl<T> !Sync for Receiver<T> {}

pub fn channel<T>() -> (Sender<T>, Receiver<T>) {
    let (bounded, receiver) = sync_channel(usize::MAX);
    (bounded.sender, receiver)
}

pub fn sync_channel<T>(bound: usize) -> (SyncSender<T>, Receiver<T>) {
    let state =
        Channel { queue: VecDeque::new(), bound, senders: 1, received: 0, receiver_waits: false, receiver_gone: false };
    let channel = Arc::new(Monitor::new(state));
    (SyncSender { sender: Sender { channel: channel.clone() } }, Receiver { channel })
}

impl<T> Sender<T> {
    pub fn send(&self, t: T) -> Result<(), SendError<T>> {
        self.channel
            .change(|channel| if channel.receiver_gone { Err(SendError(t)) } else { Ok(channel.queue.push_back(t)) })
    }
}

impl<T> Clone for Sender<T> {
    fn clone(&self) -> Self {
        self.channel.enter().senders += 1;
        Sender { channel: self.channel.clone() }
    }
}

impl<T> Drop for Sender<T> {
    fn drop(&mut self) {
        self.channel.change(|channel| channel.senders -= 1)
    }
}

impl<T> SyncSender<T> {
    pub fn send(&self, t: T) -> Result<(), SendError<T>> {
        let (monitor, mut unsent, mut awaited) = (&self.sender.channel, Some(t), None);
        monitor.wait_until(|channel| {
            if !channel.receiver_gone && channel.queue.len() < channel.bound.max(1) {
                channel.queue.extend(unsent.take());
                awaited = (channel.bound == 0).then_some(channel.received + 1);
            }
            channel.receiver_gone || unsent.is_none()
        });
        monitor.notify();
        if let Some(count) = awaited {
            monitor.wait_until(|channel| {
                if channel.receiver_gone && channel.received < count {
                    unsent = channel.queue.pop_back();
                }
                channel.receiver_gone || channel.received >= count
            });
        }
        unsent.map_or(Ok(()), |message| Err(SendError(message)))
    }
    pub fn try_send(&self, t: T) -> Result<(), TrySendError<T>> {
        self.sender.channel.change(|channel| {
            if channel.receiver_gone {
                Err(TrySendError::Disconnected(t))
            } else if channel.queue.len() >= channel.bound.max(channel.receiver_waits as usize) {
                Err(TrySendError::Full(t))
            } else {
                Ok(channel.queue.push_back(t))
            }
        })
    }
}

clone_fields!([T] SyncSender<T> { sender });

impl<T> Receiver<T> {
    fn receive(&self, timeout: i64) -> Result<T, RecvTimeoutError> {
        let outcome = self.channel.wait_for(timeout, |channel| {
            let taken = channel.take();
            channel.receiver_waits = matches!(taken, Err(TryRecvError::Empty));
            if channel.receiver_waits { None } else { Some(taken.or(Err(RecvTimeoutError::Disconnected))) }
        });
        if outcome.is_none() {
            self.channel.enter().receiver_waits = false;
        }
        self.channel.notify();
        outcome.unwrap_or(Err(RecvTimeoutError::Timeout))
    }
    pub fn recv(&self) -> Result<T, RecvError> {
        self.receive(FOREVER).or(Err(RecvError))
    }
    pub fn recv_timeout(&self, timeout: Duration) -> Result<T, RecvTimeoutError> {
        self.receive(timeout.as_timeout())
    }
    pub fn try_recv(&self) -> Result<T, TryRecvError> {
        self.channel.change(Channel::take)
    }
    pub fn iter(&self) -> Iter<'_, T> {
        Iter { receiver: self }
    }
    pub fn try_iter(&self) -> TryIter<'_, T> {
        TryIter { receiver: self }
    }
}

impl<T> Drop for Receiver<T> {
    fn drop(&mut self) {
        drop(self.channel.change(|channel| {
            channel.receiver_gone = true;
            (channel.bound > 0).then(|| mem::take(&mut channel.queue))
        }))
    }
}

pub struct Iter<'a, T: 'a> {
    receiver: &'a Receiver<T>,
}

pub struct TryIter<'a, T: 'a> {
    receiver: &'a Receiver<T>,
}

pub struct IntoIter<T> {
    receiver: Receiver<T>,
}

impl<T> Iterator for Iter<'_, T> {
    type Item = T;
    fn next(&mut self) -> Option<T> {
        self.receiver.recv().ok()
    }
}

impl<T> Iterator for TryIter<'_, T> {
    type Item = T;
    fn next(&mut self) -> Option<T> {
        self.receiver.try_recv().ok()
    }
}

impl<T> Iterator for IntoIter<T> {
    type Item = T;
    fn next(&mut self) -> Option<T> {
        self.receiver.recv().ok()
    }
}

impl<T> IntoIterator for Receiver<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;
    fn into_iter(self) -> IntoIter<T> {
        IntoIter { receiver: self }
    }
}

iterate_by_reference! { ['a, T] &'a Receiver<T> => iter: Iter<'a, T>, T; }

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct SendError<T>(pub T);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TrySendError<T> {
    Full(T),
    Disconnected(T),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct RecvError;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TryRecvError {
    Empty,
    Disconnected,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum RecvTimeoutError {
    Timeout,
    Disconnected,
}

macro_rules! debug_without_fields {
    ($($name:ident)*) => {$(
        impl<T> Debug for $name<T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.debug_struct(stringify!($name)).finish_non_exhaustive()
            }
        }
    )*};
}

debug_without_fields!(Sender SyncSender Receiver SendError);

impl<T> Debug for TrySendError<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(if let TrySendError::Full(_) = self {
            "TrySendError::Full(..)"
        } else {
            "TrySendError::Disconnected(..)"
        })
    }
}

error_message!([T] SendError<T>, "sending on a closed channel");
error_message!([] RecvError, "receiving on a closed channel");

error_message!([T] TrySendError<T>, |error| match error {
    TrySendError::Full(_) => "sending on a full channel",
    TrySendError::Disconnected(_) => "sending on a closed channel",
});

error_message!([] TryRecvError, |error| match error {
    TryRecvError::Empty => "receiving on an empty channel",
    TryRecvError::Disconnected => "receiving on a closed channel",
});

error_message!([] RecvTimeoutError, |error| match error {
    RecvTimeoutError::Timeout => "timed out waiting on channel",
    RecvTimeoutError::Disconnected => "channel is empty and sending half is closed",
});

conversions! {
    [T] |error: SendError<T>| -> TrySendError<T> { TrySendError::Disconnected(error.0) }
    [] |_error: RecvError| -> TryRecvError { TryRecvError::Disconnected }
    [] |_error: RecvError| -> RecvTimeoutError { RecvTimeoutError::Disconnected }
}

opaque_debug!([T: Debug] Iter<'_, T>, [T: Debug] TryIter<'_, T>, [T: Debug] IntoIter<T>);
