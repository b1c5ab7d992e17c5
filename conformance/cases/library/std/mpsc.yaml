- name: a-failed-send-returns-the-message
  expect: run-pass
  source: |
    use std::sync::mpsc;

    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }

    fn main() {
        let (tx, rx) = mpsc::channel();
        drop(rx);
        let mpsc::SendError(back) = tx.send(Loud(1)).unwrap_err();
        println!("{:?}", back);
    }
  stdout: |
    Loud(1)
    drop 1

- name: queued-messages-outlive-their-sender
  expect: run-pass
  source: |
    use std::sync::mpsc;
    use std::time::Duration;

    fn main() {
        let (tx, rx) = mpsc::channel();
        println!("{:?}", rx.try_recv());
        tx.send(1).unwrap();
        drop(tx);
        println!("{:?} {:?} {:?}", rx.try_recv(), rx.try_recv(), rx.recv_timeout(Duration::MAX));
    }
  stdout: |
    Err(Empty)
    Ok(1) Err(Disconnected) Err(Disconnected)

- name: unread-messages-are-dropped-with-the-channel
  expect: run-pass
  source: |
    use std::sync::mpsc;

    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Loud(u8);
    impl Drop for Loud {
        fn drop(&mut self) {
            println!("drop {}", self.0);
        }
    }

    fn main() {
        {
            let (tx, _rx) = mpsc::channel();
            tx.send(Loud(1)).unwrap();
            tx.send(Loud(2)).unwrap();
        }
        println!("end");
    }
  stdout: |
    drop 1
    drop 2
    end

- name: each-senders-order-is-kept
  expect: run-pass
  source: |
    use std::sync::mpsc;
    use std::thread;

    fn main() {
        let (tx, rx) = mpsc::sync_channel(1);
        for base in [0, 10] {
            let tx = tx.clone();
            thread::spawn(move || (base..base + 3).try_for_each(|n| tx.send(n)));
        }
        drop(tx);
        println!("{:?}", rx.iter().partition::<Vec<_>, _>(|&n| n < 10));
    }
  stdout: |
    ([0, 1, 2], [10, 11, 12])

- name: a-blocked-sender-wakes-when-the-receiver-goes
  expect: run-pass
  source: |
    use std::sync::mpsc;
    use std::thread;

    fn main() {
        let (tx, rx) = mpsc::sync_channel(0);
        let sender = thread::spawn(move || tx.send('x').map_err(|e| e.0));
        drop(rx);
        println!("{:?}", sender.join().unwrap());
    }
  stdout: |
    Err('x')

- name: a-receiver-is-not-cloned
  expect: compile-fail
  source: |
    use std::sync::mpsc;

    fn main() {
        let (_, rx) = mpsc::channel::<u8>();
        rx.clone(); //~ ERROR E0599
    }
