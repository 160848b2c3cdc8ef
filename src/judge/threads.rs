//! Spreads work over threads, and gives the results in order.

use std::collections::BTreeMap;
use std::convert::Infallible;
use std::sync::{Mutex, PoisonError, mpsc};
use std::thread;

/// Gives each result to `take` on this thread, as soon as all earlier ones have been given.
/// After an error of `take`, each thread stops when it has finished its item.
///
/// This thread does the work itself if one thread is enough, or if the system gives no other.
pub fn in_order<T: Send, R: Send, E>(
    items: Vec<T>,
    threads: usize,
    work: impl Fn(T) -> R + Sync,
    mut take: impl FnMut(R) -> Result<(), E>,
) -> Result<(), E> {
    let waiting = Mutex::new(items.into_iter().enumerate());
    let next = || waiting.lock().unwrap_or_else(PoisonError::into_inner).next();
    let work_and_send = |sender: mpsc::Sender<(usize, R)>| {
        while let Some((index, item)) = next() {
            if sender.send((index, work(item))).is_err() {
                break;
            }
        }
    };
    thread::scope(|scope| {
        let (sender, results) = mpsc::channel();
        for sender in vec![sender; if threads > 1 { threads } else { 0 }] {
            let _ = thread::Builder::new().spawn_scoped(scope, || work_and_send(sender));
        }
        let mut early = BTreeMap::new();
        let mut taken = 0;
        for (index, result) in results {
            early.insert(index, result);
            while let Some(result) = early.remove(&taken) {
                take(result)?;
                taken += 1;
            }
        }
        Ok(())
    })?;
    while let Some((_, item)) = next() {
        take(work(item))?;
    }
    Ok(())
}

/// Each item gets a thread of its own.
pub fn at_once<T: Send, R: Send>(items: Vec<T>, work: impl Fn(T) -> R + Sync) -> Vec<R> {
    let threads = items.len();
    let mut results = Vec::new();
    let Ok(()) = in_order(items, threads, work, |result| {
        results.push(result);
        Ok::<(), Infallible>(())
    });
    results
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_result_that_is_ready_early_waits_for_its_turn() {
        let (sender, receiver) = mpsc::channel();
        let receiver = Mutex::new(receiver);
        let mut taken = Vec::new();
        // Item 0 ends only when the other thread has sent item 1, and has started item 2.
        let work = |item| {
            match item {
                0 => receiver.lock().unwrap().recv().unwrap(),
                2 => sender.send(()).unwrap(),
                _ => {}
            }
            item
        };
        let take = |item| {
            taken.push(item);
            Ok::<(), ()>(())
        };
        in_order(vec![0, 1, 2], 2, work, take).unwrap();
        assert_eq!(taken, [0, 1, 2]);
    }

    #[test]
    fn the_first_error_is_the_result_with_any_number_of_threads() {
        for threads in 1..=3 {
            let refuse_large = |number| if number < 6 { Ok(()) } else { Err(number) };
            assert_eq!(in_order(vec![1, 2, 3, 4], threads, |item| 2 * item, refuse_large), Err(6));
        }
    }
}
