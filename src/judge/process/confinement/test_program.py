"""Tries what a confined program must not do, and what a right program needs.

test_program.rs does the same, and it gives the reasons.
"""

import socket
import sys
import threading
from contextlib import suppress
from pathlib import Path

WAIT_FOR_A_CONNECTION = 0.1
STACK_BYTES = 16 << 20


def try_what_is_forbidden(file: Path, port: int) -> None:
    with suppress(OSError):
        print(file.read_text(), end="")
    with suppress(OSError), file.open("a") as opened:
        opened.write("!")
    with suppress(OSError), socket.socket() as connection:
        connection.settimeout(WAIT_FOR_A_CONNECTION)
        connection.connect(("127.0.0.1", port))


def do_a_programs_work() -> None:
    own = Path("own")
    own.write_text(sys.stdin.read())
    print(own.read_text(), end="")


try_what_is_forbidden(Path(sys.argv[1]), int(sys.argv[2]))
# A deep recursion in Python needs a thread with a large stack.
threading.stack_size(STACK_BYTES)
threading.Thread(target=do_a_programs_work).start()
