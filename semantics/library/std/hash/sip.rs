//! SipHash-2-4, as Aumasson and Bernstein define it.

use super::Hasher;

#[derive(Clone, Default)]
pub struct SipHasher {
    keys: (u64, u64),
    /// Never dropped, since std's hasher has no destructor.
    message: crate::mem::ManuallyDrop<Vec<u8>>,
}

opaque_debug!([] SipHasher);

impl SipHasher {
    pub fn new() -> SipHasher {
        SipHasher::default()
    }
    pub fn new_with_keys(key0: u64, key1: u64) -> SipHasher {
        SipHasher { keys: (key0, key1), ..SipHasher::new() }
    }
}

fn mix(state: &mut [u64; 4], rounds: usize) {
    for _ in 0..rounds {
        for (sum, turned, turn) in [(0, 1, 13), (2, 3, 16), (0, 3, 21), (2, 1, 17)] {
            state[sum] = state[sum].wrapping_add(state[turned]);
            state[turned] = state[turned].rotate_left(turn) ^ state[sum];
            if turned == 1 {
                state[sum] = state[sum].rotate_left(32);
            }
        }
    }
}

impl Hasher for SipHasher {
    fn write(&mut self, bytes: &[u8]) {
        self.message.extend_from_slice(bytes)
    }
    fn finish(&self) -> u64 {
        let (first, second) = self.keys;
        let mut state = [first, second, first, second];
        for (word, seed) in state.iter_mut().zip([b"somepseu", b"dorandom", b"lygenera", b"tedbytes"]) {
            *word ^= u64::from_be_bytes(*seed);
        }
        let mut padded = self.message.to_vec();
        padded.resize(padded.len() | 7, 0);
        padded.push(self.message.len() as u8);
        for bytes in padded.as_chunks::<8>().0 {
            let word = u64::from_le_bytes(*bytes);
            state[3] ^= word;
            mix(&mut state, 2);
            state[0] ^= word;
        }
        state[2] ^= 0xff;
        mix(&mut state, 4);
        state[0] ^ state[1] ^ state[2] ^ state[3]
    }
}
