"""How near the bound a short hunt comes. The rows depend on the build alone, and only the times on the machine."""

import json
import subprocess
from pathlib import Path

from harness import EGX, manifest, run

RANGE = ("--min-degree", 40, "--max-degree", 120, "--max-codim", 3, "--seed", 1, "--master", "local[1]")
NO_CONES = "codim = 3 AND NOT cone"


def hunt(work: Path) -> None:
    """Codimension 3 and degree 40 to 120, from random starts, on one core; then a conjecture that fails."""
    for title, where, dims in (("no cones", NO_CONES, range(3, 6)),
                               ("off lines", NO_CONES + " AND NOT on_lines", range(3, 9))):
        for dim in dims:
            out = work / f"{title}-{dim}"
            timed = run(EGX, "hunt", "--dim", dim, *RANGE, "--where", where, "--chains", 6, "--steps", 10_000,
                        "--effort", 100, "--out", out)
            least = [json.loads(line)["least"] for line in run(
                EGX, "query", out, "SELECT min(slack) AS least FROM semigroups GROUP BY split_part(label, '-', 2)",
                "--format", "json").out.splitlines()]
            print(f"{title}, dim {dim}: slack {min(least)} in {least.count(min(least))} of 6 chains, "
                  f"{timed.cpu:.0f} s CPU", flush=True)
    refuting = subprocess.run(
        [str(word) for word in (EGX, "hunt", "--dim", 3, *RANGE, "--where", NO_CONES, "--conjecture",
                                "NOT simplicial OR reduction_number = reg", "--chains", 2, "--steps", 500,
                                "--out", work / "refuted")], capture_output=True, text=True)
    assert refuting.returncode == 4, refuting.stdout + refuting.stderr
    totals = manifest(work / "refuted")["totals"]
    print(f"the conjecture on reduction_number fails, after {totals['cpu_millis'] / 1000:.1f} s of tasks")
