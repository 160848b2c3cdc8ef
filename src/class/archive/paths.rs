//! Turns the names in a zip into paths that are safe, and that this system allows.

/// Most systems allow 255 bytes in a name, and a Thai letter takes three.
const LONGEST_NAME_BYTES: usize = 240;
pub const MOST_FOLDERS_IN_A_PATH: usize = 40;
/// Linux allows 4,096 bytes in a path, and macOS 1,024.
/// This leaves room for the temporary folder and the file's own name.
const MOST_BYTES_IN_FOLDERS: usize = if cfg!(target_os = "macos") { 600 } else { 3_600 };

pub const FORBIDDEN_ON_WINDOWS: [char; 7] = ['<', '>', ':', '"', '|', '?', '*'];

/// The folders and the file in a name, or `None` if the name could lead outside the zip.
pub fn safe_parts(name: &str) -> Option<Vec<String>> {
    // Some Windows programs put `\` between the parts.
    let parts: Vec<_> = name.split(['/', '\\']).filter(|part| !["", "."].contains(part)).collect();
    // Dropbox starts a zip with the name `/`, which is the zip itself.
    if parts.is_empty() {
        return Some(Vec::new());
    }
    let has_drive = matches!(name.as_bytes(), [_, b':', b'/' | b'\\', ..]);
    let is_outside = name.starts_with(['/', '\\']) || has_drive || parts.contains(&"..");
    if is_outside {
        return None;
    }
    Some(parts.into_iter().map(|part| valid_name(part, cfg!(windows))).collect())
}

/// How many of these folders can be made, each inside the one before.
pub fn folders_that_fit(folders: &[String]) -> usize {
    let mut bytes = 0;
    let fits = |folder: &&String| {
        bytes += short_name(folder).len() + 1;
        bytes <= MOST_BYTES_IN_FOLDERS
    };
    folders.iter().take(MOST_FOLDERS_IN_A_PATH).take_while(fits).count()
}

/// The nearest name that has only the characters that this system allows.
pub fn valid_name(name: &str, is_windows: bool) -> String {
    const DEVICES: [&str; 6] = ["con", "prn", "aux", "nul", "com", "lpt"];
    let is_forbidden = |char: char| {
        char == '\0' || (is_windows && (char < ' ' || FORBIDDEN_ON_WINDOWS.contains(&char)))
    };
    let mut name = name.replace(is_forbidden, "_");
    if is_windows {
        let stem = name.split('.').next().unwrap_or_default().trim_end().to_lowercase();
        if DEVICES.contains(&stem.trim_end_matches(|char: char| char.is_numeric())) {
            name.insert(0, '_');
        }
        // Windows drops a dot or a space at the end of a name.
        if name.ends_with(['.', ' ']) {
            name.push('_');
        }
    }
    name
}

/// The name without its middle, if it is too long for the disk.
pub fn short_name(name: &str) -> String {
    if name.len() <= LONGEST_NAME_BYTES {
        return name.into();
    }
    let start = &name[..name.floor_char_boundary(LONGEST_NAME_BYTES / 2)];
    let end = &name[name.ceil_char_boundary(name.len() - LONGEST_NAME_BYTES / 2)..];
    format!("{start}…{end}")
}

/// The name itself, or one such as `carte (2).cpp` if the name is taken.
///
/// `number` is the count of all names so far. It is used after a few tries, to keep this quick.
pub fn free_name(name: &str, number: usize, is_taken: impl Fn(&str) -> bool) -> String {
    let (stem, end) = name.split_at(name.rfind('.').unwrap_or(name.len()));
    let mut free = name.to_owned();
    for copy in (2..10).chain(number..) {
        if !is_taken(&free) {
            break;
        }
        free = format!("{stem} ({copy}){end}");
    }
    free
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_that_could_lead_outside_has_no_parts() {
        for name in ["../a.c", "a/../../b.c", r"a\..\..\b.c", "/a.c", r"\a.c", r"C:\a.c", "c:/a.c"]
        {
            assert_eq!(safe_parts(name), None, "{name}");
        }
        assert_eq!(safe_parts(r"./a//b\c..d.c").unwrap(), ["a", "b", "c..d.c"]);
    }

    #[test]
    fn a_name_is_changed_only_as_far_as_the_system_needs() {
        for (name, on_windows) in
            [("a:b?.c", "a_b_.c"), ("aux.cpp", "_aux.cpp"), (".. ", ".. _"), ("conan.c", "conan.c")]
        {
            assert_eq!((&*valid_name(name, true), &*valid_name(name, false)), (on_windows, name));
        }
        let short = short_name(&format!("{}.cpp", "ก".repeat(200)));
        assert!(short.len() < 250 && short.starts_with('ก') && short.ends_with("ก.cpp"));
    }
}
