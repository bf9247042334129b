"""The packages for Macaulay2 and Python, from an unpacked release archive outside the checkout."""

import importlib
import json
import math
import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
import time
import unittest
from decimal import Decimal
from pathlib import Path
from unittest import mock

from harness import EXPECTED, ROOT, braces
from test_readers import READERS

WORK = Path(tempfile.mkdtemp())
HOME = WORK / "it's a & folder" / "egx-2.2.1"
WHEEL = HOME / "driver/python/eisenbud_goto_explorer-2.2.1-py3-none-any.whl"
LOAD = f'loadPackage("Egx", FileName => "{HOME}/driver/macaulay2/Egx.m2");'
NOT_COHEN_MACAULAY = "SELECT count(*) AS n FROM semigroups WHERE NOT cohen_macaulay"
LINES = [json.loads(line) for line in (EXPECTED / "homogeneous.jsonl").read_text().splitlines()]
QUARTIC = [[4, 0], [3, 1], [1, 3], [0, 4]]
HARD = [[1, 0, 0, 0]] + [[1, (i + 2) ** 5 % 1009, (i + 3) ** 4 % 997, (i + 5) ** 6 % 991] for i in range(15)]
egx = None


def files(folder):
    return {file.relative_to(folder) for file in folder.rglob("*")}


def install(python, source, target):
    return subprocess.check_output([python, "-m", "pip", "install", "--verbose", "--no-index", "--no-deps",
                                    "--no-build-isolation", "--target", target, source],
                                   stderr=subprocess.STDOUT, text=True)


def setUpModule():
    global egx
    # A shell starts a background job with interrupts ignored, and its children would inherit that.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    HOME.parent.mkdir()
    shutil.unpack_archive(ROOT / "driver/target/egx-2.2.1.tar", HOME.parent)
    # The archive may be read-only, so pip must write nothing there.
    before = files(HOME)
    install(sys.executable, WHEEL, WORK / "site")
    assert files(HOME) == before
    sys.path.insert(0, str(WORK / "site"))
    egx = importlib.import_module("egx")


def tearDownModule():
    egx.close()
    shutil.rmtree(WORK)


def servers():
    """The processes of this archive that are alive."""
    found = []
    for file in Path("/proc").glob("[0-9]*/cmdline"):
        try:
            words = file.read_bytes().decode().split("\0")
        except OSError:
            continue
        found += [int(file.parent.name)] if "serve" in words and str(HOME / "egx.jar") in words else []
    return found


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        if time.monotonic() > deadline:
            raise AssertionError("waited in vain")
        time.sleep(0.1)


