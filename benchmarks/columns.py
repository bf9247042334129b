"""The cost of the optional columns."""

import json
import random
from pathlib import Path

from harness import EGX, braces, manifest, run

GEOMETRY = "smooth,very_ample,highest_hole,h_vector,reduction_number"


def columns(work: Path) -> None:
    """d=3, alpha=6 with the ring properties, and with five other columns, beside the plain sweep."""
    family = ("sweep", "-d", 3, "--alpha", 6, "--max-slack", 0)
    plain = run(EGX, *family, "--out", work / "plain", java_options="-Xmx2g")
    print(f"plain: {plain.cpu:.1f} s CPU", flush=True)
    for number, options in enumerate((["--properties"], ["--columns", GEOMETRY])):
        timed = run(EGX, *family, *options, "--out", work / str(number), java_options="-Xmx2g")
        print(f"{' '.join(options)}: {timed.cpu:.1f} s CPU, {timed.cpu / plain.cpu:.2f} times as much", flush=True)


def generator_degree(work: Path) -> None:
    """The surfaces up to degree 14, beside toricMarkov on a sample of them.

    Macaulay2's time includes that of 4ti2, and not its own start. Ours includes the start.
    """
    out = work / "surfaces"
    timed = run(EGX, "sweep", "--dim", 3, "--max-degree", 14, "--columns", "generator_degree", "--out", out)
    count = manifest(out)["totals"]["classes"]
    sql = "SELECT generators, generator_degree FROM semigroups WHERE codim > 0 ORDER BY label"
    lines = random.Random(1).sample(run(EGX, "query", out, sql, "--format", "json").out.splitlines(), 300)
    rows = [json.loads(line) for line in lines]
    prelude = ('needsPackage "FourTiTwo";\n'
               "top1 = g -> max apply(entries toricMarkov transpose matrix g, m -> sum select(m, e -> e > 0));\n"
               "top1 {{2,0},{1,1},{0,2}};\n")
    (work / "start.m2").write_text(prelude)
    (work / "markov.m2").write_text(prelude + "".join(f"print top1 {_matrix(row['generators'])};\n" for row in rows))
    start, markov = (run("M2", "--script", work / name) for name in ("start.m2", "markov.m2"))
    assert markov.out.split() == [str(row["generator_degree"]) for row in rows]
    ours, theirs = timed.cpu / count, (markov.cpu - start.cpu) / len(rows)
    print(f"generator_degree: {count:,} surfaces, {timed.cpu:.1f} s CPU, {ours * 1e6:.0f} us each; toricMarkov "
          f"{theirs * 1e3:.1f} ms, mean of {len(rows)}; {theirs / ours:,.0f} times less")


def _matrix(generators: str) -> str:
    return braces(json.loads(generators))
