"""Shows with readers that are not ours that the workbooks we write open whole.

Run it after a build. It needs openpyxl, Pillow and LibreOffice (Debian: python3-openpyxl python3-pil libreoffice-calc-nogui).
"""
import subprocess
import tempfile
import zipfile
from pathlib import Path

from openpyxl import load_workbook

ROOT = Path(__file__).parent.parent
EXAMPLE = ROOT / "examples/palletiser-bom"
LISTS_OF_PARTS = {"[Content_Types].xml", "xl/workbook.xml", "xl/_rels/workbook.xml.rels"}


def check(source, target):
    code = subprocess.run(["node", ROOT / "lib/cli.js", "bom", source, "--out", target], stdout=subprocess.DEVNULL).returncode
    assert code == 1, f"the example has a failing row, so the exit code must be 1, not {code}"
    assert zipfile.ZipFile(target).testzip() is None
    return target


def through_libreoffice(path, folder):
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    subprocess.run(["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", folder / "saved", path], check=True, capture_output=True)
    return folder / "saved" / path.name


def expect_results(sheet):
    rows = [list(row) for row in sheet.iter_rows(values_only=True)]
    header = next(row for row in rows if "Status" in row)
    gantry = rows[rows.index(header) + 1]
    assert gantry[header.index("Status")] == "ok"
    assert abs(gantry[header.index("Life (km)")] / ((72900 / 1.5 / 5200) ** 3 * 50) - 1) < 1e-9


def expect_whole(path):
    book = load_workbook(path)
    assert book.sheetnames == ["Cover", "BOM", "Motioncalc"], book.sheetnames
    assert (len(book["Cover"]._charts), len(book["Cover"]._images)) == (1, 1)
    expect_results(book["Motioncalc"])


with tempfile.TemporaryDirectory() as name:
    folder = Path(name)
    once = check(EXAMPLE.with_suffix(".xlsx"), folder / "once.xlsx")
    twice = check(once, folder / "twice.xlsx")
    before, after = zipfile.ZipFile(EXAMPLE.with_suffix(".xlsx")), zipfile.ZipFile(twice)
    assert {part for part in before.namelist() if before.read(part) != after.read(part)} == LISTS_OF_PARTS
    resaved = through_libreoffice(twice, folder)
    for path in [once, twice, resaved, check(resaved, folder / "thrice.xlsx")]:
        expect_whole(path)
    new = check(EXAMPLE.with_suffix(".csv"), folder / "new.xlsx")
    for path in [new, through_libreoffice(new, folder)]:
        expect_results(load_workbook(path).active)
print("openpyxl and LibreOffice read the workbooks whole, with their chart and picture.")
