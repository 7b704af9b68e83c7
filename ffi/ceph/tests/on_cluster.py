"""Tests the plugin in a real Ceph cluster, and counts what recovery sends and reads.

BESIDE is a folder with gfec beside Ceph's plugins, and REPLACED one with gfec under their names too.
"""

import argparse
import random
import re
import shutil
import signal
import sys
import tempfile
import time
from dataclasses import dataclass, replace
from pathlib import Path

from cluster import Cluster, Failed, require

MIB = 1 << 20


@dataclass(frozen=True)
class Trial:
    osds: int
    # Every pool survives the loss of this many OSDs.
    losses: int
    # Pools that Ceph's own plugins make and write first. Recovery is compared with that of "jerasure".
    existing: dict[str, str]
    new: dict[str, str]
    # The most that recovery may send and read, as a share of jerasure's.
    shares: dict[str, float]
    sizes: tuple[int, ...] = (0, 1, 4096, 65_537, 3_333_333, 64 * MIB)
    # Whether to go on to OSDs with different plugins, and to a helper that fails.
    is_thorough: bool = True


NARROW = Trial(
    osds=8,
    losses=2,
    existing={
        "jerasure": "plugin=jerasure technique=reed_sol_van k=4 m=2 stripe_unit=64K",
        "isa": "plugin=isa k=5 m=3",
        "isa-cauchy-overwrites": "plugin=isa technique=cauchy k=4 m=2",
        "clay": "plugin=clay k=4 m=2 stripe_unit=64K",
        "lrc": "plugin=lrc k=4 m=2 l=3",
        "shec": "plugin=shec k=4 m=3 c=2",
    },
    new={
        "gfec-clay-overwrites": "plugin=gfec technique=clay k=4 m=2 stripe_unit=64K",
        "gfec-whole": "plugin=gfec technique=clay k=4 m=2 repair=whole",
        "gfec-lrc": "plugin=gfec technique=lrc k=4 l=2 g=1",
        "gfec-rdp": "plugin=gfec technique=rdp k=4 stripe_unit=64K",
        "gfec-xcode-overwrites": "plugin=gfec technique=xcode p=7 stripe_unit=28K",
    },
    shares={"clay": 0.7, "gfec-clay-overwrites": 0.7},
)
WIDE = Trial(
    osds=14,
    losses=4,
    existing={
        "jerasure": "plugin=jerasure technique=reed_sol_van k=10 m=4 stripe_unit=1M",
        "clay": "plugin=clay k=10 m=4 stripe_unit=1M",
    },
    new={
        "gfec-clay": "plugin=gfec technique=clay k=10 m=4 stripe_unit=1M",
        "gfec-compound": "plugin=gfec technique=compound k=10 m=4 stripe_unit=1M",
        "gfec-less": "plugin=gfec technique=less k=10 m=4 stripe_unit=1M",
        "gfec-piggyback": "plugin=gfec technique=piggyback k=10 m=4 stripe_unit=1M",
    },
    shares={"clay": 0.36, "gfec-clay": 0.36},
)
SHORT = replace(NARROW, sizes=(0, 1, 65_537, MIB + 1), is_thorough=False)

# From the logs of the messenger and of BlueStore: a pool's number, and bytes.
SENT = re.compile(r"<== .*MOSDECSubOpReadReply\((\d+)\..*?==== (\d+)\+\d+\+(\d+)")
READ = re.compile(r" read (\d+)\.0s\d+_head .* 0x\w+~\w+ = (\d+)")


