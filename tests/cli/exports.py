"""Read what `export` and `render` write back with NumPy, SciPy and Pillow, and print TAP.

Usage: exports.py PATH-TO-SCATTERSCOPE-CLI
"""
import json
import os
import resource
import signal
import subprocess
import sys
import tempfile
import traceback
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
from PIL import Image, ImageSequence
from scipy import io, special

CLI = os.path.abspath(sys.argv[1])
K = 8
TITLE = '=1+1, <b>"x" & y</b> $\\xi$'
SCENE = "disc.scene.json"
ORDERS = np.arange(-40, 41)
COEFFICIENTS = special.jv(ORDERS, K) / special.hankel1(ORDERS, K)


def run(arguments, status=0, **options):
    done = subprocess.run([CLI, *arguments.split()], capture_output=True, encoding="utf-8",
                          check=False, **options)
    assert done.returncode == status, f"{arguments}: status {done.returncode}, {done.stderr}"
    return done


def export(data, name, options=""):
    run(f"export {SCENE} --data {data} -o {name} {options}")
    if name.endswith(".csv"):
        return np.genfromtxt(name, delimiter=",", names=True)
    return np.load(name) if name.endswith(".npy") else io.mmread(name)


def values_of(table):
    return table["re"] + 1j * table["im"]


def check_close(actual, expected, tolerance):
    error = np.linalg.norm(actual - expected) / np.linalg.norm(expected)
    assert error <= tolerance, f"relative error {error:.3g}"


def test_system_holds():
    right_side = export("right-side", "b.npy")
    for options in ["--window smooth", "--window block", "--window integrated", "--k1 6",
                    "--placement none"]:
        matrix = export("matrix", "A.mtx", options)
        density = export("density", "c.npy", options + " --solver direct")
        check_close(matrix @ density, right_side, 1e-6)


def test_matrix_formats_agree():
    report = json.loads(run(f"solve {SCENE} --json").stdout)
    sparse, full = export("matrix", "A.mtx"), export("matrix", "A.npy")
    table = export("matrix", "A.csv")
    assert sparse.nnz == len(table) == round(report["nonzero_fraction"] * full.size) < full.size
    assert np.array_equal(sparse.toarray(), full)
    places = table["row"].astype(int) - 1, table["column"].astype(int) - 1
    assert np.array_equal(full[places], values_of(table))
    check_close(full @ export("density", "c.npy"), export("right-side", "b.npy"), 1.1e-5)


def test_boundary_tables():
    table = export("right-side", "b.csv")
    check_close(table["x"] + 1j * table["y"], np.exp(2j * np.pi * table["parameter"]), 1e-9)
    check_close(values_of(table), -np.exp(1j * K * table["x"]), 1e-14)
    assert np.array_equal(values_of(export("density", "c.csv")), export("density", "c.npy"))


def test_correlation_is_the_windowed_sum():
    dense = "--placement none"
    terms = export("matrix", "A.npy", dense) * export("density", "c.npy", dense)
    table, magnitudes = export("correlation", "R.csv"), export("correlation", "R.npy")
    assert np.array_equal(table["magnitude"].reshape(magnitudes.shape), magnitudes)
    centres = table["centre_parameter"][:magnitudes.shape[1]]
    offsets = table["row_parameter"][::magnitudes.shape[1], None] - centres
    u = np.clip(abs((offsets + 0.5) % 1 - 0.5) / 0.1, 1e-9, 1 - 1e-9)
    check_close(magnitudes, abs(terms @ np.exp(2 * np.exp(-1 / u) / (u - 1))), 1e-3)


def test_field_is_the_series():
    # The grid is far coarser than the wave, where a picture would show only the mean amplitude.
    options = "--source dense --region -6,6,-3,3 --size 16x16"
    grid = json.loads(run(f"export {SCENE} --data field -o u.npy {options}").stdout)
    assert grid == {"origin": [-5.625, -2.625], "spacing": 0.75, "columns": 16, "rows": 8}
    field = np.load("u.npy")
    table = export("field", "u.csv", options + " --part scattered").reshape(8, 16)
    points = table["x"] + 1j * table["y"]
    outside = abs(points) > 1
    assert np.array_equal(np.isnan(field), ~outside) and not outside.all()
    z = points[outside][:, None]
    waves = special.hankel1(ORDERS, K * abs(z)) * np.exp(1j * ORDERS * (np.angle(z) + np.pi / 2))
    scattered = -waves @ COEFFICIENTS
    check_close(values_of(table)[outside], scattered, 1e-4)
    check_close(field[outside], scattered + np.exp(1j * K * table["x"][outside]), 1e-4)


def test_far_field_is_the_series():
    table = export("far-field", "f.csv", "--placement none")
    series = np.exp(1j * np.radians(table["angle_deg"])[:, None] * ORDERS) @ COEFFICIENTS
    check_close(values_of(table), -(1 - 1j) / np.sqrt(np.pi * K) * series, 1e-4)
    report = json.loads(run(f"solve {SCENE} --json --far-field 5").stdout)
    check_close(export("far-field", "f.npy", "--far-field 5"),
                np.array(report["far_field"]) @ [1, 1j], 1e-14)


