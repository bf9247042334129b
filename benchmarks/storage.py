"""The benchmarks of what goes in and out of a job: commits to a distant store, and long lists."""

import hashlib
import json
import os
import random
import shutil
import subprocess
import time
from pathlib import Path

from baselines import launchers
from harness import EGX, ROOT, manifest, run

UNITS = 2000
SWEEP = ("sweep", "-d", "2", "--alpha", "90", "--max-generators", "3")


def unstarted(launcher: str, folder: Path) -> None:
    """Makes a run of this build with no unit done, and with a unit for nearly each hull."""
    run(launcher, *SWEEP, "--out", folder)
    stored = manifest(folder)
    shutil.rmtree(folder)
    (folder / "_work/commits").mkdir(parents=True)
    hulls = [[first, last] for first in range(45) for last in range(first + 1, 91 - first)]
    cuts = [{"vertices": hull, "others": []} for hull in hulls[1:UNITS]]
    plan = json.dumps({"units": UNITS, "cuts": cuts, "unit_size": 0}).encode()
    (folder / "plan.json").write_bytes(plan)
    del stored["totals"]
    stored.update(units=UNITS, complete=False,
                  files=[{"name": "plan.json", "bytes": len(plan), "sha256": hashlib.sha256(plan).hexdigest()}])
    (folder / "manifest.json").write_text(json.dumps(stored))


def commits(work: Path) -> None:
    """2,000 short units with 50 ms added to each request, beside the baseline; and then with a kill -9."""
    (work / "core-site.xml").write_text("<configuration><property><name>fs.slow.impl</name>"
                                        "<value>egx.benchmarks.SlowFileSystem</value></property></configuration>")
    os.environ.update(HADOOP_CONF_DIR=str(work), EGX_CLASSPATH=str(ROOT / "benchmarks/target/classes"))
    seconds = []
    for name, launcher in zip(("ours", "theirs"), launchers()):
        unstarted(launcher, work / name)
        seconds.append(run(launcher, *SWEEP, "--out", f"slow://{work}/{name}").wall)
    print(f"{UNITS} units: {seconds[0]:.0f} s against {seconds[1]:.0f} s, {seconds[1] / seconds[0]:.1f} times as fast")

    unstarted(EGX, work / "killed")
    command = [EGX, *SWEEP, "--out", f"slow://{work}/killed"]
    with subprocess.Popen(command, stderr=subprocess.DEVNULL) as process:
        while process.poll() is None and len(os.listdir(work / "killed/_work/commits")) < UNITS // 3:
            time.sleep(0.05)
        process.kill()
    assert not manifest(work / "killed")["complete"]
    run(*command)
    run(EGX, "verify", work / "killed")
    rows = "SELECT * EXCLUDE (run) FROM semigroups ORDER BY label"
    assert len({run(EGX, "query", work / name, rows, "--format", "csv").out for name in ("theirs", "killed")}) == 1
    print("after kill -9 the run went on, passed verify, and has the rows of the baseline")
    del os.environ["HADOOP_CONF_DIR"], os.environ["EGX_CLASSPATH"]


def batch(work: Path) -> None:
    """A million and ten million named curves, in a heap of 512 MB."""
    source, seconds = random.Random(1), []
    for count in (10 ** 6, 10 ** 7):
        path, out = work / f"{count}.jsonl", work / str(count)
        with path.open("w") as file:
            for number in range(count):
                generators = [[12 - k, k] for k in (0, *sorted(source.sample(range(1, 12), 3)), 12)]
                print(json.dumps({"name": f"curve {number}", "generators": generators}), file=file)
        timed = run(EGX, "batch", path, "--out", out, java_options="-Xmx512m")
        assert manifest(out)["totals"]["rows"] == count
        seconds.append(timed.wall)
        print(f"{count:,} lines, {path.stat().st_size / 1e6:.0f} MB: {timed.wall:.0f} s, {timed.cpu:.0f} s CPU, "
              f"{timed.wall / seconds[0]:.1f} times the first", flush=True)
