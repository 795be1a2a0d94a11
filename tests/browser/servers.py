"""Run ``tslab lab`` or ``tslab present`` for the length of a test."""

import os
import re
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

ADDRESS = re.compile(r"http://localhost:(\d+)/\S*\?token=[0-9a-f]+(?=\s)")
PRIVATE = ["JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR"]


@contextmanager
def serve(*arguments, cwd=None, env=None, browser=False):
    """Start ``tslab *arguments``, away from the user's Jupyter settings, and yield its address.

    The address is the one that the user is given, with its token. ``env`` adds variables.
    """
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as home:
        inherited = {k: v for k, v in os.environ.items() if not k.startswith("JUPYTER")}
        private = {name: str(Path(home, name)) for name in PRIVATE}
        _turn_off_autosave(private["JUPYTER_CONFIG_DIR"])
        command = [sys.executable, "-m", "tslab", *map(str, arguments)]
        log = Path(home, "server.log")
        with log.open("wb") as output:
            server = subprocess.Popen(
                [*command, f"--port={_free_port()}", *([] if browser else ["--no-browser"])],
                cwd=cwd or home,
                env=inherited | private | (env or {}),
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=subprocess.STDOUT,
            )
        try:
            yield _wait_for_address(server, log)
        except BaseException:
            print(log.read_text(errors="replace"), file=sys.stderr)
            raise
        finally:
            server.terminate()  # the server then shuts its kernels down
            try:
                server.wait(30)
            except subprocess.TimeoutExpired:
                server.kill()
                server.wait()


def _turn_off_autosave(config):
    """When it coincides with a test's own save, JupyterLab stops to ask which to keep."""
    folder = Path(config, "lab/user-settings/@jupyterlab/docmanager-extension")
    folder.mkdir(parents=True)
    (folder / "plugin.jupyterlab-settings").write_text('{"autosave": false}')


def _free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def _listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def _wait_for_address(server, log):
    deadline = time.monotonic() + 120
    while server.poll() is None and time.monotonic() < deadline:
        found = ADDRESS.search(log.read_text(errors="replace"))
        # JupyterLab prints its address a moment before it listens.
        if found and _listening(int(found[1])):
            return found[0]
        time.sleep(0.1)
    raise RuntimeError("The server did not come up at an address with a token.")
