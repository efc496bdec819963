"""The code blocks of the README and the manual.

snippets.py show NAME     prints the block that follows <!-- snippet: NAME -->
snippets.py program NAME  prints it as a whole C++ program
snippets.py run           compiles and runs every C++ block
snippets.py python        runs every Python block, in this interpreter's environment
"""

import os
import re
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BLOCK = re.compile(r"(?:<!-- snippet: (\S+) -->\n)?^```(\w+)\n(.*?)^```$", re.DOTALL | re.MULTILINE)
FLAGS = ["-std=c++20", "-Wall", "-Wextra", "-Wpedantic", "-Wconversion", "-Wshadow", "-Werror"]


@dataclass
class Block:
    page: Path
    name: str
    language: str
    text: str


def blocks() -> list[Block]:
    pages = [ROOT / "README.md", ROOT / "python/README.md", *sorted((ROOT / "docs").glob("*.md"))]
    return [Block(page, *found) for page in pages for found in BLOCK.findall(page.read_text())]


def as_program(text: str) -> str:
    """A block without a main() is a function's body, after its includes."""
    if "int main(" in text:
        return text
    lines = text.splitlines(keepends=True)
    includes = "".join(line for line in lines if line.startswith("#include"))
    body = "".join(line for line in lines if not line.startswith("#include"))
    return f"{includes}int main() {{\n{body}}}\n"


def command_for(block: Block, folder: Path) -> list[str | Path]:
    if block.language == "python":
        return [sys.executable, "-c", block.text]
    source, program = folder / "snippet.cpp", folder / "snippet"
    source.write_text(as_program(block.text))
    compiler = os.environ.get("CXX", "c++")
    options = [*FLAGS, "-Wno-unused", "-isystem/usr/include/eigen3", f"-I{ROOT / 'include'}"]
    subprocess.run([compiler, *options, source, "-o", program], check=True)
    return [program]


def run(block: Block, folder: Path) -> None:
    """What a block says after `// prints` or `# prints` must be in its output."""
    output = subprocess.check_output(command_for(block, folder), text=True)
    for promised in re.findall(r"(?://|#) prints (.*)", block.text):
        if promised not in output:
            sys.exit(f"{block.page.name}: promised {promised!r}, printed {output!r}")


def main() -> None:
    match sys.argv[1:]:
        case ["show" | "program" as kind, name]:
            (block,) = (block for block in blocks() if block.name == name)
            print(block.text if kind == "show" else as_program(block.text), end="")
        case ["run" | "python" as kind]:
            language = "cpp" if kind == "run" else kind
            programs = [block for block in blocks() if block.language == language]
            # tests/package/run has the library that the others need.
            programs = [block for block in programs if "<kepler/kepler.h>" not in block.text]
            with tempfile.TemporaryDirectory() as folder:
                for block in programs:
                    run(block, Path(folder))
            print(f"{len(programs)} snippets ran")
            sys.exit(0 if programs else 1)
        case _:
            sys.exit(__doc__)


if __name__ == "__main__":
    main()
