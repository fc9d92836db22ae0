package dev.pintail.data.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pintail.data.RowStream;
import dev.pintail.data.output.Destination;
import dev.pintail.data.output.LentStream;
import dev.pintail.data.output.ResultWriter;
import dev.pintail.data.output.WriteOptions;
import dev.pintail.data.rows.RowPipeline;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A workbook of one sheet. Its text is in the cells and not in a shared table, so nothing is kept in memory. */
public final class WorkbookWriter implements ResultWriter {
    static final String XML = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
    static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final int LONGEST_SHEET_NAME = 31;

    private static final String TYPES = """
            <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">\
            <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>\
            <Default Extension="xml" ContentType="application/xml"/>\
            <Override PartName="/xl/workbook.xml" ContentType="@.sheet.main+xml"/>\
            <Override PartName="/xl/worksheets/sheet1.xml" ContentType="@.worksheet+xml"/>\
            <Override PartName="/xl/styles.xml" ContentType="@.styles+xml"/></Types>""";

    /** Whether Excel allows a sheet to be called this. */
    public static boolean isSheetName(String name) {
        return name.length() <= LONGEST_SHEET_NAME && name.matches("(?!')[^\\\\/?*:\\[\\]\\p{Cntrl}]+(?<!')");
    }

    @Override
    public void write(RowStream rows, Destination destination, WriteOptions options) throws IOException {
        SheetFormat sheet = new SheetFormat(rows.schema(), options.header());
        LentStream lent = new LentStream(destination.stream());
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(lent, 1 << 16))) {
            zip.setLevel(Deflater.BEST_SPEED);
            lent.cutOffIfItFails(() -> {
                addFrame(zip, options.sheet());
                zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
                RowPipeline.write(rows, sheet, zip);
            });
        }
        sheet.notes().forEach(options.notes());
    }

    private static void addFrame(ZipOutputStream zip, String sheet) throws IOException {
        add(
                zip,
                "[Content_Types].xml",
                TYPES.replace("@", "application/vnd.openxmlformats-officedocument.spreadsheetml"));
        add(zip, "_rels/.rels", relations(relation(1, "officeDocument", "xl/workbook.xml")));
        add(
                zip,
                "xl/workbook.xml",
                "<workbook xmlns=\"" + MAIN + "\" xmlns:r=\"" + RELATIONS + "\"><sheets><sheet name=\""
                        + Cells.escaped(sheet).replace("\"", "&quot;")
                        + "\" sheetId=\"1\" r:id=\"rId1\"/></sheets></workbook>");
        add(
                zip,
                "xl/_rels/workbook.xml.rels",
                relations(relation(1, "worksheet", "worksheets/sheet1.xml") + relation(2, "styles", "styles.xml")));
        add(zip, "xl/styles.xml", Style.sheet());
    }

    private static String relations(String each) {
        return "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">" + each
                + "</Relationships>";
    }

    private static String relation(int id, String type, String target) {
        return "<Relationship Id=\"rId" + id + "\" Type=\"" + RELATIONS + "/" + type + "\" Target=\"" + target + "\"/>";
    }

    private static void add(ZipOutputStream zip, String name, String xml) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write((XML + xml).getBytes(UTF_8));
    }
}
