"""What the headers cost: seconds to compile, and bytes of flash on a Cortex-M.

An argument names the include folder of another checkout, which is timed in turn with this one.
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

BRIEF = "KEPLER_BENCH_BRIEF" in os.environ
ROOT = Path(__file__).resolve().parents[2]
ONE_CALL = str(ROOT / "bench/costs/one_call.cpp")
SOURCE = ["-std=c++20", f"-I{ROOT / 'include'}", ONE_CALL]
SANITIZERS = "-fsanitize=address,undefined"
NO_AVX512 = "-DKEPLER_CORDIC_NO_AVX512"

CALLS = [
    ("double", "eccentric_anomaly(M, e)"),
    ("double", "propagate({M, e, M, e, M, e}, M, e)"),
    ("std::span<double>", "batch::eccentric_anomaly(M, e, {.angle = M})"),
    ("std::span<kepler::cartesian<double>>", "batch::propagate(M, 1.0, 0.5, e)"),
]

CORES = {
    "M0": ["-mcpu=cortex-m0"],
    "M4F": ["-mcpu=cortex-m4", "-mfloat-abi=hard", "-mfpu=fpv4-sp-d16"],
    "M7 with double": ["-mcpu=cortex-m7", "-mfloat-abi=hard", "-mfpu=fpv5-d16"],
}

FLASHED = [
    ("double", "eccentric_anomaly(M, e)"),
    ("double", "hyperbolic_anomaly(M, e)"),
    ("double", "cr_eccentric_anomaly(M, e)"),
    ("double", "parabolic_anomaly(M)"),
    ("double", "true_anomaly(M, e)"),
    ("double", "state_at(kepler::conic<double>{M, e, M}, e)"),
    ("double", "propagate(kepler::cartesian<double>{M, e, M, e, M, e}, M, e)"),
    ("double", "lambert({M, e, M}, {e, M, e}, M, e, {0, 0, 1}, M)"),
    ("double", "cordic::two_sided(M, e)"),
    ("double", "cordic::one_sided(M, e)"),
    ("double", "cordic::newton_hybrid(M, e)"),
    ("double", "cordic::halley_hybrid(M, e)"),
    ("double", "cordic::arctan_radix(M, e)"),
    ("float", "cordic::halley_hybrid(M, e)"),
    ("std::int64_t", "cordic::shift_add(M, e)"),
    ("std::int32_t", "cordic::shift_add(M, e)"),
]


def seconds(command: list[str]) -> float:
    before = os.times()
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return sum(os.times()[2:4]) - sum(before[2:4])


def compile_seconds(command: list[str], includes: list[Path]) -> list[float]:
    """The compiler's own time with each include folder: the least of some runs."""

    def once(include: Path) -> float:
        return seconds([*command, "-std=c++20", f"-I{include}", "-c"])

    times = [[once(include) for include in includes]]
    while not BRIEF and len(times) < 3 and sum(map(sum, times)) < 60:
        times.append([once(include) for include in includes])
    return [min(runs) for runs in zip(*times, strict=True)]


def compiled(folder: Path) -> dict[str, list[str]]:
    """The source and the flags of each row."""
    example = folder / "example.cpp"
    snippets = [sys.executable, str(ROOT / "tests/docs/snippets.py")]
    example.write_bytes(subprocess.check_output([*snippets, "program", "first"]))
    rows = {}
    for real, call in CALLS:
        macros = [f"-DREAL={real}", f"-DCALL={call}", *(["-DBATCH"] if "batch" in call else [])]
        rows[call.split("(")[0]] = ["-O2", *macros, ONE_CALL]
    for flags in ("-O2", "-O2 -g", f"-O1 -g {SANITIZERS}", "-O0 -g", f"-O2 {NO_AVX512}"):
        rows[f"README, {flags}"] = [*flags.split(), str(example)]
    for flags in ("-O0 -g", "-O2 -g", f"-O1 -g {SANITIZERS}"):
        rows[f"linked, {flags}"] = [*flags.split(), "-DKEPLER_CORDIC_COMPILED", str(example)]
    return rows


def library_seconds(folder: Path) -> float:
    configure = ["cmake", "-S", str(ROOT), "-B", str(folder), "-DKEPLER_CORDIC_COMPILED=ON"]
    subprocess.run(configure, check=True, capture_output=True)
    return seconds(["cmake", "--build", str(folder)])


def flash_bytes(core: list[str], real: str, call: str, output: Path) -> int:
    """Of a program with nothing but the call, its tables, and the arithmetic that it pulls in."""
    flags = ["-Os", "-mthumb", "-fno-exceptions", "-fno-rtti", "-fno-math-errno"]
    sections = ["-ffunction-sections", "-fdata-sections", "-Wl,--gc-sections,--entry=solve"]
    macros = [f"-DREAL={real}", f"-DCALL={call}"]
    subprocess.run(
        ["arm-none-eabi-g++", *core, *flags, *sections, *macros, *SOURCE]
        + ["-nostartfiles", "--specs=nano.specs", "-o", str(output)],
        check=True,
    )
    table = subprocess.check_output(["arm-none-eabi-size", output], text=True)
    text, data = table.splitlines()[1].split()[:2]
    return int(text) + int(data)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder) / "output"
        includes = [ROOT / "include", *map(Path, sys.argv[1:])]
        rows = list(compiled(Path(folder)).items())
        for compiler in ("g++", "clang++"):
            for name, flags in rows[:: 8 if BRIEF else 1]:
                folders = includes[:1] if name.startswith("linked") else includes
                times = compile_seconds([compiler, *flags, "-o", str(output)], folders)
                print(f"{compiler:8}{name:44}" + "".join(f"{t:8.2f} s" for t in times), flush=True)
        if not BRIEF:
            print(f"{'kepler::compiled itself':52}{library_seconds(Path(folder) / 'build'):8.2f} s")
        print(f"\n{'bytes of flash':40}" + "".join(f"{core:>16}" for core in CORES))
        for real, call in FLASHED[:: 6 if BRIEF else 1]:
            sizes = (flash_bytes(core, real, call, output) for core in CORES.values())
            print(f"{call.split('(')[0]:26}{real:14}" + "".join(f"{size:16}" for size in sizes))


if __name__ == "__main__":
    main()
