"""The progress bar."""

import pytest
from jupyter_client.manager import start_new_kernel


@pytest.fixture(scope="module")
def displays():
    """Select an order in a real kernel, and return what it displays, in order."""
    manager, client = start_new_kernel()

    def run(patience, metadata):
        code = (
            "import tslab as ts; from tslab._classroom import progress\n"
            f"progress.PATIENCE = {patience}; _ = ts.select_order(ts.load('nile'), 1, 1)"
        )
        request = client.session.msg("execute_request", {"code": code, "silent": False})
        client.shell_channel.send({**request, "metadata": metadata})
        seen = []
        while True:
            message = client.get_iopub_msg(timeout=120)
            kind, content = message["msg_type"], message["content"]
            if message["parent_header"].get("msg_id") != request["msg_id"]:
                continue
            if content.get("execution_state") == "idle":
                return seen
            if kind not in ("status", "execute_input"):
                seen.append((kind, content.get("data", content)))

    yield run
    client.stop_channels()
    manager.shutdown_kernel(now=True)


def test_the_bar_advances_when_slow_and_is_cleared(displays):
    first, *updates, last = displays(-1, {"cellId": "a"})
    assert [data["text/plain"] for _, data in updates] == [
        f"Fitting model {i} of 4" for i in (1, 2, 3, 4)
    ]
    assert [first, last] == [("display_data", {}), ("update_display_data", {})]
    assert displays(1e9, {"cellId": "a"}) == []


def test_a_batch_run_has_no_output_however_slow(displays):
    assert displays(-1, {}) == []
