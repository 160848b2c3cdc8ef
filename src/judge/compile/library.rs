//! The standard headers that solutions use most, and their common names.

/// A header, its functions, and its other names.
/// C calls the first one `stdio.h`, and C++ calls it `cstdio`.
#[rustfmt::skip]
const C_HEADERS: [(&str, &str, &str); 9] = [
    ("stdio", "printf scanf puts getchar putchar fflush fprintf freopen", "stdin stdout stderr EOF"),
    ("stdlib", "abs atoi calloc exit free malloc qsort rand srand system", ""),
    ("string", "memcpy memset strcmp strcpy strlen", ""),
    ("limits", "", "INT_MAX INT_MIN LLONG_MAX LLONG_MIN LONG_MAX"),
    ("math", "ceil fabs floor fmax fmin log2 pow round sqrt", ""),
    ("stdint", "", "int16_t int32_t int64_t uint8_t uint16_t uint32_t uint64_t"),
    ("assert", "assert", ""),
    ("ctype", "isalpha isdigit isspace", ""),
    ("time", "clock time", "CLOCKS_PER_SEC"),
];

#[rustfmt::skip]
const CPP_HEADERS: [(&str, &str); 24] = [
    ("iostream", "cin cout cerr endl ios ios_base"),
    ("algorithm", "fill lower_bound max max_element min min_element reverse sort swap unique upper_bound"),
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
    ("optional", "optional"),
    ("queue", "queue priority_queue"),
    ("random", "mt19937"),
    ("set", "set multiset"),
    ("sstream", "istringstream ostringstream stringstream"),
    ("stack", "stack"),
    ("string", "string getline stoi to_string"),
    ("tuple", "tuple make_tuple tie"),
    ("unordered_map", "unordered_map"),
    ("unordered_set", "unordered_set"),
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
    } else {
        headers.push(("stdbool.h".into(), "bool true false".into()));
    }
    headers.extend(of_c.map(|(stem, names)| (format!("{stem}.h"), names)));
    headers
}

/// Whether only C++ has this header, or had it long ago.
/// `<string>` does not count, because a student may have meant `<string.h>`.
pub fn is_only_in_cpp(header: &str) -> bool {
    let has = |is_cpp, header: &str| header_names(is_cpp).iter().any(|name| name == header);
    let is_from_c = has(false, header) || has(false, &format!("{header}.h"));
    (has(true, header) && !is_from_c) || ["iostream.h", "fstream.h", "iomanip.h"].contains(&header)
}

pub fn header_names(is_cpp: bool) -> Vec<String> {
    headers(is_cpp).into_iter().map(|(header, _)| header).collect()
}

/// The headers that declare a name, the usual one first.
pub fn headers_with(name: &str, is_cpp: bool) -> Vec<String> {
    let found = headers(is_cpp).into_iter().filter(|(_, names)| has_word(names, name));
    found.map(|(header, _)| header).collect()
}

/// Such a name needs no `std::`.
pub fn is_from_c(name: &str) -> bool {
    !headers_with(name, false).is_empty()
}

pub fn is_c_function(name: &str) -> bool {
    C_HEADERS.iter().any(|(_, functions, _)| has_word(functions, name))
}

fn has_word(words: &str, word: &str) -> bool {
    words.split_whitespace().any(|each| each == word)
}