class Python(unittest.TestCase):
    def tearDown(self):
        self.assertEqual(egx.analyze(QUARTIC, "reg")["reg"], 2)
        self.assertEqual(len(servers()), 1)
        egx.close()
        self.assertEqual(servers(), [])

    def test_the_expected_values(self):
        keys = ["dim", "codim", "degree", "reg", "depth"]
        for line in LINES:
            found = egx.analyze(line["generators"], only=[key for key in keys if key in line])
            self.assertEqual([found.get(key) for key in keys], [line.get(key) for key in keys], line)

    def test_the_forms_of_input(self):
        import numpy
        for form in (numpy.array(QUARTIC), map(tuple, QUARTIC), [1, 3, 4], "v2-0-1-3-4", "s^4, s^3*t, s*t^3, t^4"):
            self.assertEqual(egx.analyze(form, only=["variety"])["variety"], "v2-0-1-3-4")
        found = egx.analyze(QUARTIC, betti=True, over=[[8, 0], [0, 4]], characteristic=2)
        self.assertEqual((found["summands"], found["characteristic"], len(found["betti"])), (8, 2, 5))
        self.assertIn("d2a4", found["covered_by"])
        found = egx.analyze([1, 2, 3], only=["known_as", "catalogue"])
        self.assertEqual(found["known_as"][0], "rational normal curve of degree 3")
        self.assertEqual(found["catalogue"], "v2-0-1-2-3")

    def test_bad_input_and_a_time_limit(self):
        for bad in ([[1, 2], [3]], [[0.5]], [], "--help", "/etc/passwd", "[[1,2]]\n[[3,4]]"):
            self.assertRaises(egx.InputError, egx.analyze, bad)
        self.assertRaises(egx.InputError, egx.analyze, QUARTIC, only=["reg --svg x"])
        self.assertRaises(egx.InputError, egx.query, "published", "DROP VIEW sharp")
        with self.assertRaises(egx.TimeLimitError) as caught:
            egx.analyze(HARD, only=["reg"], timeout=0.3)
        self.assertEqual(caught.exception.partial["dim"], 4)
        with self.assertRaises(egx.TimeLimitError):
            egx.query("published", "SELECT sum(hash(range)) FROM range(1e12::BIGINT)", timeout=1)

    def test_an_interrupt_and_a_process_that_dies(self):
        egx.analyze(QUARTIC, "reg")
        threading.Timer(0.5, signal.pthread_kill, (threading.main_thread().ident, signal.SIGINT)).start()
        self.assertRaises(KeyboardInterrupt, egx.analyze, HARD, "reg")
        self.assertEqual(servers(), [])
        egx.analyze(QUARTIC, "reg")
        threading.Timer(0.5, os.kill, (servers()[0], signal.SIGKILL)).start()
        self.assertRaisesRegex(egx.EgxError, "has ended", egx.analyze, HARD, "reg")
        with mock.patch.dict(os.environ, EGX=str(WORK / "none")):
            self.assertRaisesRegex(egx.EgxError, "cannot be started", egx.analyze, QUARTIC)

    def test_a_client_that_is_killed_leaves_no_process(self):
        script = f"import egx; egx.analyze({QUARTIC}); print(flush=True); egx.analyze({HARD})"
        with subprocess.Popen([sys.executable, "-c", script], cwd=WORK / "site", stdout=subprocess.PIPE) as client:
            client.stdout.readline()
            time.sleep(0.5)
            client.kill()
        wait_until(lambda: not servers())

    def test_each_type_of_sql_keeps_its_values(self):
        from pandas import NA
        cases = [
            ("['nan', 'inf', '-inf']::DOUBLE[]", "float64", [math.nan, math.inf, -math.inf]),
            ("[2e23, 5e-324, 0.1e0 + 0.2e0]", "float64", [2e23, 5e-324, 0.1 + 0.2]),
            ("['NaN', 'Infinity']", "object", ["NaN", "Infinity"]),
            ("[{'x': ['-inf'::FLOAT]}]", "object", [{"x": [-math.inf]}]),
            ("[1.50, NULL]", "float64", [1.5, math.nan]),
            ("[9007199254740993.0, 0.1, NULL]", "object", [Decimal("9007199254740993.0"), Decimal("0.1"), None]),
            ("[9007199254740993, NULL]", "Int64", [2 ** 53 + 1, NA]),
            ("[9223372036854775809, 1]", "object", [2 ** 63 + 1, 1]),
            ("[factorial(25), NULL]", "object", [math.factorial(25), None]),
            ("[true, NULL]", "boolean", [True, NA]),
            ("[(1, 2)]", "object", [[1, 2]]),
            ("[MAP {1: [2, 3]}]", "object", [{"1": [2, 3]}]),
            ("['az'::BLOB, ''::BLOB]", "object", [r"\x61\x7a", ""]),
        ]
        for values, kind, expected in cases:
            column = egx.query("published", f"SELECT unnest({values}) AS x").x
            self.assertEqual((column.dtype.name, list(map(str, column))), (kind, list(map(str, expected))))

    def test_what_is_undecided_is_shown(self):
        for name, options, expected in [("null", {"conjecture": "NULL"}, (False, True)),
                                        ("no method", {"method": "normality"}, (False, True)),
                                        ("fails too", {"conjecture": "reg > 0 AND NULL"}, (True, True)),
                                        ("dry", {"conjecture": "false", "dry_run": True}, (False, True)),
                                        ("holds", {"conjecture": "reg < 9"}, (False, False))]:
            run = egx.sweep(WORK / name, d=2, alpha=4, **options)
            self.assertEqual((run.conjecture_fails, run.undecided), expected, run)
        with self.assertRaises(egx.UndecidedError) as caught:
            egx.run("sweep", "-d", 2, "--alpha", 4, "--conjecture", "NULL", "--out", WORK / "null")
        self.assertIn("the conjecture is undecided", caught.exception.output)

    def test_a_sweep_and_its_tables(self):
        run = egx.sweep(WORK / "--run", d=3, alpha=3, conjecture="reg <= 3", columns=["depth", "smooth"])
        self.assertTrue(run.conjecture_fails and not run.counterexample and not run.undecided)
        self.assertEqual(egx.query(run, NOT_COHEN_MACAULAY).n[0], 40)
        self.assertRaisesRegex(egx.InputError, "--columns|--properties", egx.query, run,
                               "SELECT count(*) FROM distribution WHERE NOT cohen_macaulay")
        text = "a \"b\" \\ \n 'é"
        frame = egx.query(run, f"SELECT depth, '{text.replace(chr(39), chr(39) * 2)}' AS t FROM semigroups")
        self.assertEqual((len(frame), frame.t[0]), (207, text))
        empty = egx.query([run, "published"], "SELECT run, reg FROM summary WHERE false")
        self.assertEqual(list(empty), ["run", "reg"])
        self.assertIn("holds", repr(egx.sweep(WORK / "within", within=QUARTIC)))


class Installation(unittest.TestCase):
    def test_the_wheel_has_the_hash_of_each_file(self):
        subprocess.run([sys.executable, "-m", "wheel", "unpack", "--dest", WORK / "unpacked", WHEEL],
                       check=True, stdout=subprocess.DEVNULL)
        self.assertEqual(files(WORK / "unpacked/eisenbud_goto_explorer-2.2.1/egx"), files(HOME / "driver/python/egx"))

    def test_the_sources_install_with_an_old_and_a_new_setuptools(self):
        for name, python in (("old", sys.executable), ("new", READERS)):
            sources = shutil.copytree(HOME / "driver/python", WORK / name / "driver/python")
            shutil.copy(HOME / "egx", WORK / name)
            self.assertNotRegex(install(python, sources, WORK / name / "site"), "(?i)deprecat.*licen|licen.*deprecat")
            found = subprocess.check_output([python, "-c", "import egx; print(egx._server.launcher())"],
                                            cwd=WORK / name / "site", text=True)
            self.assertEqual(found.strip(), str(WORK / name / "egx"))