def test_title_stays_plain_text():
    run(f"render {SCENE} --view residual -o figure.svg")
    root = ElementTree.parse("figure.svg").getroot()
    texts = ["".join(text.itertext()) for text in root.findall(".//{*}text")]
    assert f"{TITLE} , k = {K}" in texts and "arc length s" in texts, texts
    assert not root.findall(".//{*}b") and not root.findall(".//{*}symbol")
    export("density", "c.csv")
    assert np.isfinite(np.loadtxt("c.csv", delimiter=",", skiprows=1)).all()


def test_views_of_the_matrix_differ():
    pictures = set()
    views = ["sparsity", "matrix-abs", "matrix-real", "compressed-real", "row --row 96",
             "correlation", "correlation --normalize row"]
    for view in views:
        run(f"render {SCENE} --size 300x300 -o view.png --view {view}")
        pictures.add(Path("view.png").read_bytes())
    assert len(pictures) == len(views)


def test_decimal_commas_stay_out():
    subprocess.run(["localedef", "-i", "de_DE", "-f", "UTF-8", "./de_DE.UTF-8"], check=True)
    german = {**os.environ, "LOCPATH": os.getcwd(), "LC_ALL": "de_DE.UTF-8"}
    assert "3,14" in run(f"check {SCENE}", env=german).stdout
    run(f"export {SCENE} --data density -o de.csv", env=german)
    export("density", "c.csv")
    assert Path("de.csv").read_bytes() == Path("c.csv").read_bytes()
    run(f"render {SCENE} --view far-field -o de.svg", env=german)
    for span in ElementTree.parse("de.svg").findall(".//{*}tspan"):
        assert float(span.attrib["x"]) + float(span.attrib["font-size"]) > 0


def test_animation_loops_through_one_period():
    options = f"render {SCENE} --view field --part incident --size 320x260 --region 2,4,-1,1"
    run(f"{options} -o wave.gif")
    run(f"{options} -o wave.png")
    with Image.open("wave.gif") as gif:
        assert gif.info["loop"] == 0 and gif.info["duration"] == 40
        frames = np.array([np.array(frame.convert("RGB"), dtype=float)
                           for frame in ImageSequence.Iterator(gif)])
    assert frames.shape == (24, 260, 320, 3)
    assert abs(frames[0] - np.array(Image.open("wave.png").convert("RGB"))).mean() < 1
    # Red minus blue follows the real part: one cycle in time, whose phase grows along +x.
    harmonics = np.fft.rfft(frames[:, 60, 130:160, 0] - frames[:, 60, 130:160, 2], axis=0)
    assert (abs(harmonics[1:]).argmax(axis=0) == 0).all()
    assert (np.angle(harmonics[1, :-1] / harmonics[1, 1:]) > 0).all()


def limit_file_size():
    signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (20000, 20000))


def test_failed_write_leaves_the_old_file():
    for command, name in [("export --data matrix", "old.mtx"),
                          ("render --view field --size 300x300", "old.gif")]:
        Path(name).write_text("old", encoding="utf-8")
        before = set(os.listdir())
        done = run(f"{command} {SCENE} -o {name}", 1, preexec_fn=limit_file_size)
        assert "cannot be written" in done.stderr
        assert Path(name).read_text(encoding="utf-8") == "old" and set(os.listdir()) == before


def test_refusals():
    for arguments, message in [
        ("export --data density -o no.mtx", ".csv or .npy"),
        ("export --data densty -o no.csv", "Did you mean"),
        ("export --data matrix --part total -o no.csv", "only to --data field"),
        ("export --data field --region 1,0,0,1 -o no.csv", "LEFT,RIGHT"),
        ("render --view field --region -99,99,-99,99 -o no.gif", "too fine"),
        ("render --view field --show db -o no.gif", "does not move"),
        ("render --view field --range 0 -o no.png", "above 0"),
        ("render --view row --row 97 -o no.png", "from 1 to 96"),
        ("render --view density -o no.gif", ".png, .svg or .pdf"),
        ("render --view eigenvalues --k 500 -o no.png", "Lower k to"),
    ]:
        assert message in run(f"{arguments} {SCENE}", 2).stderr, arguments
    assert not list(Path().glob("no.*"))


def main():
    tests = [test for name, test in globals().items() if name.startswith("test_")]
    print(f"1..{len(tests)}")
    failures = 0
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        Path(SCENE).write_text(json.dumps({
            "format": 1, "title": TITLE + "\x01", "k": K,
            "obstacles": [{"shape": "circle", "center": [0, 0], "radius": 1}],
            "waves": [{"type": "plane", "direction_deg": 0}],
            "discretization": {"points_per_wavelength": 12},
            "compression": {"xi": 0.3, "T": 0.1},
        }), encoding="utf-8")
        for number, test in enumerate(tests, 1):
            try:
                test()
                print(f"ok {number} {test.__name__}")
            except Exception:
                failures += 1
                print(f"not ok {number} {test.__name__}")
                print("# " + traceback.format_exc().rstrip().replace("\n", "\n# "))
    return min(failures, 1)


if __name__ == "__main__":
    sys.exit(main())
