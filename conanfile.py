"""The Conan 2 recipe."""

import re
from pathlib import Path
from typing import Any

from conan import ConanFile
from conan.errors import ConanInvalidConfiguration
from conan.tools.build import valid_min_cppstd
from conan.tools.files import copy
from conan.tools.layout import basic_layout

required_conan_version = ">=2.0"


class KeplerCordicConan(ConanFile):
    name = "kepler-cordic"
    description = "Kepler's equation on every conic, right to the last bit"
    license = "MIT"
    topics = ("kepler-equation", "orbits", "astronomy", "simd", "header-only")
    package_type = "header-library"
    settings: Any = "os", "arch", "compiler", "build_type"
    exports_sources = "include/*", "cmake/parallel.cmake", "LICENSE"
    no_copy_source = True

    def set_version(self) -> None:
        header = Path(self.recipe_folder, "include/kepler/version.hpp").read_text()
        self.version = ".".join(re.findall(r"VERSION_(?:MAJOR|MINOR|PATCH) (\d+)", header))

    def layout(self) -> None:
        basic_layout(self)

    def package_id(self) -> None:
        self.info.clear()

    def validate(self) -> None:
        standard = self.settings.get_safe("compiler.cppstd")
        if standard and not valid_min_cppstd(self, 20):
            raise ConanInvalidConfiguration(
                f"{self.name} needs C++20, and the profile has compiler.cppstd={standard}. "
                "Pass -s compiler.cppstd=20."
            )

    def package(self) -> None:
        copy(self, "LICENSE", self.source_folder, Path(self.package_folder, "licenses"))
        copy(self, "include/*", self.source_folder, self.package_folder)
        copy(self, "cmake/*", self.source_folder, self.package_folder)

    def package_info(self) -> None:
        self.cpp_info.set_property("cmake_file_name", "kepler-cordic")
        self.cpp_info.set_property("cmake_target_name", "kepler::cordic")
        self.cpp_info.set_property("cmake_config_version_compat", "AnyNewerVersion")
        self.cpp_info.set_property("pkg_config_name", "kepler-cordic")
        # The module adds kepler::parallel, so that OpenMP's flag reaches only those who link it.
        self.cpp_info.set_property("cmake_build_modules", ["cmake/parallel.cmake"])
        self.cpp_info.bindirs = []
        self.cpp_info.libdirs = []
