"""Runs the named benchmarks, or all of them. Each is a module here with a run() that gives figures."""

import argparse
import importlib
import os
import platform
import time

import fixtures
import measure

# A child's peak memory starts from its parent's, so those that make this process large come last.
BENCHMARKS = ["startup", "export", "adbc_drain", "sqlite_read", "postgres", "copying", "ide", "big_results", "completion"]
ONLY_BY_NAME = ["screenshot"]


def main() -> None:
    parser = argparse.ArgumentParser(prog="bench/run", description="Runs Pintail beside its peers and prints the ratios.")
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"Default: all of {', '.join(BENCHMARKS)}.")
    parser.add_argument("--patient", action="store_true", help="Give slow programs every round, and let ingestr finish.")
    arguments = parser.parse_args()
    for name in arguments.names:
        if name not in BENCHMARKS + ONLY_BY_NAME:
            parser.error(f"no benchmark named {name}; there are: {', '.join(BENCHMARKS)}")
    measure.patient = arguments.patient
    print(f"{os.cpu_count()} cores, {platform.system()} {platform.machine()}; medians, Pintail / peer")
    with fixtures.LIFETIME:
        for name in [name for name in BENCHMARKS + ONLY_BY_NAME if name in (arguments.names or BENCHMARKS)]:
            start = time.monotonic()
            os.sync()
            print(f"\n{name}", flush=True)
            for figure in importlib.import_module(name).run():
                print(f"  {figure}", flush=True)
            print(f"  ({time.monotonic() - start:.0f} s)", flush=True)


if __name__ == "__main__":
    main()
