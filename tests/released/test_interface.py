"""Programs written against a release keep working, and what they stored still opens."""

import json
import pickle
import runpy
from pathlib import Path
from types import SimpleNamespace

import pytest

import derive

HERE = Path(__file__).parent
RELEASE = HERE / "215c819"
OFFERED = json.loads((RELEASE / "interface.json").read_text())
today = SimpleNamespace(**runpy.run_path(str(HERE / "interface.py")))


def test_every_function_takes_what_it_took():
    functions = today.functions()
    for name, arguments in OFFERED["functions"].items():
        now = functions[name]
        for argument, before in arguments.items():
            assert before["place"] in (None, now[argument]["place"]), (name, argument)
        needed = {argument for argument, how in now.items() if how["needed"]}
        assert all(arguments.get(argument, {}).get("needed") for argument in needed), name


def test_every_flag_is_there():
    flags = today.flags()
    for command, before in OFFERED["flags"].items():
        assert set(before) <= set(flags[command])


@pytest.mark.parametrize("command", OFFERED["json"])
def test_every_json_key_is_there(command):
    assert set(OFFERED["json"][command]) <= set(today.json_keys(command))


def test_every_generated_kernel_is_there():
    assert OFFERED["kernels"].items() <= today.kernels().items()


def test_a_claims_file_gets_its_verdicts():
    assert derive.verify(RELEASE / "refereeing.toml").ok


def test_pickled_results_open_whole():
    stored = SimpleNamespace(**pickle.loads((RELEASE / "results.pickle").read_bytes()))
    assert stored.optimum.decision["age"][1] == pytest.approx(15.29822125)
    assert list(stored.optimum.status) == ["interior", "interior"]
    assert (stored.verdict.verdict, stored.verdict.point) == ("refuted", {"x": "-1"})
    assert "<math" in stored.verdict._repr_html_()
    assert len(stored.report.claims) == 7 and len(stored.report.findings) == 3 and stored.report.ok
    for report in (stored.report, stored.audit):
        assert report.findings[0].id in report._repr_html_() and "refuted" in report.summary
    for result in (stored.fitted, stored.simulated):
        assert derive.plot(result).axes
    assert derive.evaluate("age", life=stored.law, cp=1, cf=1, age=float("inf")).cost_rate == (
        pytest.approx(1 / 265.8680776)  # the mean life is 300 gamma(3/2)
    )
