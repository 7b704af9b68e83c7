"""A throw-away Ceph cluster on 127.0.0.1: a monitor, a manager and some OSDs, with no authentication."""

import json
import shutil
import socket
import subprocess
import time
import uuid
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

import rados

CONF = """\
[global]
fsid = {fsid}
mon_host = [{address}]
public_addr = 127.0.0.1
cluster_addr = 127.0.0.1
ms_bind_msgr1 = false
auth_cluster_required = none
auth_service_required = none
auth_client_required = none
run_dir = {folder}
crash_dir = {folder}
admin_socket = {folder}/$name.asok
keyring = {folder}/keyring
log_file = {folder}/$name.log
mon_cluster_log_file = {folder}/cluster.log
osd_pool_default_pg_autoscale_mode = off
osd_crush_chooseleaf_type = 0
mon_data_avail_crit = 1
mgr_stats_period = 1
mgr_tick_period = 1
paxos_propose_interval = 0.05
ms_async_op_threads = 1
[client]
admin_socket =
client_mount_timeout = 120
rados_mon_op_timeout = 120
rados_osd_op_timeout = 300
[mon]
mon_data = {folder}/mon.a
public_addr = {address}
[mgr]
mgr_data = {folder}/mgr.x
# No Python modules, so no telemetry and no web server.
mgr_module_path = {folder}/mgr.x
[osd]
osd_data = {folder}/osd.$id
bluestore_block_size = 4294967296
bluestore_cache_autotune = false
bluestore_cache_size = 33554432
bluestore_debug_inject_read_err = true
osd_op_num_shards = 1
osd_op_num_threads_per_shard = 2
osd_max_backfills = 16
osd_max_scrubs = 16
osd_scrub_backoff_ratio = 0
osd_recovery_sleep_hdd = 0
osd_class_update_on_start = false
"""


class Failed(Exception):
    """Something that a test requires does not hold."""


def require(holds: object, complaint: str) -> None:
    if not holds:
        raise Failed(complaint)


