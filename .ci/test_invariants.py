"""Holds the optional columns of seeded semigroups against Macaulay2, Normaliz and 4ti2."""

import itertools
import json
import os
import random
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

# A ring is Buchsbaum if each Ext past the codimension has finite length, and embeds in the generators of the dual
# resolution. That is the dual of the surjectivity criterion.
MACAULAY2 = """
needsPackage "FourTiTwo"; needsPackage "Normaliz"; needsPackage "Polyhedra"; needsPackage "JSON";
toric = g -> (
    S := QQ[Variables => #g, Degrees => apply(g, p -> 1)];
    if rank matrix g == #g then ideal(0_S) else trim toricMarkov(transpose matrix g, S));
buchsbaum = (F, c) -> all(c + 1 .. length F, p -> (
    cycles := ker transpose F.dd_(p + 1);
    E := prune(cycles / image transpose F.dd_p);
    E == 0 or dim E == 0 and degree E == rank sub(gens cycles, QQ)));
normalize = g -> entries (normaliz(matrix g, "normalization"))#"gen";
sums = (a, b) -> unique flatten table(a, b, plus);
holes = (g, basis0, k) -> (
    closure := {{0 * g#0}}; own := {0 * g#0};
    for n from 1 to k list (
        closure = append(closure, unique flatten for b in basis0 list
            if b#0 > n then {} else sums(closure#(n - b#0), {b}));
        own = sums(own, g);
        #closure#n - #own));
-- The maps from the canonical module to the ring are the kernel of the last map of the resolution, over the ring.
nearlyGorenstein = (F, c, I) -> c == 0 or (
    R := ring I / I;
    isSubset(ideal vars R, ideal syz(F.dd_c ** R)));
hVector = g -> last \\ sort listForm numerator reduceHilbert hilbertSeries toric g;
invariants = g -> (
    I := toric g; S := ring I; F := res I; r := dim I; reg := regularity F;
    corners := apply(entries transpose vertices convexHull transpose matrix g, v -> apply(v, x -> lift(x, ZZ)));
    A := S / (I + ideal apply(corners, v -> S_(position(g, p -> p == v))));
    P := hilbertPolynomial(S / I, Projective => false);
    deviations := select(toList(0 .. reg + r), n -> hilbertFunction(n, S / I) != sub(P, {(ring P)_0 => n}));
    missing := holes(g, normalize g, reg + r);
    ample := last missing == 0;
    table0 := sort apply(pairs betti F, (key, count) -> {key#0, key#2, count});
    c := #g - r; cm := length F == c;
    toJSON hashTable {
        "cm_type" => if cm then rank F_c else -1,
        "level" => cm and #unique degrees F_c == 1,
        "nearly_gorenstein" => cm and nearlyGorenstein(F, c, I),
        "graver_degree" => if c == 0 then 0 else
            max apply(entries toricGraver transpose matrix g, u -> sum(u, abs) // 2),
        "betti" => table0,
        "syzygy_degrees" => apply(length F, i -> max flatten degrees F_(i + 1)),
        "ideal_generators" => rank F_1,
        "generator_degree" => max({0} | flatten degrees F_1),
        "reduction_number" => max flatten degrees source basis A,
        "hilbert_threshold" => max({-1} | deviations) + 1,
        "very_ample" => ample,
        "highest_hole" => if ample then max({-1} | positions(missing, n -> n > 0)) + 1 else -1,
        "smooth" => all(corners, v -> rank sub(jacobian I, matrix {apply(g, p -> if p == v then 1_QQ else 0)})
            == #g - r),
        "buchsbaum" => buchsbaum(F, #g - r)});
"""

# Surfaces with both H^1 and H^2, each killed by every generator. Only the first is Buchsbaum.
CHOSEN = [[[1, int(x), int(y)] for x, y in points.split()]
          for points in ("00 02 10 12 21 23 31 42", "03 04 20 22 30 32 33", "01 02 11 20 22 31 33 34")]


def seeded(count):
    """Points in a small box, or pairs of neighbours, which are more often smooth and Buchsbaum."""
    source = random.Random(18)
    for number in range(count):
        box = source.choice([(9,), (4, 3), (5, 2), (4, 2, 2)])
        points = {(1, *map(source.randrange, box)) for _ in range(len(box) + 4 if number % 2 else len(box) + 1)}
        if number % 2 == 0:
            points |= {(1, first + 1, *rest) for _, first, *rest in points}
        yield sorted(map(list, points))


def braces(text):
    return text.replace("[", "{").replace("]", "}")


def run(*command, folder):
    environment = {**os.environ, "EGX_JAVA_OPTS": "-XX:TieredStopAtLevel=1"}
    result = subprocess.run(list(map(str, command)), capture_output=True, text=True, cwd=folder, env=environment,
                            stdin=subprocess.DEVNULL, timeout=600)
    if result.returncode != 0:
        raise AssertionError(f"{command}:\n{result.stdout}{result.stderr}")
    return [json.loads(line) for line in result.stdout.splitlines()]


def normaliz(points, kind, folder):
    width = len(points[0])
    Path(folder, "case.in").write_text(f"amb_space {width} {kind} {points} grading unit_vector 1 HilbertSeries"
                                       " Deg1Elements NoGradingDenom\n")
    subprocess.run(["normaliz", "-x=1", "case.in"], cwd=folder, check=True, timeout=60)
    out = Path(folder, "case.out").read_text()
    return {"lattice_points": int(re.search(r"(\d+) lattice points in polytope", out)[1]),
            "facets": int(re.search(r"(\d+) support hyperplanes", out)[1]),
            "h_star": list(map(int, re.search(r"Hilbert series:\n(.*)", out)[1].split()))}


