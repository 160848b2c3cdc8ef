//! Solves standard input with the fault that its argument names. With none, it lists the faults.

mod faults;

/// As much of the library's type as `faults` uses.
mod problem {
    pub struct Problem(pub u64, pub Vec<Vec<u32>>);

    impl Problem {
        pub fn capacity(&self) -> u64 {
            self.0
        }

        pub fn branches(&self) -> impl Iterator<Item = &[u32]> {
            self.1.iter().map(Vec::as_slice)
        }
    }
}

fn main() {
    let Some(name) = std::env::args().nth(1) else {
        return faults::FAULTS.iter().for_each(|fault| println!("{fault:?}"));
    };
    let fault = faults::FAULTS.iter().find(|fault| format!("{fault:?}") == name).unwrap();
    let text = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut numbers = text.split_whitespace().map(|word| word.parse::<u32>().unwrap());
    let mut next = || numbers.next().unwrap();
    let count = next();
    let capacity = next();
    let branches = (0..count).map(|_| (0..next()).map(|_| next()).collect()).collect();
    println!("{}", faults::answer(*fault, &problem::Problem(capacity.into(), branches)));
}
