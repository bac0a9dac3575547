"""Builds the compiled core. The metadata is in pyproject.toml."""

import os
import platform
import re
import sys
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext
from setuptools.command.build_py import build_py

KERNELS = Path("cython_ext/orbpack_kernels")
# Cython repeats a function's attributes on its return variable, hence -Wno-attributes.
FLAGS = ["-O3", "-g0", "-fno-math-errno", "-fno-wrapv", "-Wno-attributes"]
# A build must run on any processor of its family and keep IEEE arithmetic, whatever CFLAGS or
# the interpreter's own flags say. The -m options that are spared choose no instructions.
FAST_MATH = r"-Ofast|-ffast-math|-ffinite-math-only|-funsafe-math-optimizations"
X86_EXTENSIONS = r"-m(?!32|64|x32|no-|abi|acos|cmodel|llvm|omit|tls|tune).*"
ON_X86 = platform.machine().lower() in ("x86_64", "amd64")
UNWANTED = re.compile(f"{FAST_MATH}|{X86_EXTENSIONS if ON_X86 else '-m(arch|cpu)=native'}")
if ON_X86 and sys.platform == "linux":
    FLAGS.append("-march=x86-64")  # some distributions' compilers default to a later level


class PortableExtensions(build_ext):
    def build_extensions(self):
        for name in ("compiler_so", "linker_so"):
            if command := getattr(self.compiler, name, None):
                setattr(self.compiler, name, [w for w in command if not UNWANTED.fullmatch(w)])
        self.parallel = self.parallel or os.cpu_count()  # an editable install drops the option
        super().build_extensions()


class PackagesWithExamples(build_py):
    """Copies `configs/` into the package for `orbpack init`. An editable install reads it there."""

    def run(self):
        super().run()
        if not self.editable_mode:
            folder = Path(self.build_lib, "orbpack_cli", "examples")
            self.mkpath(str(folder))
            for example in Path("configs").glob("*.yaml"):
                self.copy_file(str(example), str(folder))


extensions = [
    Extension(
        f"orbpack_kernels.{source.stem}",
        [str(source)],
        include_dirs=[str(KERNELS)],
        extra_compile_args=[] if sys.platform == "win32" else FLAGS,
    )
    for source in sorted(KERNELS.glob("*.pyx"))
]

setup(
    ext_modules=cythonize(
        extensions,
        build_dir="build/cython",
        include_path=["cython_ext"],
        compiler_directives={
            "language_level": 3,
            "boundscheck": False,
            "wraparound": False,
            "initializedcheck": False,
            "cdivision": True,
            "cpow": True,
            "auto_pickle": False,
        },
    ),
    cmdclass={"build_ext": PortableExtensions, "build_py": PackagesWithExamples},
)
