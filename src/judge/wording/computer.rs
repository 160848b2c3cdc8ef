//! A solution that this computer could not judge: why, and what to do.

use super::text::{Text, say, sentences};
use crate::error::counted;
use crate::judge::error::{Doubt, InheritedLimit, Resource};

/// What a coach is told once, for all the sources that have the same error.
pub fn not_judged_here(sources: usize, why: &Text) -> Text {
    let count = counted(sources, "source");
    say!(
        "this computer could not judge {count}, and gave no score: {why}",
        "เครื่องนี้ตรวจโค้ดไม่ได้ {sources} ไฟล์ จึงยังไม่ได้ให้คะแนน: {why}",
        why,
    )
}

pub fn doubt_title(doubt: Doubt) -> Text {
    match doubt {
        Doubt::NoCpp17 => say!("The compiler may be too old", "คอมไพเลอร์อาจเก่าเกินไป"),
        Doubt::Clang => say!("Clang cannot compile it", "Clang คอมไพล์ไม่ผ่าน"),
        Doubt::NewerGcc => say!("The compiler may be too new", "คอมไพเลอร์อาจใหม่เกินไป"),
        Doubt::OtherSystem => say!("It may need Linux", "อาจต้องใช้ Linux"),
    }
}

/// For a row in a class.
pub fn short_doubt(doubt: Doubt) -> Text {
    match doubt {
        Doubt::NoCpp17 => say!(
            "the source may be right in C++17, so judge again with a newer compiler",
            "โค้ดอาจถูกต้องใน C++17 ให้ตรวจอีกครั้งด้วยคอมไพเลอร์รุ่นใหม่",
        ),
        Doubt::Clang => say!(
            "the contest uses GCC, which may accept it, so judge again with GCC",
            "การแข่งขันใช้ GCC ซึ่งอาจคอมไพล์ผ่าน ให้ตรวจอีกครั้งด้วย GCC",
        ),
        Doubt::NewerGcc => say!(
            "an older GCC may accept it, so judge again with GCC 12",
            "GCC รุ่นเก่ากว่าอาจคอมไพล์ผ่าน ให้ตรวจอีกครั้งด้วย GCC 12",
        ),
        Doubt::OtherSystem => say!(
            "the contest uses GCC on Linux, which may accept it, so judge again there",
            "การแข่งขันใช้ GCC บน Linux ซึ่งอาจคอมไพล์ผ่าน ให้ตรวจอีกครั้งบน Linux",
        ),
    }
}

pub fn doubt(doubt: Doubt) -> Text {
    match doubt {
        Doubt::NoCpp17 => too_old(),
        Doubt::Clang => say!(
            "The compiler is Clang, but the contest uses GCC, so an error may come from the compiler and not \
             from the code. To find out, install GCC, and judge again. \
             If carte still uses Clang, give GCC's path with --compiler PROGRAM.",
            "คอมไพเลอร์ที่ใช้คือ Clang แต่การแข่งขันใช้ GCC ข้อผิดพลาดจึงอาจมาจากคอมไพเลอร์ ไม่ใช่จากโค้ด \
             ให้ติดตั้ง GCC แล้วตรวจอีกครั้ง ถ้า carte ยังใช้ Clang ให้ระบุที่อยู่ของ GCC ด้วย --compiler",
        ),
        Doubt::NewerGcc => say!(
            "This GCC refuses some code that an older one accepts, so an error may come from the compiler and \
             not from the code. To find out, install GCC 12, and judge again with its path after --compiler.",
            "GCC รุ่นนี้ไม่รับโค้ดบางแบบที่รุ่นเก่ากว่ารับได้ ข้อผิดพลาดจึงอาจมาจากคอมไพเลอร์ ไม่ใช่จากโค้ด \
             ให้ติดตั้ง GCC 12 แล้วตรวจอีกครั้งโดยระบุที่อยู่ของรุ่นนั้นด้วย --compiler",
        ),
        Doubt::OtherSystem => say!(
            "Some headers and functions exist only on Linux, which the contest uses. So an error may come from \
             the compiler and not from the code. To find out, judge again with GCC on Linux.",
            "เฮดเดอร์และฟังก์ชันบางตัวมีเฉพาะบน Linux ซึ่งการแข่งขันใช้ \
             ข้อผิดพลาดจึงอาจมาจากคอมไพเลอร์ ไม่ใช่จากโค้ด ให้ตรวจอีกครั้งด้วย GCC บน Linux",
        ),
    }
}

fn too_old() -> Text {
    say!(
        "The compiler is too old for C++17, so an error may come from the compiler and not from the code. \
         To find out, install a newer one, and judge again. On Windows, the newest Code::Blocks with MinGW has one. \
         If carte still uses the old compiler, give the new one's path with --compiler PROGRAM.",
        "คอมไพเลอร์เก่าเกินกว่าจะรองรับ C++17 ข้อผิดพลาดจึงอาจมาจากคอมไพเลอร์ ไม่ใช่จากโค้ด \
         ให้ติดตั้งคอมไพเลอร์รุ่นใหม่แล้วตรวจอีกครั้ง บน Windows ใช้ Code::Blocks รุ่นล่าสุดที่มี MinGW ได้ \
         ถ้า carte ยังใช้คอมไพเลอร์ตัวเดิม ให้ระบุที่อยู่ของตัวใหม่ด้วย --compiler",
    )
}

pub fn compiler_is_for_c() -> Text {
    say!(
        "That compiler is for C, and does not link the C++ library. Use --compiler clang++ or \
         --compiler g++.",
        "คอมไพเลอร์ตัวนี้ใช้กับภาษา C จึงไม่ลิงก์ไลบรารีของ C++ ให้ใช้ --compiler clang++ หรือ \
         --compiler g++",
    )
}

