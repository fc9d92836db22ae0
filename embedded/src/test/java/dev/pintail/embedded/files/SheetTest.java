package dev.pintail.embedded.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class SheetTest extends FilesFixture {
    private Path workbook(Consumer<Worksheet> content, String... otherSheets) throws Exception {
        Path file = directory.resolve("t.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "test", "1.0")) {
            content.accept(workbook.newWorksheet("Birds"));
            for (String name : otherSheets) {
                workbook.newWorksheet(name).value(0, 0, "other");
            }
        }
        return file;
    }

    private static void header(Worksheet sheet, int row, int column, String... names) {
        for (int i = 0; i < names.length; i++) {
            sheet.value(row, column + i, names[i]);
        }
    }

    @Test
    void cellsKeepTheirTypes() throws Exception {
        Path file = workbook(sheet -> {
            header(sheet, 0, 0, "n", "x", "code", "ok", "day", "at", "time", "text");
            sheet.value(1, 0, 3.0);
            sheet.value(1, 1, 0.1 + 0.2);
            sheet.style(1, 1).format("0.0 \"days\"").set();
            sheet.value(1, 2, "1.10");
            sheet.value(1, 3, true);
            sheet.value(1, 4, LocalDate.of(2024, 2, 29));
            sheet.style(1, 4).format("dd/mm/yyyy").set();
            sheet.value(1, 5, LocalDateTime.of(2024, 2, 29, 10, 30, 7));
            sheet.style(1, 5).format("yyyy-mm-dd hh:mm:ss").set();
            sheet.value(1, 6, 0.75);
            sheet.style(1, 6).format("h:mm").set();
            sheet.value(1, 7, "a,\"b\"\nc");
            sheet.value(2, 0, 4);
        });
        assertThat(read(file))
                .isEqualTo(
                        "n BIGINT, x DOUBLE, code VARCHAR, ok BOOLEAN, day DATE, at TIMESTAMP, time TIME, text VARCHAR: "
                                + "3|0.30000000000000004|1.10|true|2024-02-29|2024-02-29 10:30:07|18:00:00|a,\"b\"\nc; "
                                + "4|NULL|NULL|NULL|NULL|NULL|NULL|NULL");
        assertThat(notes)
                .containsExactly(
                        "t.xlsx: column \"code\": kept as text, because the sheet stores these numbers as text; --type converts them");
    }

    @Test
    void findsTheTableBelowATitleAndNamesTheOtherSheets() throws Exception {
        Path file = workbook(
                sheet -> {
                    sheet.value(0, 1, "Counts");
                    header(sheet, 2, 1, "bird", "seen");
                    sheet.value(3, 1, "teal");
                    sheet.value(3, 2, 4);
                    sheet.value(5, 1, "smew");
                    sheet.value(5, 2, "n/a");
                },
                "Fish");
        assertThat(read(file)).isEqualTo("bird VARCHAR, seen BIGINT: teal|4; smew|NULL");
        assertNote("read the sheet 'Birds' and not 'Fish'");
        assertNote("skipped 2 rows above the header");
    }

    @Test
    void refusesAnEmptyOrDamagedWorkbook() throws Exception {
        Path file = workbook(sheet -> {});
        assertThat(refusal(file)).contains("empty");
        assertThat(refusal(write("cut.xlsx", Arrays.copyOf(Files.readAllBytes(file), 500))))
                .contains("damaged");
    }
}