class Test:
    def __init__(self, cluster: Cluster, trial: Trial) -> None:
        self.cluster, self.trial = cluster, trial
        self.objects: dict[str, dict[str, bytes]] = {}
        self.draws = random.Random(1)
        self.began = time.monotonic()

    def say(self, what: str) -> None:
        print(f"[{time.monotonic() - self.began:3.0f}s] {what}", flush=True)

    def set_profile(self, name: str, profile: str) -> tuple[int, str]:
        keys = [*profile.split(), "crush-failure-domain=osd"]
        status, _, said = self.cluster.try_command(
            "osd erasure-code-profile set", name=name, profile=keys
        )
        return status, said

    def add_pools(self, profiles: dict[str, str]) -> None:
        command = self.cluster.command
        for pool, profile in profiles.items():
            status, said = self.set_profile(pool, profile)
            require(status == 0, f"{profile}: {said}")
            command(
                "osd pool create",
                pool=pool,
                pg_num=1,
                pool_type="erasure",
                erasure_code_profile=pool,
            )
            # Serve reads with no shard to spare.
            k = command("osd erasure-code-profile get", name=pool)["k"]
            command("osd pool set", pool=pool, var="min_size", val=k)
            self.objects[pool] = {}
        self.cluster.settle()
        for pool in profiles:
            if pool.endswith("overwrites"):
                command("osd pool set", pool=pool, var="allow_ec_overwrites", val="true")
        self.cluster.settle()

    def write(self, prefix: str, sizes: tuple[int, ...], pools: list[str]) -> None:
        for size in sizes:
            data = self.draws.randbytes(size)
            for pool in pools:
                with self.cluster.client.open_ioctx(pool) as io:
                    io.write_full(f"{prefix}-{size}", data)
                self.objects[pool][f"{prefix}-{size}"] = data

    def overwrite(self) -> None:
        """Replaces an object of each pool, and where the pool allows it, part of every other."""
        self.write("first", (65_537,), list(self.objects))
        for pool in (pool for pool in self.objects if pool.endswith("overwrites")):
            with self.cluster.client.open_ioctx(pool) as io:
                for name, old in self.objects[pool].items():
                    offset, patch = self.draws.randint(0, len(old)), self.draws.randbytes(70_001)
                    io.write(name, patch, offset)
                    self.objects[pool][name] = old[:offset] + patch + old[offset + len(patch) :]

    def compare(self) -> None:
        for pool, objects in self.objects.items():
            with self.cluster.client.open_ioctx(pool) as io:
                for name, data in objects.items():
                    require(io.read(name, len(data) + 1) == data, f"{name} in {pool} has changed")

    def acting(self, pool: str) -> list[int]:
        """The OSDs in the order of their shards."""
        return list(self.cluster.query(self.cluster.groups()[pool])["acting"])

    def read_with_osds_down(self, spared: list[int]) -> None:
        """The `spared` OSDs stay up, so that what they hold is needed."""
        down = self.draws.sample(
            [osd for osd in self.cluster.osds if osd not in spared], self.trial.losses
        )
        self.say(f"reading with OSDs {down} down")
        self.cluster.stop(down)
        self.compare()
        self.cluster.start(down)
        self.cluster.settle()

    def wipe_and_check(self, osds: list[int]) -> None:
        self.say(f"wiping OSDs {osds}, then scrubbing")
        self.cluster.wipe(osds)
        self.cluster.deep_scrub()
        self.compare()

    def count_recovery(self) -> None:
        """Wipes an OSD that is no pool's primary, since a primary's own shard is not sent."""
        cluster, compared = self.cluster, ["jerasure", *self.trial.shares]
        victim = min(set.intersection(*(set(self.acting(pool)[1:]) for pool in compared)))
        self.say(f"wiping OSD {victim}, and counting")
        shards = {pool: self.acting(pool) for pool in self.objects}
        logs = {cluster.folder / f"osd.{osd}.log": 0 for osd in cluster.osds}
        logs = {log: log.stat().st_size for log in logs}
        others = [osd for osd in cluster.osds if osd != victim]
        for ms, store in [("1", "10"), ("0", "1")]:
            for osd in others:
                cluster.tell(
                    osd, "injectargs", injected_args=[f"--debug_ms={ms} --debug_bluestore={store}"]
                )
                cluster.tell(osd, "log flush")
            if ms == "1":
                cluster.wipe([victim])

        pools = {group.removesuffix(".0"): pool for pool, group in cluster.groups().items()}
        sent, read = dict.fromkeys(shards, 0), dict.fromkeys(shards, 0)
        for log, start in logs.items():
            text = log.read_bytes()[start:].decode(errors="replace")
            for number, front, data in SENT.findall(text):
                sent[pools[number]] += int(front) + int(data)
            for number, count in READ.findall(text):
                read[pools[number]] += int(count)
        for pool, acting in shards.items():
            if victim in acting[1:]:
                figures = f"sent {sent[pool] / MIB:7.2f} MiB, read {read[pool] / MIB:7.2f} MiB"
                print(f"       {pool:22} shard {acting.index(victim):2}: {figures}")
        for pool, most in self.trial.shares.items():
            for what, counts in [("sent", sent), ("read", read)]:
                require(
                    counts[pool] > 0 and counts["jerasure"] > 0, f"no bytes were seen to be {what}"
                )
                share = counts[pool] / counts["jerasure"]
                print(f"       {pool} {what} {share:.3f} of jerasure's")
                require(share <= most, f"{pool} {what} more than {most} of jerasure's")

    def recover_past_a_failing_helper(self, pool: str) -> None:
        _, helper, victim, *_ = self.acting(pool)
        self.say(f"wiping OSD {victim} while OSD {helper} cannot read {pool}")
        for name in self.objects[pool]:
            self.cluster.tell(helper, "injectdataerr", pool=pool, objname=name, shardid=1)
        self.cluster.wipe([victim])
        log = (self.cluster.folder / "cluster.log").read_text()
        require("Error -5 reading object" in log, "the helper did not fail")
        # A restart forgets the faults.
        self.cluster.switch([helper], self.cluster.plugins[f"osd.{helper}"])

    def check_profiles(self) -> None:
        for pool, profile in self.trial.existing.items():
            status, said = self.set_profile(pool, profile)
            require(status == 0, f"the monitor no longer takes the profile of {pool}: {said}")
        for profile, is_refused, expected in [
            ("plugin=jerasure technique=cauchy_good k=4 m=2", True, "does not have the bytes"),
            ("plugin=gfec technique=pm-mbr k=4 m=2", True, "Ceph cannot carry"),
            ("plugin=gfec technique=clay k=10 m=4", False, "stripe_unit=1024K"),
        ]:
            status, said = self.set_profile("unused", profile)
            require((status != 0) == is_refused and expected in said, f"{profile}: {status} {said}")

    def check_who_codes(self, replaced: list[int]) -> None:
        for osd in self.cluster.osds:
            theirs = self.cluster.loaded(osd) & {
                f"libec_{name}.so" for name in ("jerasure", "isa", "clay")
            }
            require(bool(theirs) == (osd not in replaced), f"osd.{osd} has loaded {theirs}")

    def run(self, beside: Path, replaced: Path) -> None:
        cluster, trial = self.cluster, self.trial
        everyone, small = list(cluster.osds), trial.sizes[:-1]
        self.say(f"starting {trial.osds} OSDs, and writing with Ceph's plugins")
        cluster.create(beside)
        self.add_pools(trial.existing)
        self.write("first", trial.sizes, list(trial.existing))
        self.check_who_codes([])

        self.say("switching to gfec, and writing with it")
        cluster.switch_monitor(replaced)
        self.check_profiles()
        cluster.switch(everyone, replaced)
        self.check_who_codes(everyone)
        self.add_pools(trial.new)
        self.write("first", trial.sizes, list(trial.new))
        self.count_recovery()
        self.write("second", trial.sizes[-2:], list(trial.existing))
        self.overwrite()
        if trial.is_thorough and "gfec-whole" in trial.new:
            self.recover_past_a_failing_helper("gfec-whole")
        wiped = self.draws.sample(everyone, trial.losses)
        self.wipe_and_check(wiped)
        self.read_with_osds_down(spared=wiped)

        back = everyone
        if trial.is_thorough:
            self.say("switching every other OSD back")
            cluster.switch(everyone[::2], beside)
            back = everyone[1::2]
            self.check_who_codes(back)
            self.write("mixed", small, list(self.objects))
            self.overwrite()
            self.wipe_and_check(self.draws.sample(everyone, trial.losses))

        self.say("switching back to Ceph's plugins")
        cluster.switch_monitor(beside)
        cluster.switch(back, beside)
        self.check_who_codes([])
        self.wipe_and_check([self.draws.choice(everyone)])
        if trial.is_thorough:
            self.read_with_osds_down(spared=wiped)
        cluster.check_alive()
        self.say("passed")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("beside", type=Path)
    parser.add_argument("replaced", type=Path)
    parser.add_argument("--full", action="store_true", help="10+4 as well, and objects of 64 MiB")
    arguments = parser.parse_args()
    # So that the daemons are stopped then too.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit("terminated"))
    for trial in [NARROW, WIDE] if arguments.full else [SHORT]:
        folder = Path(tempfile.mkdtemp(prefix="gfec-ceph-"))
        cluster = Cluster(folder, trial.osds)
        try:
            Test(cluster, trial).run(arguments.beside.resolve(), arguments.replaced.resolve())
        except Failed as failure:
            sys.exit(f"FAILED: {failure}; the logs are in {folder}")
        finally:
            cluster.close()
        shutil.rmtree(folder)


if __name__ == "__main__":
    main()