pub fn works_only_unconfined() -> Text {
    let about_the_compiler = say!(
        "The compiler may be a script that needs other files. If so, name the real one with --compiler PROGRAM.",
        "คอมไพเลอร์อาจเป็นสคริปต์ที่ต้องใช้ไฟล์อื่น ถ้าใช่ ให้ระบุคอมไพเลอร์ตัวจริงด้วย --compiler",
    );
    sentences([
        say!(
            "a right test program works with this compiler only if it is not confined.",
            "โปรแกรมทดสอบที่ถูกต้องใช้กับคอมไพเลอร์นี้ได้ก็ต่อเมื่อไม่จำกัดการเข้าถึง",
        ),
        // Windows confines no compiler.
        if cfg!(windows) { Text::default() } else { about_the_compiler },
        add_unconfined(),
    ])
}

fn add_unconfined() -> Text {
    say!("If you trust the code, add --unconfined.", "ถ้าไว้ใจโค้ดได้ ให้เพิ่ม --unconfined")
}

pub fn unconfinable_python() -> Text {
    let on_windows = say!(
        "A confined program can use Python only if it is installed for all users, in Program Files.",
        "โปรแกรมที่ถูกจำกัดการเข้าถึงใช้ Python ได้ก็ต่อเมื่อติดตั้งไว้ให้ผู้ใช้ทุกคนใน Program Files",
    );
    sentences([
        say!(
            "a test program shows that this Python cannot be confined.",
            "โปรแกรมทดสอบพบว่าจำกัดการเข้าถึงของ Python ตัวนี้ไม่ได้",
        ),
        if cfg!(windows) { on_windows } else { Text::default() },
        say!(
            "You can name another Python with --compiler PROGRAM.",
            "ระบุ Python ตัวอื่นได้ด้วย --compiler",
        ),
        add_unconfined(),
    ])
}

pub fn low_memory(said: &str) -> Text {
    sentences([
        say!(
            "the compiler fails even on a right test program, and it can get only a little memory here.",
            "แม้แต่โปรแกรมทดสอบที่ถูกต้องก็คอมไพล์ไม่ผ่าน และเครื่องนี้มีหน่วยความจำให้คอมไพเลอร์ใช้น้อยมาก",
        ),
        compiler_says(said),
        say!(
            "Close other programs, or raise a limit such as \"ulimit -v\". Then judge again.",
            "ให้ปิดโปรแกรมอื่น หรือเพิ่มขีดจำกัดหน่วยความจำ เช่น \"ulimit -v\" แล้วตรวจอีกครั้ง",
        ),
    ])
}

pub fn inherited_limit(limit: InheritedLimit) -> Text {
    let bytes = if limit.size < 1 << 20 {
        format!("{} KiB", limit.size >> 10)
    } else {
        format!("{} MiB", limit.size >> 20)
    };
    let amount = match limit.resource {
        Resource::AddressSpace | Resource::Data => {
            say!("{bytes} of memory", "หน่วยความจำ {bytes}")
        }
        Resource::Stack => say!("{bytes} of stack", "สแตก {bytes}"),
        Resource::FileSize => say!("{bytes} for a file", "ขนาดไฟล์ {bytes}"),
        Resource::CpuSeconds => {
            let seconds = limit.size;
            say!("{seconds} s of CPU time", "เวลาซีพียู {seconds} วินาที")
        }
    };
    say!(
        "carte itself runs under a limit of {amount}, and so does everything that it starts. \
         That can make a right program fail as this one did. Judge again without \"{command}\".",
        "carte เองทำงานภายใต้ขีดจำกัด{amount} และทุกโปรแกรมที่ carte เรียกก็ถูกจำกัดด้วย \
         โปรแกรมที่ถูกต้องจึงอาจไม่ผ่านในลักษณะเดียวกันนี้ได้ ให้ตรวจอีกครั้งโดยไม่ใช้ \"{command}\"",
        amount,
        command = ulimit(limit),
    )
}

/// The command that sets such a limit.
pub fn ulimit(limit: InheritedLimit) -> &'static str {
    match limit.resource {
        Resource::AddressSpace => "ulimit -v",
        Resource::Data => "ulimit -d",
        Resource::Stack => "ulimit -s",
        Resource::FileSize => "ulimit -f",
        Resource::CpuSeconds => "ulimit -t",
    }
}

pub fn killed_for_memory() -> Text {
    say!(
        "the system ended the program or its compiler, because this computer ran out of memory. \
         Close other programs, or give the container more memory. Then judge again.",
        "ระบบสั่งหยุดโปรแกรมหรือคอมไพเลอร์ เพราะหน่วยความจำของเครื่องหมด \
         ให้ปิดโปรแกรมอื่น หรือเพิ่มหน่วยความจำให้คอนเทนเนอร์ แล้วตรวจอีกครั้ง",
    )
}

pub fn broken_compiler(said: &str) -> Text {
    sentences([
        say!(
            "the compiler fails even on a right test program.",
            "แม้แต่โปรแกรมทดสอบที่ถูกต้องก็คอมไพล์ไม่ผ่าน",
        ),
        compiler_says(said),
        say!(
            "Check any --compiler and --flag, or install the compiler again. Then judge again.",
            "ให้ตรวจค่าของ --compiler และ --flag ถ้าได้ระบุไว้ หรือติดตั้งคอมไพเลอร์ใหม่ แล้วตรวจอีกครั้ง",
        ),
    ])
}

pub fn compiler_says(said: &str) -> Text {
    if said.is_empty() {
        return Text::default();
    }
    say!("It says \"{said}\".", "คอมไพเลอร์แจ้งว่า \"{said}\"")
}
