"""The fit of examples/fit_radial_velocity.py."""

import os
import runpy
from pathlib import Path

import numpy as np
import pytest

ROOT = Path(__file__).resolve().parents[2]
MEASURED = Path(os.environ.get("KEPLER_CORDIC_DATA_DIR", ""), "rv_hd20868.csv")
example = runpy.run_path(str(ROOT / "examples/fit_radial_velocity.py"))


@pytest.mark.skipif(not MEASURED.exists(), reason="no catalogues in KEPLER_CORDIC_DATA_DIR")
def test_it_finds_the_published_orbit():
    """That of Moutou et al. 2009, who print e to two places."""
    (P, periastron, e, omega, _, _), _ = example["fit"](example["load"](MEASURED))
    assert abs(P - 380.85) < 0.09
    assert round(e, 2) == 0.75
    assert abs(np.degrees(omega) % 360 - 356.2) < 0.4
    assert abs((periastron - 2454451.52 + P / 2) % P - P / 2) < 0.1


@pytest.mark.skipif(not MEASURED.exists(), reason="no catalogues in KEPLER_CORDIC_DATA_DIR")
def test_it_finds_a_very_eccentric_orbit_from_five_instruments():
    """That of AJ 164, 178 (2022). There is a local minimum at 111.485 days."""
    data = example["load"](MEASURED.with_name("rv_hd80606.csv"))
    orbit, _ = example["fit"](data)
    assert abs(orbit[0] - 111.4367) < 3e-4 and abs(orbit[2] - 0.93132) < 1e-3
    assert round(orbit[4]) == 467 and example["doubt"](orbit, data) is None


def test_it_fits_an_offset_for_each_instrument_and_says_when_a_fit_is_poor():
    data = example["made_up"]()
    second = np.arange(data.t.size) % 3 == 0
    shifted = data._replace(v=data.v + 300 * second)
    assert "little better than a constant" in example["doubt"](example["fit"](shifted)[0], shifted)

    named = shifted._replace(instrument=np.where(second, "b", "a"))
    orbit, errors = example["fit"](named)
    assert np.all(abs(orbit[[0, 5, 6]] - [217.3, 12, 312]) < 4 * errors[[0, 5, 6]])
    assert example["doubt"](orbit, named) is None
    assert "times the errors" in example["doubt"](orbit, named._replace(error=data.error / 10))


def test_it_finds_the_orbit_that_it_made_up():
    orbit, errors = example["fit"](example["made_up"]())
    orbit[1] -= orbit[0] * np.round((orbit[1] - example["MADE_UP"][1]) / example["MADE_UP"][0])
    assert np.all(abs(orbit - example["MADE_UP"]) < 4 * errors)


def test_its_derivatives_are_those_of_its_model():
    orbit, data, step = example["MADE_UP"], example["made_up"](), 1e-6 * np.eye(6)
    slopes = [
        example["velocity"](orbit + h, data) - example["velocity"](orbit - h, data) for h in step
    ]
    np.testing.assert_allclose(
        example["derivatives"](orbit, data).T, np.array(slopes) / 2e-6, atol=1e-6
    )


TABLE = np.column_stack(example["made_up"]()[:3])[:9].round(3)
CLEAN = "jd,rv_m_s,err_m_s\n" + "".join(f"{t},{v},{error}\n" for t, v, error in TABLE)
FIRST = CLEAN.splitlines()[1]


@pytest.mark.parametrize(
    "text",
    [
        CLEAN.replace(",", ";"),
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", "   "),
        CLEAN.replace(",", " , ").replace("\n", "\r\n"),
        CLEAN.upper(),
        CLEAN.replace("2.0\n", '"2.0"\n'),
        CLEAN.replace(FIRST, f"\n,,\n# a night was lost\n{FIRST}"),
        "HD 1; velocities, by JD\n\n" + CLEAN,
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_it_reads_a_table_as_people_save_it(tmp_path, text, encoding):
    (tmp_path / "table").write_bytes(text.encode(encoding))
    np.testing.assert_array_equal(np.column_stack(example["load"](tmp_path / "table")[:3]), TABLE)


def test_an_instrument_is_one_however_it_is_typed(tmp_path):
    names = ["instrument", *["HARPS", "harps", "Harps."] * 2, *["HIRES_j"] * 3]
    lines = map(",".join, zip(CLEAN.splitlines(), names, strict=True))
    (tmp_path / "table").write_text("\n".join(lines))
    assert example["load"](tmp_path / "table").by_instrument.sum(axis=0).tolist() == [6, 3]


@pytest.mark.parametrize(
    "text, message",
    [
        (CLEAN.replace(FIRST, f"d,km/s,km/s\n{FIRST}"), "row 2: jd is 'd'"),
        ("title\n" + CLEAN + "\n1,,2\n", "row 13: rv_m_s is ''"),
        (CLEAN + "#N/A,2,1\n", "row 11: jd is '#N/A'"),
        (CLEAN + "#DIV/0!,2,1\n", "row 11: jd is '#DIV/0!'"),
        (CLEAN + "1,2\n", "row 11: err_m_s is ''"),
        (CLEAN + "1,2,0\n", "row 11: err_m_s is '0'"),
        (CLEAN + "1.5,2,5,3\n", "line 11"),
        (CLEAN.replace(".", ","), "row 2 .* decimal comma"),
        (CLEAN + '1,"2,5",3\n', "row 11: rv_m_s .* decimal comma"),
        (CLEAN.replace(",", ";").replace(".", ","), "row 2: jd .* decimal comma"),
        (CLEAN.replace("rv_m_s", "rv"), "rv_m_s"),
        ("jd,rv_m_s,err_m_s\n", "seven dates"),
        ("", "jd, rv_m_s, err_m_s"),
    ],
)
def test_it_names_the_row_or_the_column_that_it_cannot_read(tmp_path, text, message):
    (tmp_path / "table").write_text(text)
    with pytest.raises(ValueError, match=message):
        example["load"](tmp_path / "table")
