"""The commands that read files and draw pictures."""

import json
import shlex
from pathlib import Path

import numpy as np
import pytest
from pytest import approx
from typer.testing import CliRunner

import derive
from derive.cli import app

EXAMPLES = Path(__file__).parents[2] / "examples"
LIVES = Path(__file__).parents[1] / "cases" / "lives"
AGE = {"life": "weibull", "shape": 3, "scale": 40, "cp": 1, "cf": 10}
MONITOR = "life=weibull shape=2 scale=300 A=7 B=27 C=0.03 reading_shape=5 cp=1 cf=10"


def run(words, *paths):
    return CliRunner().invoke(app, [*words.split(), *map(str, paths)], catch_exceptions=False)


def test_fit_goes_from_lifetimes_to_an_age_whose_interval_holds_the_true_one(tmp_path):
    picture = tmp_path / "fit.svg"
    done = run(
        "fit --law weibull --cp 1 --cf 10 --json --plot", picture, EXAMPLES / "lifetimes.csv"
    )
    low, high = json.loads(done.stdout)["age_interval"]
    assert low < 15.298 < high < 1.5 * low  # the file was drawn with shape 3 and scale 40
    assert "Kaplan" in picture.read_text("utf-8")


def test_fit_takes_words_as_optimize_does_and_says_what_it_read():
    done = run("fit", EXAMPLES / "cages.csv", "life=weibull", "cp=1", "cf=10")
    assert "1,420 items: 25 failed (status = F), 1,395 still running" in done.stdout
    assert done.stdout == run("fit --law weibull --cp 1 --cf 10", EXAMPLES / "cages.csv").stdout
    for words, cause in (("--cp 2 cp=1", "cp is given twice"), ("shape=2", "no parameter shape")):
        with pytest.raises(ValueError, match=cause):
            run("fit", EXAMPLES / "cages.csv", *words.split())


ANSWERS = {
    "status12-1.csv": "--event status --failed 2",
    "reason-1.csv": "--event 'removal reason' --failed 'shaft cracked' --failed 'bearing seized' "
    "--failed 'seal leak'",
    "failure-date-1.csv": "--event 'failure date' --failed filled",
    "wrong-time-1.csv": "--time 'km at failure' --ignore age",
    "recurrent-1.csv": "--unit id",
    "late-entry-1.csv": "--entry tl",
}


@pytest.mark.parametrize(
    "case", json.loads((LIVES / "fits.json").read_text("utf-8")), ids=lambda case: case["file"]
)
def test_field_data_gets_its_fit_at_once_or_with_the_option_that_is_asked_for(case):
    words = [LIVES / case["file"], *case["flags"]]
    if answer := ANSWERS.get(case["file"], ""):
        with pytest.raises(ValueError) as question:
            run("fit", *words)
        assert case["may_ask"] and f" {answer} if " in str(question.value)
    done = run("fit --json", *words, *shlex.split(answer))
    assert json.loads(done.stdout)["parameters"] == approx(case["parameters"], rel=1e-6)


def test_fit_recovers_the_wear_that_the_example_was_drawn_from(tmp_path):
    done = run("fit --process gamma --json --plot", tmp_path / "wear.pdf", EXAMPLES / "wear.csv")
    found = json.loads(done.stdout)
    for name, truth in {"alpha": 2, "beta": 4}.items():
        assert abs(found["parameters"][name] - truth) < 2 * found["standard_errors"][name]
    assert (tmp_path / "wear.pdf").read_bytes().startswith(b"%PDF")


def test_monitor_replaces_before_the_failure_but_not_before_a_warning():
    done = run("monitor --json", EXAMPLES / "readings.csv", *MONITOR.split(), "warning=15")
    found = json.loads(done.stdout)
    low, high = found["residual_life"]["interval"]
    assert found["elapsed"] < found["replace_at"] < 270  # when the simulated item fails
    assert low < 270 - found["elapsed"] < high
    done = run("monitor --json", EXAMPLES / "readings.csv", *MONITOR.split(), "warning=30")
    assert json.loads(done.stdout)["status"] == "no-warning"


def test_a_bad_row_sets_the_exit_status(tmp_path):
    words = "optimize age life=weibull shape=3 scale=40 cp=1 --json --table"
    for content, status in (("cf\n10\n", 0), ("cf\n10\n-1\n", 2)):
        (tmp_path / "in.csv").write_text(content)
        done = run(words, tmp_path / "in.csv", "-o", tmp_path / "out.csv")
        assert (done.exit_code, json.loads(done.stdout)["statuses"]["interior"]) == (status, 1)
    assert "row 3: cf=-1" in done.stderr


def test_a_picture_that_cannot_be_written_is_refused_first(tmp_path):
    with pytest.raises(ValueError, match="ending in .png"):
        run("simulate age --plot", tmp_path / "a.doc")


def test_the_curve_marks_the_optimum_and_the_range_within_one_percent():
    figure = derive.plot("age", **AGE)
    curve, star = figure.axes[0].lines
    assert star.get_xydata()[0] == approx([15.29822, 0.0987338], rel=1e-5)
    assert curve.get_ydata().min() == approx(star.get_ydata()[0])
    band = figure.axes[0].collections[0].get_paths()[0].vertices[:, 0]
    ends = derive.evaluate("age", **AGE, age=[band.min(), band.max()]).cost_rate
    assert ends == approx(1.01 * 0.0987338, rel=2e-4)


def test_two_decisions_make_a_map_with_labelled_axes():
    given = {"shape": 2, "scale": 2, "damage_mean": 1, "failure_level": 6, "cp": 1, "cf": 10}
    ax = derive.plot("shocks", **given).axes[0]
    assert (ax.get_xlabel(), ax.get_ylabel()) == ("age", "threshold")
    assert "+5%" in [text.get_text() for text in ax.texts]


def test_the_histogram_shows_the_share_of_planned_replacements():
    ax = derive.plot(derive.simulate("age", **AGE, age=15, cycles=5000)).axes[0]
    assert ax.patches[0].get_data().values.max() == approx(np.exp(-((15 / 40) ** 3)), abs=0.012)
