//! The last tests of each subtask. They catch faults that random inputs rarely show.
//!
//! All branches of a test take the same minutes, so a missed plan in any one of them shows.
//!
//! - `equal-choices` catches a method that keeps the wrong count when two choices take equal minutes.
//!   Those branches came from a search over many such methods.
//! - `long-pull` needs one very full pull.
//!   It comes with an even K and with an odd K, because some wrong counts reach only one of them.
//! - `counts` catches the usual O(N³K) recursion with one fault in it.
//!   Those branches came from a search over many ways to write it.
//! - `methods` catches a wrong method, such as one that never shares a run between two pulls.
//!   Those branches came from a search over patterns of runs.

/// The subtask, a name, K, and the branches, with a letter for each ticket.
/// A new row goes last, so that the released tests keep their names.
pub const LAST: &[(u32, &str, u32, &str)] = &[
    (1, "equal-choices", 3, "aababa ababaa"),
    (1, "equal-choices", 4, "aababaa aaaabaab aababbbb"),
    (1, "equal-choices", 4, "aababbaa aaaabab aabbabbb"),
    (2, "long-pull", 16, "aaaaaaaaaaaaaba abaaaaaaaaaaaaa aaaaaaabaaaaaaa"),
    (2, "long-pull", 16, "abaaaaaaaaaaaba aaaaaaaaaaababa ababaaaaaaaaaaa"),
    (2, "long-pull", 16, "aaabaaacaaadaaa abacadaaaaaaaaa aaaaaaaaabacada"),
    (
        3,
        "long-pull",
        30,
        "aaaaaaaaaaaaaaaaaaaaaaaaaaaba abaaaaaaaaaaaaaaaaaaaaaaaaaaa aaaaaaaaaaaaaabaaaaaaaaaaaaaa",
    ),
    (4, "long-pull", 19, "aaaaaaaaaaaaaaaaaaba abaaaaaaaaaaaaaaaaaa aaaaaaaaabaaaaaaaaaa"),
    (4, "equal-choices", 7, "aaacaabaacabaaa aaabacaabaacaaa"),
    (
        4,
        "equal-choices",
        6,
        "aabaaaaaaaabaaa bbbaaaabaabbaaabb baaaaabbbabbaabbb aaabaaaaaaaabbaa aacaaaaaaaaacaa",
    ),
    (
        4,
        "equal-choices",
        6,
        "bbaaaabbbbbbbbbabb bbaababbbbaaaaab abaaaaaaaabaaaa aabbbaaaababbbbba aaabbaaaaaaaabaaa",
    ),
    (2, "long-pull", 17, "aaaaaaaaaaaaaaa"),
    (2, "long-pull", 17, "aaaaaaaaaaaaaba abaaaaaaaaaaaaa aaaaaaabaaaaaaa"),
    (2, "long-pull", 17, "aaabaaacaaadaaa abacadaaaaaaaaa aaaaaaaaabacada"),
    (
        3,
        "long-pull",
        29,
        "aaaaaaaaaaaaaaaaaaaaaaaaaaba abaaaaaaaaaaaaaaaaaaaaaaaaaa aaaaaaaaaaaaabaaaaaaaaaaaaaa",
    ),
    (1, "counts", 2, "abaabab abaaaaba ababbab"),
    (1, "counts", 4, "abaacaac ababaaca aaaaabac"),
    (1, "counts", 4, "abbbbaba aaababba aaabaaba"),
    (1, "counts", 2, "aabcccad"),
    (1, "counts", 4, "aabacaad"),
    (1, "counts", 3, "abbabbac abbbbbac abaaaaca"),
    (1, "counts", 3, "abbbabc abaacac aaaaabcb"),
    (1, "counts", 2, "aababbcd"),
    (2, "counts", 30, "daabaaaaaaaaaad bbaaaaaaaaaacab bacaaaaaaaaaaab"),
    (2, "counts", 21, "abbbbbbbbbbbaa daaaaaaaaaaaadd aabbbbbbbbbbbba"),
    (2, "counts", 29, "daaaaaaaaaaacad"),
    (3, "counts", 30, "babaaaaaaaaaaaaaaaabaaaaababa"),
    (3, "counts", 30, "bbaaaaaaaaaaaaaaaaaaaaababab baaaaaaaaaaaaaaaaaaaaabababb"),
    (3, "counts", 30, "abaabbaaaaaaaabaaaaaaaaaaabab"),
    (
        4,
        "counts",
        12,
        "bacaaaaaaaaaaadadbba abddadaaaaaaaaaaacab aabdaaaaaaaaaaacbcab \
         cbdaaaaaaaaaaacaacab",
    ),
    (4, "counts", 6, "aacccccccccccccaaaaa"),
    (
        4,
        "counts",
        6,
        "baaaaaaaaaaacbabcab bacabaacaaaaaaaaaaab badabaaaaaaaaaaabd \
         caaaadacaaaaaaaabc cbcaaaaaaaacaadaaac",
    ),
    (1, "methods", 3, "aabaacaa abacaca ababbbac"),
    (1, "methods", 2, "aaaaaba abaaaaa aaababa"),
    (2, "methods", 30, "aeadacbebcaba acacaecbacea abacbebcadaea"),
    (
        4,
        "methods",
        6,
        "aaaaabaaaacaaaaaaaaa aaaaaaaaabaaaacaaaaa aaaaaaaaaabaaaacaaaa aaaabaaaacaaaaaaaaaa",
    ),
    (4, "methods", 6, "aaaabaaaacaaaade aaaabaaaacaaaadaaaaa aaaaabaaaacaaaadaaaa"),
    (
        4,
        "methods",
        6,
        "abacccccacccbccadaea aebbbbdbbbbcbbbae acaddddddadcbdbda aaaaaaacdeaaaaaaab",
    ),
    (
        5,
        "methods",
        6,
        "aaaabaaaacaaaadef aaaaabaaaacaaaaaaaaade aaaaaaaaabaaaacaaaaade aaaabaaaacaaaadaaaaae \
         aaaaabaaaacaaaadaaaae abacccccacccbccadaea aeadaccbcccacccccaba aebbbbdbbbbcbbbae \
         acaddddddadcbdbda aaaaaaacdeaaaaaaab aeadacbebcaba acacaecbacea",
    ),
];
