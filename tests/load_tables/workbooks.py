"""Small workbooks in each format. The binary ones are built from the records of [MS-XLS], [MS-CFB] and [MS-XLSB]."""

from struct import pack
from zipfile import ZIP_DEFLATED, ZipFile

import xlsxwriter

ERROR = object()


def zipped(path, parts):
    with ZipFile(path, "w", ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)


def edit_sheet(path, old, new):
    with ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    sheet = parts["xl/worksheets/sheet1.xml"].decode()
    assert old in sheet
    zipped(path, parts | {"xl/worksheets/sheet1.xml": sheet.replace(old, new)})


def xlsx(path, cells):
    with xlsxwriter.Workbook(path, {"default_date_format": "d-mmm"}) as book:
        sheet = book.add_worksheet("Loads")
        for (row, column), value in cells.items():
            if value is ERROR:
                sheet.write_formula(row, column, "=1/0", None, "#DIV/0!")
            else:
                sheet.write(row, column, value)


def ods(path, cells):
    body, last_row = "", -1
    for (row, column), value in sorted(cells.items()):
        if row > last_row:
            gap = f'<table:table-row table:number-rows-repeated="{row - last_row - 1}"><table:table-cell/>'
            body += "</table:table-row>" * bool(body) + f"{gap}</table:table-row>" * (row > last_row + 1)
            body, last_row, last_column = body + "<table:table-row>", row, -1
        if column > last_column + 1:
            body += f'<table:table-cell table:number-columns-repeated="{column - last_column - 1}"/>'
        last_column = column
        if value is ERROR:
            kind = (
                'table:formula="of:=1/0" office:value-type="string" office:string-value="" calcext:value-type="error"'
            )
        elif isinstance(value, str):
            kind = f'office:value-type="string" office:string-value="{value}"'
        else:
            kind = f'office:value-type="float" office:value="{value}"'
        body += f"<table:table-cell {kind}></table:table-cell>"
    content = f'<office:body><table:table table:name="Loads">{body}</table:table-row></table:table></office:body>'
    mimetype = "application/vnd.oasis.opendocument.spreadsheet"
    zipped(path, {"mimetype": mimetype, "META-INF/manifest.xml": "<manifest/>", "content.xml": content})


def xlsb(path, cells):
    def record(kind, data=b""):
        return bytes([kind] if kind < 128 else [kind & 127 | 128, kind >> 7]) + bytes([len(data)]) + data

    def wide(text):
        return pack("<I", len(text)) + text.encode("utf-16-le")

    sheet = record(129) + record(148, bytes(16)) + record(145)
    for (row, column), value in sorted(cells.items()):
        place = pack("<II", column, 0)
        sheet += record(0, pack("<I", row) + bytes(13))
        if value is ERROR:
            sheet += record(3, place + b"\7")
        else:
            sheet += record(6, place + wide(value)) if isinstance(value, str) else record(5, place + pack("<d", value))
    book = record(131) + record(143) + record(156, pack("<II", 0, 1) + wide("rId1") + wide("Loads"))
    parts = {
        "xl/workbook.bin": book + record(144) + record(157, bytes(26)) + record(132),
        "xl/_rels/workbook.bin.rels": '<R><Relationship Id="rId1" Target="worksheets/sheet1.bin"/></R>',
        "xl/worksheets/sheet1.bin": sheet + record(146) + record(130),
    }
    zipped(path, parts)


def xls(path, cells):
    def record(kind, data=b""):
        return pack("<HH", kind, len(data)) + data

    def begin(kind):
        return record(0x809, pack("<HH", 0x600, kind) + bytes(12))

    def entry(name, kind, first, length):
        title = name.encode("utf-16-le").ljust(64, b"\0")
        return title + pack("<HBB3i", 2 * len(name) + 2, kind, 1, -1, -1, -1) + bytes(36) + pack("<iQ", first, length)

    stream = begin(5) + record(0x85, pack("<IHBB", 41, 0, 5, 0) + b"Loads") + record(0x0A) + begin(0x10)
    for place, value in sorted(cells.items()):
        head = pack("<3H", *place, 0)
        if value is ERROR:
            stream += record(0x205, head + b"\7\1")
        elif isinstance(value, str):
            stream += record(0x204, head + pack("<HB", len(value), 1) + value.encode("utf-16-le"))
        else:
            stream += record(0x203, head + pack("<d", value))
    # Sector 0 is the allocation table, 1 the directory, and 2 to 9 the workbook.
    header = bytes.fromhex("d0cf11e0a1b11ae1") + bytes(16) + pack("<5H", 62, 3, 0xFFFE, 9, 6) + bytes(6)
    header += pack("<10i", 0, 1, 1, 0, 4096, -2, 0, -2, 0, 0)
    table = pack("<10i", -3, -2, *range(3, 10), -2)
    directory = entry("Root Entry", 5, -2, 0) + entry("Workbook", 2, 2, 4096)
    sectors = header.ljust(512, b"\xff") + table.ljust(512, b"\xff") + directory.ljust(512, b"\0")
    path.write_bytes(sectors + (stream + record(0x0A)).ljust(4096, b"\0"))


WRITERS = {".xlsx": xlsx, ".xlsm": xlsx, ".ods": ods, ".xlsb": xlsb, ".xls": xls}
