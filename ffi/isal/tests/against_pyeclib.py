"""Swift's encoder writes the same fragments on the stand-in as on ISA-L, and each reads the other's.

Usage: against_pyeclib.py FOLDER, where FOLDER/libisal.so.2 is the stand-in.
"""

import itertools
import os
import pickle
import random
import subprocess
import sys
from pathlib import Path

from pyeclib.ec_iface import ECDriver

CASES = list(
    itertools.product(
        ["isa_l_rs_vand", "isa_l_rs_cauchy"],
        [(2, 1), (4, 2), (8, 3), (10, 4)],
        [1, 777, 65_536, 1_000_003],
    )
) + [("isa_l_rs_cauchy", (20, 12), 100_000)]


def require(holds, complaint):
    if not holds:
        sys.exit(f"FAILED: {complaint}")


def prepare(case):
    kind, (k, m), size = case
    generator = random.Random(str(case))
    return ECDriver(ec_type=kind, k=k, m=m), generator.randbytes(size), generator


def write(_):
    return [driver.encode(data) for driver, data, _ in map(prepare, CASES)]


def read(stripes):
    """Decodes and rebuilds without the first m fragments, and without random sets of them."""
    for case, fragments in zip(CASES, stripes, strict=True):
        driver, data, generator = prepare(case)
        k, m = case[1]
        patterns = [generator.sample(range(k + m), count) for count in range(1, m + 1)]
        for lost in [list(range(m)), *map(sorted, patterns)]:
            left = [fragment for index, fragment in enumerate(fragments) if index not in lost]
            decoded = driver.decode(left, force_metadata_checks=True)
            require(decoded == data, f"decoding {case} without {lost}")
            rebuilt = driver.reconstruct(left, list(lost))
            require(rebuilt == [fragments[index] for index in lost], f"rebuilding {lost} of {case}")


def run_step(step):
    """In a process of its own, since a process resolves the library's name once."""
    held = prepare(CASES[0])  # The library is unloaded when its last driver goes.
    result = {"write": write, "read": read}[step](pickle.load(sys.stdin.buffer))
    lines = Path("/proc/self/maps").read_text().splitlines()
    loaded = {Path(line[line.index("/"):]) for line in lines if "isal.so" in line}
    del held
    pickle.dump((result, loaded), sys.stdout.buffer)


def on(folder, step, stripes=None):
    """Runs a step on the stand-in in `folder`, or on the system's ISA-L if that is None."""
    environment = {name: value for name, value in os.environ.items() if not name.startswith("LD_")}
    if folder:
        environment["LD_LIBRARY_PATH"] = str(folder)
    command = [sys.executable, __file__, "--step", step]
    output = subprocess.check_output(command, env=environment, input=pickle.dumps(stripes))
    result, loaded = pickle.loads(output)
    expected = "libgfec_isal.so" if folder else "libisal.so.2"
    require([path.name[: len(expected)] for path in loaded] == [expected], f"loaded {loaded}")
    return result


def compare(folder):
    ours, theirs = on(folder, "write"), on(None, "write")
    for case, our_fragments, their_fragments in zip(CASES, ours, theirs, strict=True):
        require(our_fragments == their_fragments, f"the fragments of {case} differ")
    on(folder, "read", theirs)
    on(None, "read", ours)
    print(f"pyeclib writes the same fragments on both in {len(CASES)} cases, and each reads the other's")


if sys.argv[1] == "--step":
    run_step(sys.argv[2])
else:
    compare(Path(sys.argv[1]).resolve())