class Cluster:
    """Each daemon loads its plugins from a folder of its own choosing."""

    def __init__(self, folder: Path, osds: int) -> None:
        self.folder = folder
        self.osds = range(osds)
        self.conf = folder / "ceph.conf"
        self.daemons: dict[str, subprocess.Popen[bytes]] = {}
        self.plugins: dict[str, Path] = {}
        self.uuids = [str(uuid.uuid4()) for _ in self.osds]
        self.client: Any = None

    def create(self, plugins: Path) -> None:
        with socket.socket() as probe:
            probe.bind(("127.0.0.1", 0))
            address = f"v2:127.0.0.1:{probe.getsockname()[1]}"
        fsid, monmap = str(uuid.uuid4()), str(self.folder / "monmap")
        (self.folder / "mgr.x").mkdir(parents=True)
        (self.folder / "keyring").touch()
        self.conf.write_text(CONF.format(fsid=fsid, address=address, folder=self.folder))
        make_map = ["monmaptool", "--create", "--fsid", fsid, "--addv", "a", f"[{address}]", monmap]
        subprocess.run(make_map, check=True, capture_output=True)
        self.plugins = dict.fromkeys(["mon.a", "mgr.x", *names(self.osds)], plugins)
        require(self.spawn("mon.a", "--mkfs", "--monmap", monmap).wait() == 0, "no monitor")
        self.daemons["mon.a"] = self.spawn("mon.a", "-f")
        self.client = rados.Rados(conffile=str(self.conf))
        self.client.connect()
        self.daemons["mgr.x"] = self.spawn("mgr.x", "-f")
        for osd in self.osds:
            self.command("osd new", uuid=self.uuids[osd], id=osd)
        self.format(self.osds)
        self.start(self.osds)

    def close(self) -> None:
        for daemon in self.daemons.values():
            daemon.kill()
            daemon.wait()

    def spawn(self, name: str, *arguments: str) -> "subprocess.Popen[bytes]":
        kind, number = name.split(".")
        line = [f"ceph-{kind}", "-c", str(self.conf), "-i", number, *arguments]
        line.append(f"--erasure_code_dir={self.plugins[name]}")
        with (self.folder / f"{name}.out").open("ab") as out:
            return subprocess.Popen(line, stdin=subprocess.DEVNULL, stdout=out, stderr=out)

    def halt(self, daemons: list[str]) -> None:
        self.check_alive()
        for name in daemons:
            self.daemons[name].terminate()
        for name in daemons:
            self.daemons[name].wait(120)
            del self.daemons[name]

    def check_alive(self) -> None:
        for name, daemon in self.daemons.items():
            require(daemon.poll() is None, f"{name} died")

    def until(self, what: str, holds: Callable[[], object]) -> None:
        end = time.monotonic() + 600
        while not holds():
            self.check_alive()
            require(time.monotonic() < end, f"timed out before {what}")
            time.sleep(0.2)

    def try_command(self, prefix: str, **arguments: object) -> tuple[int, bytes, str]:
        """The monitor's status, its output, and its message."""
        line = json.dumps({"prefix": prefix, "format": "json", **arguments})
        status, output, message = self.client.mon_command(line, b"")
        return status, output, message

    def command(self, prefix: str, **arguments: object) -> Any:
        status, output, message = self.try_command(prefix, **arguments)
        require(status == 0, f"{prefix} {arguments}: {message}")
        return json.loads(output) if output.strip() else message

    def tell(self, osd: int, prefix: str, **arguments: object) -> None:
        status, _, message = self.client.osd_command(
            osd, json.dumps({"prefix": prefix, **arguments}), b""
        )
        require(status == 0, f"{prefix} on osd.{osd}: {message}")

    def up(self) -> set[int]:
        return {osd["osd"] for osd in self.command("osd dump")["osds"] if osd["up"]}

    def format(self, osds: Iterable[int]) -> None:
        jobs = []
        for osd in osds:
            shutil.rmtree(self.folder / f"osd.{osd}", ignore_errors=True)
            (self.folder / f"osd.{osd}").mkdir()
            jobs.append(self.spawn(f"osd.{osd}", "--mkfs", "--osd-uuid", self.uuids[osd]))
        require({job.wait() for job in jobs} == {0}, "an OSD could not be formatted")

    def start(self, osds: Iterable[int]) -> None:
        osds = set(osds)
        for name in names(osds):
            self.daemons[name] = self.spawn(name, "-f")
        self.until("the OSDs were up", lambda: osds <= self.up())

    def stop(self, osds: Iterable[int]) -> None:
        osds = set(osds)
        self.halt(names(osds))
        self.command("osd down", ids=[str(osd) for osd in osds])
        self.until("the OSDs were down", lambda: not osds & self.up())

    def wipe(self, osds: list[int]) -> None:
        """Gives these OSDs empty disks, and waits for their shards to be recovered."""
        self.stop(osds)
        self.format(osds)
        self.start(osds)
        self.settle()

    def switch_monitor(self, plugins: Path) -> None:
        self.halt(["mon.a"])
        self.plugins["mon.a"] = plugins
        self.daemons["mon.a"] = self.spawn("mon.a", "-f")

    def switch(self, osds: Iterable[int], plugins: Path) -> None:
        osds = list(osds)
        self.stop(osds)
        self.plugins.update(dict.fromkeys(names(osds), plugins))
        self.start(osds)
        self.settle()

    def loaded(self, osd: int) -> set[str]:
        """The plugin files that an OSD has mapped, once links are followed."""
        maps = Path(f"/proc/{self.daemons[f'osd.{osd}'].pid}/maps").read_text().splitlines()
        return {Path(line).name for line in maps if "/libec_" in line}

    def groups(self) -> dict[str, str]:
        """Each pool's one placement group."""
        return {
            pool["pool_name"]: f"{pool['pool']}.0" for pool in self.command("osd dump")["pools"]
        }

    def query(self, group: str) -> Any:
        """Asks the group itself, since the manager's figures lag."""
        line = json.dumps({"prefix": "query", "pgid": group, "format": "json"})
        replies = []

        def is_answered() -> bool:
            self.client.wait_for_latest_osdmap()
            replies.append(self.client.pg_command(group, line, b""))
            return bool(replies[-1][0] == 0)

        self.until(f"group {group} answered", is_answered)
        return json.loads(replies[-1][1])

    def settle(self) -> None:
        epoch = self.command("osd dump")["epoch"]

        def is_clean(group: str) -> bool:
            reply = self.query(group)
            return bool(reply["state"] == "active+clean" and reply["epoch"] >= epoch)

        self.until("recovery ended", lambda: all(map(is_clean, self.groups().values())))

    def deep_scrub(self) -> None:
        """Has every OSD compare each of its shards with the checksum taken when it was written."""

        def stats(group: str) -> Any:
            return self.query(group)["info"]["stats"]

        def is_ordered(group: str) -> bool:
            line = json.dumps({"prefix": "pg deep-scrub", "pgid": group})
            return bool(self.client.mgr_command(line, b"")[0] == 0)

        before = {group: stats(group)["last_deep_scrub_stamp"] for group in self.groups().values()}
        waiting = list(before)

        def all_ordered() -> bool:
            waiting[:] = [group for group in waiting if not is_ordered(group)]
            return not waiting

        self.until("the scrubs were ordered", all_ordered)
        self.until(
            "the scrubs ended",
            lambda: all(
                stats(group)["last_deep_scrub_stamp"] != old for group, old in before.items()
            ),
        )
        for group in before:
            require(stats(group)["stat_sum"]["num_scrub_errors"] == 0, f"scrub errors in {group}")


def names(osds: Iterable[int]) -> list[str]:
    return [f"osd.{osd}" for osd in osds]
