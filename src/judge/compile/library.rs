//! The standard headers that solutions use most, and their common names.

/// A header, its functions, and its other names.
/// C calls the first one `stdio.h`, and C++ calls it `cstdio`.
#[rustfmt::skip]
const C_HEADERS: [(&str, &str, &str); 10] = [
    ("stdio", "printf scanf puts getchar putchar fflush fprintf freopen", "stdin stdout stderr EOF"),
    ("stdlib", "abs atoi calloc exit free malloc qsort rand srand system", ""),
    ("string", "memcpy memset strcmp strcpy strlen", ""),
    ("limits", "", "INT_MAX INT_MIN LLONG_MAX LLONG_MIN LONG_MAX"),
    ("math", "ceil fabs floor fmax fmin log2 pow round sqrt", ""),
    ("stdint", "", "int16_t int32_t int64_t uint8_t uint16_t uint32_t uint64_t"),
    ("stdbool", "", "bool true false"),
    ("assert", "assert", ""),
    ("ctype", "isalpha isdigit isspace", ""),
    ("time", "clock time", "CLOCKS_PER_SEC"),
];

const CPP_HEADERS: [(&str, &str); 20] = [
    ("iostream", "cin cout cerr endl ios ios_base"),
    ("algorithm", "fill lower_bound max max_element min min_element reverse sort swap unique"),
    ("array", "array"),
    ("bitset", "bitset"),
    ("deque", "deque"),
    ("fstream", "ifstream ofstream"),
    ("functional", "function greater"),
    ("iomanip", "setprecision setw"),
    ("limits", "numeric_limits"),
    ("list", "list"),
    ("map", "map multimap"),
    ("numeric", "accumulate iota"),
    ("queue", "queue priority_queue"),
    ("set", "set multiset"),
    ("sstream", "istringstream ostringstream stringstream"),
    ("stack", "stack"),
    ("string", "string getline stoi to_string"),
    ("unordered_map", "unordered_map"),
    ("utility", "pair make_pair"),
    ("vector", "vector"),
];

/// It has every standard header of C++.
pub const ALL_OF_CPP: &str = "bits/stdc++.h";

/// Each header that the language has, with its names.
fn headers(is_cpp: bool) -> Vec<(String, String)> {
    let mut headers = Vec::new();
    let of_c = C_HEADERS.map(|(stem, functions, others)| (stem, format!("{functions} {others}")));
    if is_cpp {
        headers.push((ALL_OF_CPP.into(), String::new()));
        headers.extend(CPP_HEADERS.map(|(header, names)| (header.into(), names.into())));
        headers.extend(of_c.clone().map(|(stem, names)| (format!("c{stem}"), names)));
    }
    headers.extend(of_c.map(|(stem, names)| (format!("{stem}.h"), names)));
    headers
}

pub fn header_names(is_cpp: bool) -> Vec<String> {
    headers(is_cpp).into_iter().map(|(header, _)| header).collect()
}

/// The headers that declare a name, the usual one first.
/// The compiler knows more names than our table, so a note in its `messages` counts too.
pub fn headers_with(name: &str, is_cpp: bool, messages: &str) -> Vec<String> {
    let found = headers(is_cpp).into_iter().filter(|(_, names)| has_word(names, name));
    found.map(|(header, _)| header).chain(header_in_a_note(name, messages)).collect()
}

fn header_in_a_note(name: &str, messages: &str) -> Option<String> {
    let is_in_a_header = |char: char| char.is_ascii_lowercase() || "_.".contains(char);
    let is_about_it = |note: &str| note.replace("std::", "").contains(&format!("'{name}'"));
    let mut notes = messages.lines().filter_map(|line| line.split_once(": note: "));
    notes.find_map(|(_, note)| {
        let header = note.split_once('<')?.1.split_once('>')?.0;
        let fits = note.contains("include") && header.chars().all(is_in_a_header);
        (fits && is_about_it(note)).then(|| header.into())
    })
}

/// Such a name needs no `std::`.
pub fn is_from_c(name: &str) -> bool {
    !headers_with(name, false, "").is_empty()
}

pub fn is_c_function(name: &str) -> bool {
    C_HEADERS.iter().any(|(_, functions, _)| has_word(functions, name))
}

fn has_word(words: &str, word: &str) -> bool {
    words.split_whitespace().any(|each| each == word)
}
