"""The package for Macaulay2 beside MonomialAlgebras."""

from pathlib import Path

from harness import ROOT, braces, random_sets, run

COUNT = 1000


def packages(work: Path) -> None:
    """A loop over small semigroups, as two whole processes of Macaulay2."""
    cases = "{" + ",\n".join(map(braces, random_sets(3, 4, COUNT, seed=1))) + "}"
    scripts = {"Egx": (f'path = append(path, "{ROOT}/driver/macaulay2/");', "egxRegularity"),
               "MonomialAlgebras": ("", "first regularityMA")}
    timed = {}
    for package, (prelude, call) in scripts.items():
        (work / "loop.m2").write_text(f'{prelude} needsPackage "{package}"; cases = {cases};\n'
                                      f"loop = elapsedTiming apply(cases, B -> {call} B);\n"
                                      "print toString loop#1; print toString loop#0;\n")
        timed[package] = run("M2", "--script", work / "loop.m2")
    (ours, our_loop), (theirs, their_loop) = (timed[package].out.splitlines()[-2:] for package in scripts)
    assert ours == theirs
    print(f"{COUNT:,} random sets of d=3, alpha=4: egxRegularity {float(our_loop):.1f} s with the start of egx, "
          f"regularityMA {float(their_loop):.0f} s, {float(their_loop) / float(our_loop):.0f} times as long; with the "
          f"start of Macaulay2 {timed['MonomialAlgebras'].wall / timed['Egx'].wall:.0f} times")
