//! What the strict validator accepts, the reader reads alike, and prints as the same bytes.
#![no_main]

#[expect(dead_code, reason = "the validator uses only some of the limits")]
#[path = "../../src/contest/limits.rs"]
mod limits;
#[path = "../../src/contest/validate.rs"]
mod validate;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for subtask in &limits::SUBTASKS {
        if let Ok((capacity, branches)) = validate::validate(bytes, subtask) {
            let problem = carte::Problem::new(capacity.into(), branches).unwrap();
            assert_eq!(carte::read(bytes).unwrap().problem, problem);
            assert_eq!(problem.to_string().as_bytes(), bytes);
            assert!(validate::validate(bytes, limits::CONTEST).is_ok());
        }
    }
});
