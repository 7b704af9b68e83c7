"""Swift's encoder writes the same fragments on the stand-in as on ISA-L, and each reads the other's.

Usage: against_pyeclib.py PREFIX, where the stand-in is installed.
"""

import itertools
import os
import pickle
import random
import subprocess
import sys
from pathlib import Path

from pyeclib.ec_iface import ECDriver

# The kind of code, k and m, and the object's size.
Case = tuple[str, tuple[int, int], int]
# The fragments of each case.
Stripes = list[list[bytes]]

CASES: list[Case] = list(
    itertools.product(
        ["isa_l_rs_vand", "isa_l_rs_cauchy"],
        [(2, 1), (4, 2), (8, 3), (10, 4)],
        [1, 777, 65_536, 1_000_003],
    )
) + [("isa_l_rs_cauchy", (20, 12), 100_000)]


def require(holds: object, complaint: str) -> None:
    if not holds:
        sys.exit(f"FAILED: {complaint}")


def prepare(case: Case) -> tuple[ECDriver, bytes, random.Random]:
    kind, (k, m), size = case
    generator = random.Random(str(case))
    return ECDriver(ec_type=kind, k=k, m=m), generator.randbytes(size), generator


def write(_: Stripes) -> Stripes:
    return [driver.encode(data) for driver, data, _ in map(prepare, CASES)]


def read(stripes: Stripes) -> Stripes:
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
    return stripes


def run_step(step: str, prefix: str) -> None:
    """In a process of its own, since a process resolves the library's name once."""
    held = prepare(CASES[0])  # The library is unloaded when its last driver goes.
    result = {"write": write, "read": read}[step](pickle.load(sys.stdin.buffer))
    check = [f"{prefix}/bin/gfec-isal-check", str(os.getpid())]
    status = subprocess.run(check, stdout=subprocess.DEVNULL, check=False).returncode
    del held
    pickle.dump((result, status), sys.stdout.buffer)


def on(prefix: Path, stand_in: bool, step: str, stripes: Stripes) -> Stripes:
    """Runs a step on the stand-in, or else on the system's ISA-L."""
    environment = {name: value for name, value in os.environ.items() if not name.startswith("LD_")}
    if stand_in:
        environment["LD_LIBRARY_PATH"] = str(prefix / "lib/gfec-isal")
    command = [sys.executable, __file__, "--step", step, str(prefix)]
    output = subprocess.check_output(command, env=environment, input=pickle.dumps(stripes))
    result, status = pickle.loads(output)
    require(status == (0 if stand_in else 1), f"the check of who codes gave {status}")
    return list(result)


def compare(prefix: Path) -> None:
    ours, theirs = on(prefix, True, "write", []), on(prefix, False, "write", [])
    for case, our_fragments, their_fragments in zip(CASES, ours, theirs, strict=True):
        require(our_fragments == their_fragments, f"the fragments of {case} differ")
    on(prefix, True, "read", theirs)
    on(prefix, False, "read", ours)
    print(f"pyeclib writes the same fragments on both in {len(CASES)} cases, and each reads the other's")


if sys.argv[1] == "--step":
    run_step(*sys.argv[2:])
else:
    compare(Path(sys.argv[1]).resolve())
