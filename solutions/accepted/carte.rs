/*
TASK: carte.rs
LANG: Rust
AUTHOR: YourName YourLastName
Center: YourCenter
*/
// best[l][r], for the tickets l..r-1, is the least value of
//     K * (minutes of all other groups) + (tickets in the group of ticket l),
// where a group is tickets of one dish that are pulled together, K at a time.
// O(N^3) for each branch.
use std::io::{self, Read};

fn minutes(dish: &[i32], capacity: i32) -> i32 {
    let n = dish.len();
    let mut best: Vec<Vec<i32>> = vec![Vec::new(); n];
    let mut cleared = vec![0; n + 1]; // K * (minutes to clear the tickets l+1..r-1)
    for l in (0..n).rev() {
        // Ticket l is alone in its group, or the next ticket of its group is k.
        let mut row: Vec<i32> = cleared.iter().map(|rest| 1 + rest).collect();
        for k in (l + 1..n).filter(|&k| dish[k] == dish[l]) {
            let between = cleared[k];
            for (cell, rest) in row[k + 1..].iter_mut().zip(&best[k][k + 1..]) {
                *cell = (*cell).min(1 + between + rest);
            }
        }
        for r in l + 1..n + 1 {
            cleared[r] = row[r] + (capacity - row[r] % capacity) % capacity;
        }
        best[l] = row;
    }
    cleared[n] / capacity
}

fn main() {
    let mut text = String::new();
    io::stdin().read_to_string(&mut text).unwrap();
    let mut words = text.split_whitespace();
    let mut next = || words.next().unwrap().parse::<i32>().unwrap();
    let branches = next();
    let capacity = next();
    let mut slowest = 0;
    for _ in 0..branches {
        let n = next();
        let dish: Vec<i32> = (0..n).map(|_| next()).collect();
        slowest = slowest.max(minutes(&dish, capacity));
    }
    println!("{}", slowest);
}
