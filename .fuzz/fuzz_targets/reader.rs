//! Any bytes are a problem that reads back the same, or an error that is safe to print.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    match carte::read(bytes) {
        Ok(input) => {
            let again = carte::read(input.problem.to_string().as_bytes()).unwrap();
            assert_eq!(again.problem, input.problem);
        }
        Err(carte::Error::Format(error)) => {
            assert!(error.line >= 1 && error.column >= 1);
            assert!(!error.to_string().contains(char::is_control));
        }
        Err(other) => panic!("{other}"),
    }
});
