//! The standard headers that solutions use most, and their common names.

/// C calls the first one `stdio.h`, and C++ calls it `cstdio`.
const C_HEADERS: [(&str, &str); 9] = [
    ("stdio", "printf scanf puts getchar putchar fprintf freopen stdin stdout stderr EOF"),
    ("stdlib", "abs atoi calloc exit free malloc qsort rand system"),
    ("string", "memcpy memset strcmp strcpy strlen"),
    ("limits", "INT_MAX INT_MIN LLONG_MAX LLONG_MIN LONG_MAX"),
    ("math", "ceil fabs floor fmax fmin log2 pow round sqrt"),
    ("stdint", "int16_t int32_t int64_t uint8_t uint16_t uint32_t uint64_t"),
    ("assert", "assert"),
    ("ctype", "isalpha isdigit isspace"),
    ("time", "clock CLOCKS_PER_SEC"),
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
fn headers(is_cpp: bool) -> Vec<(String, &'static str)> {
    let mut headers = Vec::new();
    if is_cpp {
        headers.push((ALL_OF_CPP.into(), ""));
        headers.extend(CPP_HEADERS.map(|(header, names)| (header.into(), names)));
        headers.extend(C_HEADERS.map(|(header, names)| (format!("c{header}"), names)));
    }
    headers.extend(C_HEADERS.map(|(header, names)| (format!("{header}.h"), names)));
    headers
}

pub fn header_names(is_cpp: bool) -> Vec<String> {
    headers(is_cpp).into_iter().map(|(header, _)| header).collect()
}

/// The headers that declare a name, the usual one first.
pub fn headers_with(name: &str, is_cpp: bool) -> Vec<String> {
    let has_it = |names: &str| names.split(' ').any(|each| each == name);
    let found = headers(is_cpp).into_iter().filter(|(_, names)| has_it(names));
    found.map(|(header, _)| header).collect()
}

/// Such a name needs no `std::`.
pub fn is_from_c(name: &str) -> bool {
    !headers_with(name, false).is_empty()
}