class Macaulay2(unittest.TestCase):
    program = "M2"

    def setUp(self):
        self.user = Path(tempfile.mkdtemp(dir=WORK))

    def m2(self, text, status=0, **variables):
        (self.user / "script.m2").write_text(text + "\n")
        result = subprocess.run([self.program, "--script", "script.m2"], capture_output=True, text=True, cwd=self.user,
                                timeout=600, stdin=subprocess.DEVNULL,
                                env={**os.environ, "HOME": str(self.user), **variables})
        self.assertEqual(result.returncode, status, result.stdout + result.stderr)
        self.assertEqual(servers(), [])
        return result.stderr + result.stdout

    def test_it_installs_and_the_installed_copy_passes_its_own_tests(self):
        # Macaulay2 runs the examples by a command in which the path must need no quotes.
        link = self.user / "link"
        link.symlink_to(HOME)
        out = self.m2(f'installPackage("Egx", FileName => "{link}/driver/macaulay2/Egx.m2", MakeInfo => false)')
        self.assertNotRegex(out, "warning|fail")
        installed = 'path = prepend(applicationDirectory() | "local/share/Macaulay2/", path);'
        call = installed + 'needsPackage "Egx"; print egxRegularity {1,3,4}'
        self.assertIn("put it on the PATH", self.m2(call, status=1))
        self.assertEqual(self.m2(f'programPaths#"egx" = "{link}";' + call), "2\n")
        out = self.m2(installed + 'check "Egx"', PATH=f"{link}:{os.environ['PATH']}")
        self.assertNotRegex(out, "warning|fail")

    def test_no_package_of_macaulay2_has_one_of_its_names(self):
        others = "Normaliz FourTiTwo Polyhedra MonomialAlgebras Binomials RandomMonomialIdeals".split()
        out = self.m2("".join(f'needsPackage "{name}";' for name in others) + f"""{LOAD}
            assert(egxRegularity({{1,3,4}}, CoefficientRing => ZZ/2, Seconds => 60) == first regularityMA {{1,3,4}});
            print(prefixDirectory | currentLayout#"packages");
            print demark("|", toString \\ Egx#"exported symbols")""")
        self.assertNotRegex(out, "Egx")
        folder, names = out.splitlines()[-2:]
        sources = list(Path(folder).glob("*.m2"))
        self.assertGreater(len(sources), 200)
        exported = re.compile(f'"({names})"'.encode())
        self.assertEqual([source.name for source in sources if exported.search(source.read_bytes())], [])

    def test_the_expected_values(self):
        cases = ",\n".join(f"({braces(line['generators'])}, {line['degree']}, {line['reg']})" for line in LINES)
        out = self.m2(f'{LOAD} print number({{{cases}}}, (B, d, r) -> '
                      'egxRegularity B === r and (egxAnalyze(B, Invariants => "degree"))#"degree" === d)')
        self.assertEqual(out.strip(), str(len(LINES)))

    def test_a_query_computes_a_column_that_the_run_lacks(self):
        # The second Macaulay2 finds the run complete.
        run = egx.sweep(WORK / "plain", d=3, alpha=3)
        egx.close()
        out = self.m2(f'{LOAD} print (egxQuery("{run.path}", "{NOT_COHEN_MACAULAY}"))#0#"n"')
        self.assertEqual(out.splitlines()[-1], "40")

    def test_an_interrupt_and_a_process_that_dies(self):
        with subprocess.Popen([self.program, "-q", "--silent", "--no-readline"], start_new_session=True,
                              stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as m2:
            watchdog = threading.Timer(120, m2.kill)
            watchdog.start()
            self.addCleanup(watchdog.cancel)

            def answer(text, word):
                m2.stdin.write(text + "\n")
                m2.stdin.flush()
                self.assertTrue(any(word in line for line in m2.stdout))

            answer(f"{LOAD} print(7 * 11)", "77")
            # A terminal sends its interrupt to the whole group, and a notebook to Macaulay2 alone.
            for blow in (lambda: os.killpg(m2.pid, signal.SIGINT), lambda: m2.send_signal(signal.SIGINT),
                         lambda: os.kill(servers()[0], signal.SIGKILL)):
                answer("print(1000 * egxRegularity {1,3,4})", "2000")
                threading.Timer(1, blow).start()
                answer(f"egxRegularity {braces(HARD)}", "error")
                wait_until(lambda: not servers())
            answer("print(1000 * egxRegularity {1,3,4})", "2000")
            m2.stdin.close()
        wait_until(lambda: not servers())


class NewerMacaulay2(Macaulay2):
    program = os.environ.get("EGX_NEWER_M2", str(ROOT / "target/macaulay2/usr/bin/M2"))
