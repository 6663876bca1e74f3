"""Writes examples/palletiser-bom.xlsx from the CSV beside it. Needs openpyxl and Pillow.

The workbook is shaped like a real one: a cover with a picture and a chart, and the BOM on the second sheet under a title.
"""
import csv
from pathlib import Path

from openpyxl import Workbook
from openpyxl.chart import BarChart, Reference
from openpyxl.drawing.image import Image
from openpyxl.styles import Font

ROOT = Path(__file__).parent.parent


def typed(text):
    try:
        return float(text) if "." in text else int(text)
    except ValueError:
        return text or None


book = Workbook()
book.properties.creator = "Motioncalc"
cover = book.active
cover.title = "Cover"
cover["B2"] = "Palletiser, an example machine"
cover["B2"].font = Font(size=16, bold=True)
cover.add_image(Image(ROOT / "assets/icon-64.png"), "H1")

bom = book.create_sheet("BOM")
bom.append(["Palletiser: bill of materials"])
bom.merge_cells("A1:D1")
bom.append([])
with open(ROOT / "examples/palletiser-bom.csv", encoding="utf-8-sig") as file:
    for row in csv.reader(file):
        bom.append([typed(text) for text in row])
for cell in [bom["A1"], *bom[3]]:
    cell.font = Font(bold=True)
for cell in bom[3]:
    bom.column_dimensions[cell.column_letter].width = 36 if cell.column in (2, 3) else len(cell.value) + 4

chart = BarChart()
chart.title = "Load and peak load (N)"
chart.add_data(Reference(bom, min_col=5, max_col=6, min_row=3, max_row=12), titles_from_data=True)
chart.set_categories(Reference(bom, min_col=1, min_row=4, max_row=12))
cover.add_chart(chart, "B5")
book.save(ROOT / "examples/palletiser-bom.xlsx")
