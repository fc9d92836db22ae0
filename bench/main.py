"""Runs the named benchmarks, or all of them. Each is a module here with a run() that returns figures."""

import importlib
import os
import platform
import sys

BENCHMARKS = ["startup", "export", "adbc_drain", "sqlite_read", "postgres", "completion", "copying"]


def main(names: list[str]) -> None:
    for name in names:
        if name not in [*BENCHMARKS, "screenshot"]:
            raise SystemExit(f"no benchmark named {name}; there are: {', '.join(BENCHMARKS)}")
    print(f"{os.cpu_count()} cores, {platform.system()} {platform.machine()}; medians, Pintail / peer")
    for name in names or BENCHMARKS:
        for figure in importlib.import_module(name).run():
            print(figure, flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
