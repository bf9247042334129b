"""The paper's own algorithm in egx, beside its authors' package."""

from pathlib import Path
from statistics import mean

from harness import EGX, braces, macaulay2, manifest, random_sets, run


def paper(work: Path) -> None:
    """d=3, alpha=5 by the decomposition, with every decomposition stored, beside regularityMA."""
    sets = random_sets(3, 5, 100, seed=1)
    results = macaulay2('needsPackage "MonomialAlgebras";', [f"first regularityMA {braces(s)}" for s in sets], limit=60)
    theirs = mean(result[1] for result in results if result)
    print(f"regularityMA: {theirs:.3f} s a semigroup, mean of {sum(map(bool, results))} random sets", flush=True)
    out = work / "paper"
    timed = run(EGX, "sweep", "-d", 3, "--alpha", 5, "--method", "decomposition", "--decompositions", "--out", out,
                java_options="-Xmx2g")
    ours = timed.cpu / manifest(out)["totals"]["classes"]
    print(f"--method decomposition --decompositions: {timed.cpu:.1f} s CPU, {timed.wall:.1f} s wall, "
          f"{ours * 1e6:.1f} us a class, {theirs / ours:,.0f} times less")