class Invariants(unittest.TestCase):
    def test_macaulay2_finds_the_same_values(self):
        cases = [*CHOSEN, *seeded(200)]
        with tempfile.TemporaryDirectory() as folder:
            calls = [braces(f"print invariants {case};") for case in cases]
            Path(folder, "cases.m2").write_text("\n".join([MACAULAY2, *calls]))
            Path(folder, "cases").write_text("".join(f"{case}\n" for case in cases))
            theirs = run("M2", "--script", "cases.m2", folder=folder)
            ours = run(ROOT / "egx", "analyze", "cases", "--json", "--only", ",".join(theirs[0]), folder=folder)
        self.assertEqual([len(theirs), len(ours)], [len(cases)] * 2)
        for case, expected, found in zip(cases, theirs, ours):
            found["betti"] = [[entry["i"], entry["degree"], entry["rank"]] for entry in found["betti"]]
            found.update({key: -1 for key in ("highest_hole", "cm_type") if found[key] is None})
            self.assertEqual({key: found[key] for key in expected}, expected, case)
        for key in ("smooth", "very_ample", "buchsbaum", "level", "nearly_gorenstein"):
            self.assertEqual({row[key] for row in theirs}, {True, False}, key)

    def test_the_peers_confirm_the_smallest_counterexamples_of_the_manual(self):
        labels = re.findall(r"(?m)^\| \d \|.*`(v[\w-]+)`", (ROOT / "docs/results/found.md").read_text())
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "cases").write_text("\n".join(labels))
            rows = run(ROOT / "egx", "analyze", "cases", "--json", "--only", "generators", folder=folder)
            cases = [[[1, *point[:-1]] for point in row["generators"]] for row in rows]
            spanning, ample, _, _, _, decomposable = cases
            calls = [f"print invariants {case};" for case in cases[1:5]]
            calls += [f"print toJSON hVector {case};" for case in cases[3:5]]
            calls += [f"print toJSON(#normalize {decomposable});"]
            Path(folder, "cases.m2").write_text("\n".join([MACAULAY2, *map(braces, calls)]))
            very_ample, nearly, stanley, hibi, *h_vectors, basis = run("M2", "--script", "cases.m2", folder=folder)
            hulls = [normaliz(case, "cone", folder) for case in (spanning, ample, decomposable)]
            self.assertEqual(normaliz(spanning, "cone_and_lattice", folder), hulls[0])
        self.assertEqual([hull["lattice_points"] for hull in hulls], [len(spanning), len(ample), basis])
        self.assertEqual([hulls[0]["h_star"], hulls[2]["h_star"]], [[1, 1, 2, 1, 2], [1, 2, 3, 4, 5, 3, 2, 1]])
        self.assertEqual([very_ample["very_ample"], very_ample["highest_hole"]], [True, 2])
        self.assertEqual([nearly["nearly_gorenstein"], nearly["level"]], [True, False])
        self.assertTrue(stanley["cm_type"] > 0 and hibi["cm_type"] > 0)
        self.assertEqual(h_vectors, [[1, 3, 5, 4, 4], [1, 3, 5, 4, 4, 1]])

    def test_the_peers_confirm_that_the_last_two_inequalities_of_the_manual_are_false(self):
        labels = re.findall(r"(?m)^\| `.*\| 4\d \| `(v[\w-]+)`", (ROOT / "docs/results/found.md").read_text())
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "cases").write_text("\n".join(labels))
            rows = run(ROOT / "egx", "analyze", "cases", "--json", "--only", "generators,depth,width", folder=folder)
            shallow, wide = [[[1, *point[:-1]] for point in row["generators"]] for row in rows]
            call = f"I = toric {shallow}; print toJSON {{dim I, degree I, numgens ring I - length res I}};"
            Path(folder, "case.m2").write_text(MACAULAY2 + braces(call))
            self.assertEqual(run("M2", "--script", "case.m2", folder=folder), [[8, 44, 5]])
            hulls = [normaliz(case, "cone_and_lattice", folder) for case in (shallow, wide)]
        self.assertEqual([hull["lattice_points"] for hull in hulls], [11, 6])
        self.assertEqual([rows[0]["depth"], rows[1]["width"]], [5, 3])
        # Three unit vectors and (12, 2, 7, 15) are differences of points, so a form of width 2 has no entry beyond 2.
        points = [point[1:] for point in wide]
        self.assertEqual(points[:5], [[0, 0, 0, 0], [12, 2, 7, 15], [12, 2, 8, 15], [12, 3, 7, 15], [13, 2, 7, 15]])
        forms = [form for form in itertools.product(range(-2, 3), repeat=4) if any(form)]
        values = [[sum(a * x for a, x in zip(form, point)) for point in points] for form in forms]
        self.assertEqual(min(max(row) - min(row) for row in values), 3)

    def test_normaliz_finds_the_same_polytopes(self):
        """The points first keep the lattice that they span, and are then the vertices of a polytope in Z^d."""
        cases = [case for case in seeded(60) if len(case) > 1]
        with tempfile.TemporaryDirectory() as folder:
            for kind, options in (("cone_and_lattice", []), ("cone", ["--polytope"])):
                Path(folder, "cases").write_text("".join(f"{case}\n" for case in cases))
                ours = run(ROOT / "egx", "analyze", "cases", "--json", "--only", "lattice_points,facets,h_star",
                           *options, folder=folder)
                for case, found in zip(cases, ours, strict=True):
                    expected = normaliz(case, kind, folder)
                    self.assertEqual({key: found[key] for key in expected}, expected, (kind, case))
