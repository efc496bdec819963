"""docs/api.md lists every call, and says truly where each exists."""

import re
from pathlib import Path

import numpy as np
import pytest
from conftest import UFUNCS

ROOT = Path(__file__).resolve().parents[2]
HEADERS = ROOT / "include/kepler"
LINES = [line for line in (ROOT / "docs/api.md").read_text().splitlines() if line.startswith("|")]
COLUMNS = [cell.strip() for cell in LINES[0].strip("|").split("|")]
ROWS = [
    dict(zip(COLUMNS, (cell.strip(" `") for cell in line.strip("|").split("|")), strict=True))
    for line in LINES
    if line.startswith(("| [", "| Python only"))
]
for row in ROWS:
    link = re.match(r"\[`([\w:]+).*`\]\((.*)\)", row["Call"])
    row["name"], row["link"] = link.groups() if link else (None, None)


def listed(column):
    return {row[column] for row in ROWS} - {""}


def declared(header):
    """The public functions of a header, with the namespaces that a user writes."""
    names, text = set(), header.read_text()
    outer = "cordic::" if header.parent.name == "cordic" else ""
    for part, prefix in zip(
        text.split("namespace hyperbolic {"), ("", "hyperbolic::"), strict=False
    ):
        declaration = r"^(?:\[\[nodiscard\]\][^(]*|constexpr void) (\w+)\("
        for name in re.findall(declaration, part, re.MULTILINE):
            names.add(outer + prefix + name)
    return names


def test_every_scalar_call_is_listed_with_its_header():
    headers = {*HEADERS.glob("*.hpp"), *HEADERS.glob("cordic/*.hpp")} - {HEADERS / "checked.hpp"}
    found = {(name, str(h.relative_to(HEADERS))) for h in headers for name in declared(h)}
    assert found == {(row["name"], row["Header"]) for row in ROWS if row["name"]}


def test_arrays():
    text = (HEADERS / "batch/calls.inl").read_text()
    found = {*re.findall(r"^KEPLER_ALWAYS_INLINE status (\w+)\(", text, re.MULTILINE)}
    found |= {*re.findall(r"^KEPLER_(?:CONVERSION|PARTIALS)\((\w+)", text, re.MULTILINE)}
    found |= {f"to_{kind}" for kind in re.findall(r"^KEPLER_ELEMENTS\((\w+)", text, re.MULTILINE)}
    methods = (HEADERS / "cordic/batch.hpp").read_text()
    for name, curve in re.findall(r"^KEPLER_DECLARE\((\w+), (\w+)", methods, re.MULTILINE):
        found.add(f"cordic::{name}" if curve == "circle" else f"cordic::hyperbolic::{name}")
    assert found == {row["name"] for row in ROWS if row["Arrays"] == "yes"}


def test_c_and_the_conformance_table():
    assert listed("C") == {*re.findall(r"(kepler_\w+)_n\(", (HEADERS / "kepler.h").read_text())}
    table = (ROOT / "tests/conformance/calls.inl").read_text()
    rows = re.findall(r"^KEPLER_ROW\((\w+), (\w+)", table, re.MULTILINE)
    assert {(f"kepler_{c}", name) for c, name in rows} == {
        (row["C"], row["name"]) for row in ROWS if row["C"]
    }


def test_numpy_and_numba():
    assert listed("NumPy") == {*UFUNCS, "jacobian"}
    # test_numba.py runs each of these.
    assert {row["NumPy"] for row in ROWS if row["numba"] == "yes"} == set(UFUNCS)


def test_links():
    for row in ROWS:
        if row["link"]:
            page, anchor = row["link"].split("#")
            headings = re.findall(r"^#+ (.*)", (ROOT / "docs" / page).read_text(), re.MULTILINE)
            assert anchor in {re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings}


def test_jax():
    if np.lib.NumpyVersion(np.__version__) < "2.0.0":
        pytest.skip("JAX needs NumPy 2")
    jax = pytest.importorskip("kepler_cordic.jax")
    found = {*jax.__all__, *(f"conjunction.{name}" for name in jax.conjunction.__all__)}
    assert found - {"conjunction"} == {row["NumPy"] for row in ROWS if row["JAX"] == "yes"}
