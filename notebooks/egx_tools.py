"""Calls egx from the notebooks. Set the variable EGX to use another copy, and EGX_RESULTS to move the runs."""

import io
import json
import os
import subprocess
from pathlib import Path
from typing import Any

import pandas as pd

HERE = Path(__file__).resolve().parent
EGX = os.environ.get("EGX", str(HERE.parent / "egx"))
RESULTS = Path(os.environ.get("EGX_RESULTS", HERE.parent / "results"))


def egx(*arguments: object) -> str:
    """The output of a command. Exit codes 3 and 4, a counterexample or a failure, are results too."""
    result = subprocess.run([EGX, *map(str, arguments)], capture_output=True, text=True)
    if result.returncode not in (0, 3, 4):
        raise RuntimeError(result.stderr)
    return result.stdout


def sweep(d: int, alpha: int, method: str = "auto") -> Path:
    """The folder of a whole family, which is computed unless it is there already."""
    folder = RESULTS / (f"d{d}a{alpha}" + ("" if method == "auto" else f"-{method}"))
    egx("sweep", "-d", d, "--alpha", alpha, "--method", method, "--out", folder)
    return folder


def query(runs: list[Path], sql: str) -> pd.DataFrame:
    others = [word for run in runs[1:] for word in ("--also", run)]
    return pd.read_csv(io.StringIO(egx("query", runs[0], sql, *others, "--format", "csv")))


def analyze(generators: object) -> Any:
    """Everything about one semigroup, given as a list of generators or as a label."""
    return json.loads(egx("analyze", generators, "--json"))


def published() -> pd.DataFrame:
    """The summaries of the exhaustive sweeps of d and alpha, with the columns d, alpha and slack added."""
    tables = []
    for path in (HERE / "data").glob("summary-d[0-9]*[0-9].csv"):
        d, alpha = path.stem.removeprefix("summary-d").split("a")
        tables.append(pd.read_csv(path).assign(d=int(d), alpha=int(alpha)))
    return pd.concat(tables, ignore_index=True).eval("slack = degree - codim - reg")


def sweep_by_degree(dim: int, degree: int, *options: object) -> Path:
    """The folder of the varieties up to a degree, which are computed unless they are there already."""
    folder = RESULTS / "".join(map(str, (f"dim{dim}-degree{degree}", *options)))
    egx("sweep", "--dim", dim, "--max-degree", degree, *options, "--out", folder)
    return folder


def atlas() -> pd.DataFrame:
    """The published varieties of codimension 2 or more that attain the bound and are not cones."""
    tables = [pd.read_csv(path) for path in sorted((HERE / "data").glob("atlas-*.csv"))]
    varieties = pd.concat(tables).drop_duplicates("label", ignore_index=True)
    return varieties.assign(dim=[int(label[1:label.index("-")]) for label in varieties.label])


def hypersurfaces() -> pd.DataFrame:
    """The number of hypersurfaces that are not cones. The cones are the hypersurfaces of one dimension less."""
    rows = pd.concat(pd.read_csv(path) for path in (HERE / "data").glob("summary-dim*.csv"))
    counts = rows.query("codim == 1").pivot_table("classes", "degree", "dim", "max")
    return counts - counts.shift(axis="columns", fill_value=0)
