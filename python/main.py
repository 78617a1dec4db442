"""The child process that runs *PYTHON blocks and Python operators for Gusset."""

import os
import signal
import subprocess
import sys
import threading

GRACE_SECONDS = 0.4


def keep():
    """Runs the interpreter as a child, and ends it with all it started once Gusset's pipe closes.

    The interpreter cannot do that for itself: a loop in C would never let it look.
    """
    child = subprocess.Popen([sys.executable, "-B", __file__, "serve"], stdin=subprocess.PIPE, bufsize=0, start_new_session=True)
    closed = threading.Event()

    def relay():
        try:
            while chunk := os.read(0, 1 << 16):
                while chunk:
                    chunk = chunk[child.stdin.write(chunk) :]
            child.stdin.close()
            child.wait(GRACE_SECONDS)
        except (OSError, subprocess.TimeoutExpired):
            pass
        closed.set()

    def watch():
        child.wait()
        closed.set()

    for work in (relay, watch):
        threading.Thread(target=work, daemon=True).start()
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: closed.set())
    closed.wait()
    try:
        os.killpg(child.pid, signal.SIGKILL) if hasattr(os, "killpg") else child.kill()
    except OSError:
        pass
    os._exit(abs(child.wait()))


if __name__ == "__main__":
    if sys.argv[1:] == ["serve"]:
        from gusset_bridge.serve import serve

        serve()
    else:
        keep()
