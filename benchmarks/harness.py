"""Runs and times the programs that the benchmarks and the record compare."""

import json
import os
import random
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import product
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
EGX = os.environ.get("EGX", str(ROOT / "egx"))
EXPECTED = ROOT / "compute/src/test/resources/expected"
JAVA = ["java", "-XX:+UseSerialGC", "-cp", f"{ROOT}/benchmarks/target/classes:{ROOT}/driver/target/egx.jar"]
Generators = list[list[int]]


@dataclass(frozen=True)
class Timed:
    """A finished process. `cpu` is user plus system time of the whole process, in seconds."""

    out: str
    wall: float
    cpu: float


def run(*command: object, java_options: str = "") -> Timed:
    """Runs a command that must succeed."""
    environment = {**os.environ, "EGX_JAVA_OPTS": java_options} if java_options else None
    before, start = os.times(), time.perf_counter()
    result = subprocess.run([str(word) for word in command], capture_output=True, text=True, env=environment)
    wall, after = time.perf_counter() - start, os.times()
    if result.returncode != 0:
        raise SystemExit(f"{command} failed:\n{result.stdout}{result.stderr}")
    cpu = after.children_user + after.children_system - before.children_user - before.children_system
    return Timed(result.stdout, wall, cpu)


def manifest(folder: Path) -> Any:
    return json.loads((folder / "manifest.json").read_text())


def unit_seconds(folder: Path) -> list[float]:
    return [unit["totals"]["cpu_millis"] / 1000 for unit in json.loads((folder / "units.json").read_text())]


def rows(folder: Path) -> str:
    """The stored rows, in a form that does not depend on the plan or the format version."""
    columns = "label, orbit_size, generators, dim, codim, degree, reg, slack, simplicial, rays, summands, normal"
    return run(EGX, "query", folder, f"SELECT {columns} FROM semigroups ORDER BY label", "--format", "csv").out


def random_sets(d: int, alpha: int, count: int, seed: int) -> list[Generators]:
    """Uniformly random non-empty sets of the family."""
    points = [list(point) for point in product(range(alpha + 1), repeat=d) if sum(point) == alpha]
    source = random.Random(seed)
    masks = [source.randrange(1, 2 ** len(points)) for _ in range(count)]
    return [[point for i, point in enumerate(points) if mask >> i & 1] for mask in masks]


def random_varieties(dim: int, count: int, seed: int) -> list[Generators]:
    """Random sets of mostly small degree: a unit simplex, and a few points of the form a + b - c from those before."""
    source = random.Random(seed)
    sets: list[Generators] = []
    for _ in range(count):
        points = [[int(i == j) for j in range(dim)] for i in range(dim)]
        for _ in range(source.randint(3, 12)):
            point = [a + b - c for a, b, c in zip(*source.choices(points, k=3))]
            points += [point] if point not in points else []
        points = source.sample(points, max(dim, len(points) - source.randint(0, 3)))
        low = min(entry for point in points for entry in point)
        sets.append([[entry - low for entry in point] for point in points])
    return sets


def braces(generators: Generators) -> str:
    return json.dumps(generators).replace("[", "{").replace("]", "}")


def warm_regularity(name: str, checkout: Path = ROOT) -> tuple[list[str], list[str], list[float]]:
    """The generators, the regularities and our seconds for a file of expected values."""
    lines = [json.loads(line) for line in (EXPECTED / name).read_text().splitlines()]
    java = [word.replace(str(ROOT), str(checkout)) for word in JAVA]
    found = [row.split() for row in run(*java, "egx.benchmarks.WarmRegularity", EXPECTED / name).out.splitlines()]
    assert [int(row[0]) for row in found] == [line["reg"] for line in lines]
    return [braces(line["generators"]) for line in lines], [row[0] for row in found], [float(row[1]) for row in found]


def macaulay2(prelude: str, expressions: Sequence[str], limit: float) -> list[tuple[str, float] | None]:
    """The value and the processor seconds of each expression, or None where it failed or ran out of time.

    Macaulay2's own alarm does not interrupt its engine, so a slow case ends the process and a new one goes on.
    """
    results: list[tuple[str, float] | None] = []
    while len(results) < len(expressions):
        with tempfile.TemporaryDirectory() as folder:
            script, log = Path(folder, "script.m2"), Path(folder, "log")
            steps = [
                f'start = cpuTime(); value0 = {expression}; << "egx " << toString value0 << " " '
                "<< toString(cpuTime() - start) << endl << flush;"
                for expression in expressions[len(results):]
            ]
            script.write_text("\n".join([prelude, '<< "egx ready 0" << endl << flush;', *steps]))
            lines = _watch(["M2", "--script", str(script)], log, limit)
        if not lines:
            raise SystemExit("Macaulay2 did not start")
        results += [(line[4:].rsplit(" ", 1)[0], float(line.rsplit(" ", 1)[1])) for line in lines[1:]]
        if len(results) < len(expressions):
            results.append(None)
    return results


def _ticks(pid: int) -> dict[int, int]:
    """The processor time of a process and of each descendant, such as 4ti2 under Macaulay2."""
    parents, ticks = {}, {}
    for stat in Path("/proc").glob("[0-9]*/stat"):
        with suppress(OSError):
            fields, own = stat.read_text().rsplit(")", 1)[1].split(), int(stat.parent.name)
            parents[own], ticks[own] = int(fields[1]), sum(map(int, fields[11:15]))
    family = [pid]
    for member in family:
        family += [child for child, parent in parents.items() if parent == member]
    return {member: ticks.get(member, 0) for member in family}


def _watch(command: list[str], log: Path, limit: float) -> list[str]:
    """The lines "egx ..." of a process, which is ended once it spends `limit` processor seconds on one."""

    def lines() -> list[str]:
        return [line for line in log.read_text().split("\n")[:-1] if line.startswith("egx ")]

    with log.open("w") as out, subprocess.Popen(command, stdout=out, stderr=out, stdin=subprocess.DEVNULL) as process:
        seen, since = 0, 0.0
        while process.poll() is None:
            family = _ticks(process.pid)
            cpu = sum(family.values()) / os.sysconf("SC_CLK_TCK")
            if len(lines()) > seen:
                seen, since = len(lines()), cpu
            elif seen > 0 and cpu - since > limit:
                for pid in family:
                    with suppress(ProcessLookupError):
                        os.kill(pid, signal.SIGKILL)
            time.sleep(0.1)
    if process.returncode > 0:
        print(f"Macaulay2 failed: {log.read_text()[-300:]}", file=sys.stderr)
    return lines()
