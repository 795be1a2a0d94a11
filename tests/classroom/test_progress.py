"""Order selection and its progress bar."""

import pytest
from jupyter_client.manager import start_new_kernel

import tslab as ts

HURON = ts.load("lake_huron")


@pytest.mark.parametrize("criterion", ["aicc", "aic", "bic"])
def test_tfg_4_5_lake_huron_is_arma11(criterion, capsys):
    table = ts.select_order(HURON, 2, 2, criterion)
    assert len(table) == 9 and table[criterion].is_monotonic_increasing
    assert table.loc[0, ["p", "q"]].tolist() == [1, 1]
    assert table.loc[0, "loglik"] == pytest.approx(-103.256055, abs=1e-4)  # R 4.2.2
    assert table.query("note == 'boundary'")[["p", "q"]].to_numpy().tolist() == [[2, 2]]
    assert capsys.readouterr() == ("", "")


@pytest.mark.parametrize(
    ("arguments", "words"),
    [((HURON, -1, 1), "max_p"), ((HURON, 1, 1, "r2"), "one of"), ((HURON[:8], 3, 3), "too short")],
)
def test_bad_input(arguments, words):
    with pytest.raises(ValueError, match=words):
        ts.select_order(*arguments)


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


def test_the_bar_advances_when_slow_and_ends_as_empty_as_when_quick(displays):
    first, *updates, last = displays(-1, {"cellId": "a"})
    assert [data["text/plain"] for _, data in updates] == [
        f"Fitting model {i} of 4" for i in (1, 2, 3, 4)
    ]
    assert [first, last] == [("display_data", {}), ("update_display_data", {})]
    assert displays(1e9, {"cellId": "a"}) == [first, last]


def test_a_batch_run_has_no_output_however_slow(displays):
    assert displays(-1, {}) == []
