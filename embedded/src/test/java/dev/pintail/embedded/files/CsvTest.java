package dev.pintail.embedded.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvTest extends FilesFixture {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            a,b\\n1,x\\n2,y\\n                  => a BIGINT, b VARCHAR: 1|x; 2|y =>
            a,b\\r\\n1,x\\r\\n\\r\\n2,y         => a BIGINT, b VARCHAR: 1|x; 2|y =>
            a,b\\r1,x\\r2,y\\r                  => a BIGINT, b VARCHAR: 1|x; 2|y =>
            a,b\\r\\n1,x\\n  \\n2,y\\r\\n       => a BIGINT, b VARCHAR: 1|x; 2|y =>
            a , b \\n1,x\\n2,y                  => a BIGINT, b VARCHAR: 1|x; 2|y => the space after
            a,b,\\n1,x,\\n2,y,\\n               => a BIGINT, b VARCHAR: 1|x; 2|y =>
            a,b\\n1,x,\\n2,y,,\\n               => a BIGINT, b VARCHAR: 1|x; 2|y =>
            a,b\\n1,x\\n,\\n2,y\\n,\\n          => a BIGINT, b VARCHAR: 1|x; 2|y => skipped 2 empty rows
            Report\\n\\na,b\\n1,x\\n2,y         => a BIGINT, b VARCHAR: 1|x; 2|y => skipped 2 lines above the header
            Report,\\na,b\\n1,x\\n2,y           => a BIGINT, b VARCHAR: 1|x; 2|y => 'Report'
            Sales, 2024\\na;b\\n1;x\\n2;y       => a BIGINT, b VARCHAR: 1|x; 2|y => separated by ';'
            Who,,What,\\na,b,c,d\\nx,y,1,2\\n => a VARCHAR, b VARCHAR, c BIGINT, d BIGINT: x|y|1|2 => skipped 1 line
            sep=;\\na;b\\n1;x\\n2;y             => a BIGINT, b VARCHAR: 1|x; 2|y => separated by ';'
            a\\tb\\n1\\tx\\n2\\ty               => a BIGINT, b VARCHAR: 1|x; 2|y => separated by tabs
            "a";"b"\\n"1";"x"\\n"2";"y"         => a BIGINT, b VARCHAR: 1|x; 2|y => separated by ';'
            By,Ann\\nOn,Monday\\n\\na,b,c\\n1,2,3\\n4,5,6 => a BIGINT, b BIGINT, c BIGINT: 1|2|3; 4|5|6 => skipped 3 lines
            a, b\\n1, "x, y"\\n                 => a BIGINT, b VARCHAR: 1|x, y => the space after
            \uFEFF"id",v\\n1,2\\n               => id BIGINT, v BIGINT: 1|2 =>
            \uFEFF"1",5\\n2,6\\n                => column0 BIGINT, column1 BIGINT: 1|5; 2|6 => read as data
            k;v\\na;1,5\\nb;2,25\\n             => k VARCHAR, v DOUBLE: a|1.5; b|2.25 => ',' read as the decimal mark
            v\\n1,5\\n2,25\\n                   => v DOUBLE: 1.5; 2.25 => decimal mark
            a;b\\n1.234;1,5\\n                  => a BIGINT, b DOUBLE: 1234|1.5 => between thousands
            a;b\\n1.234;x\\n                    => a VARCHAR, b VARCHAR: 1.234|x => could be a decimal mark
            a,b\\n1.234,"1,5"\\n                => a VARCHAR, b DOUBLE: 1.234|1.5 => could be a decimal mark
            x,1\\ny,2\\n                        => column0 VARCHAR, column1 BIGINT: x|1; y|2 => read as data
            land,2023,2024\\nx,1,2\\n           => land VARCHAR, 2023 BIGINT, 2024 BIGINT: x|1|2 =>
            PAR1,PAR2\\n1,2\\n                  => PAR1 BIGINT, PAR2 BIGINT: 1|2 =>
            ,v\\n0,x\\n                         => column0 BIGINT, v VARCHAR: 0|x =>
            a,A,a_1\\n1,2,3\\n                  => a BIGINT, A_2 BIGINT, a_1 BIGINT: 1|2|3 => renamed
            a,b\\n                              => a VARCHAR, b VARCHAR: =>
            a,b,c\\n"",,NULL\\nx,y,z            => a VARCHAR, b VARCHAR, c VARCHAR: |NULL|NULL; x|y|z =>
            a,b\\n5" pipe, x \\n#1,"y" \\n      => a VARCHAR, b VARCHAR: 5" pipe| x ; #1|y =>
            a\\n1\\n\\n2\\n                     => a BIGINT: 1; NULL; 2 =>
            a\\n1\\n\\n2\\n\\n                  => a BIGINT: 1; NULL; 2 => skipped 1 empty row
            a,b\\nx,1\\nTotal,1\\n              => a VARCHAR, b BIGINT: x|1; Total|1 => line 3 looks like a row of totals
            """)
    void findsTheTable(String content, String table, String note) throws Exception {
        assertThat(read(write("t.csv", unescaped(content))).strip()).isEqualTo(table);
        assertNote(note);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            00501|10001                         => VARCHAR: 00501; 10001 =>
            +4930123456|+331234567              => VARCHAR: +4930123456; +331234567 =>
            +5|-3| 7 |                          => BIGINT: 5; -3; 7; NULL =>
            1|NA|n/a                            => BIGINT: 1; NULL; NULL => NA and n/a read as null
            DE|NA                               => VARCHAR: DE; NA =>
            1|2|n.d.                            => VARCHAR: 1; 2; n.d. => 'n.d.' in line 4 is not a number
            .5|1e3|NaN|-inf                     => DOUBLE: 0.5; 1000.0; nan; -inf =>
            Nan|Inf                             => VARCHAR: Nan; Inf =>
            0.30000000000000004|0.10000000000000001 => DOUBLE: 0.30000000000000004; 0.1 =>
            -9223372036854775808|9007199254740993 => BIGINT: -9223372036854775808; 9007199254740993 =>
            9223372036854775808                 => DECIMAL(38,0): 9223372036854775808 =>
            9007199254740993|0.5                => DECIMAL(38,1): 9007199254740993.0; 0.5 =>
            0.30000000000000003                 => DECIMAL(38,17): 0.30000000000000003 =>
            12345678901234567.89                => DECIMAL(38,2): 12345678901234567.89 =>
            123456789012345678901234567890123456789 => VARCHAR: 123456789012345678901234567890123456789 => every digit
            12E345|1                            => VARCHAR: 12E345; 1 => every digit
            1e-999                              => VARCHAR: 1e-999 => every digit
            1,234.5|\u22122                     => DOUBLE: 1234.5; -2.0 => between thousands
            1.234,5|1\u00A0000                  => DOUBLE: 1234.5; 1000.0 => decimal mark
            1,234|12                            => VARCHAR: 1,234; 12 => could be a decimal mark
            1,5|2.5                             => VARCHAR: 1,5; 2.5 => are mixed
            $1.50|-$2                           => VARCHAR: $1.50; -$2 => currency or percent sign
            TRUE|false                          => BOOLEAN: true; false =>
            Yes|No                              => VARCHAR: Yes; No =>
            2024-02-29|0001-01-01               => DATE: 2024-02-29; 0001-01-01 =>
            2023-02-28|2023-03-01|2023-02-29    => VARCHAR: 2023-02-28; 2023-03-01; 2023-02-29 => is not a date
            2024-01-31|2024-01-31T10:30         => TIMESTAMP: 2024-01-31 00:00:00; 2024-01-31 10:30:00 =>
            2024-01-31 10:30:00.123456789       => TIMESTAMP_NS: 2024-01-31 10:30:00.123456789 =>
            2024-01-31T10:30:00+0230|2024-01-31 10:30:00Z => TIMESTAMP WITH TIME ZONE: 2024-01-31 08:00:00+00; 2024-01-31 10:30:00+00 =>
            2024-01-31 10:30:00Z|2024-01-31     => VARCHAR: 2024-01-31 10:30:00Z; 2024-01-31 => only some
            10:30|23:59:59.5                    => TIME: 10:30:00; 23:59:59.5 =>
            01/02/2024|03/04/2024               => VARCHAR: 01/02/2024; 03/04/2024 => the month first; --date-format
            01/02/2024|03/04/2024|25/04/2024    => DATE: 2024-02-01; 2024-04-03; 2024-04-25 => the day first
            1/2/2024 1:05 PM|4/25/2024 0:00:07.5 => TIMESTAMP: 2024-01-02 13:05:00; 2024-04-25 00:00:07.5 => month first
            25/04/2024|04/25/2024               => VARCHAR: 25/04/2024; 04/25/2024 => some dates have the day first
            31 Jan 2024|March 5, 2024|2024/1/2|2024-05-06 => DATE: 2024-01-31; 2024-03-05; 2024-01-02; 2024-05-06 =>
            25/04/24|1.2.3                      => VARCHAR: 25/04/24; 1.2.3 =>
            """)
    void choosesTheTypeThatHoldsEveryValue(String values, String column, String note) throws Exception {
        assertThat(read(write("t.csv", "v\n\"" + values.replace("|", "\"\n\"") + "\"\n")))
                .isEqualTo("v " + column);
        assertNote(note);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            a,b\\n1,2\\n3,4,5\\n           => line 3 has 3 fields where the first row has 2
            a,b\\n1,2,3\\n4,5,6\\n         => line 2 has 3 fields
            a;b\\n1;2;3\\n4;5;6\\n         => line 2 has 3 fields
            a,b\\n"x\\ny",2\\n3            => line 4 has 1 field
            a,b\\n1,"x\\n2,y\\n            => a quote on line 2 is never closed
            a,b\\n1,"x""                   => a quote on line 2 is never closed
            "a,b\\n1,2                     => a quote on line 1 is never closed
            a,b\\n1,"x"y\\n                => line 2 has text after a closing quote
            \\n \\n                        => it is empty
            """)
    void refusesWhatIsNotATable(String content, String cause) throws Exception {
        assertThat(refusal(write("t.csv", unescaped(content)))).contains(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-16,UTF-16",
        "x-UTF-16LE-BOM,UTF-16",
        "UTF-16LE,UTF-16LE",
        "X-UTF-32LE-BOM,UTF-32",
        "windows-1252,'Zoë'"
    })
    void decodes(String encoding, String note) throws Exception {
        byte[] content = "name,price\nZoë,5 €\n".getBytes(Charset.forName(encoding));
        assertThat(read(write("t.csv", content))).isEqualTo("name VARCHAR, price VARCHAR: Zoë|5 €");
        assertNote(note);
    }

    @Test
    void refusesOtherCodePagesAndMixtures() throws Exception {
        assertThat(refusal(write("t.csv", "city\nМосква\n".getBytes("windows-1251"))))
                .contains("line 2 is not valid UTF-8");
        byte[] mixed = {'v', '\n', 'K', (byte) 0xC3, (byte) 0xB6, '\n', 'Z', (byte) 0xEB, '\n'};
        assertThat(refusal(write("t.csv", mixed))).contains("line 3 is not valid UTF-8");
    }

    @Test
    void lastRowDecidesTheType() throws Exception {
        open(write("t.csv", "v\n" + "1\n".repeat(100_000) + "2.5\n"));
        assertThat(rows("SELECT count(*), max(v) FROM " + relation)).containsExactly("100001|2.5");
    }

    @Test
    void quotesInTabSeparatedTextMayBeOrdinary() throws Exception {
        assertThat(read(write("t.tsv", "a\tb\n\"Big\" Al\t1\n\"x\t2\n")))
                .isEqualTo("a VARCHAR, b BIGINT: \"Big\" Al|1; \"x|2");
        assertNote("ordinary characters");
    }

    @Test
    void readsAFieldOfSeveralMegabytes() throws Exception {
        open(write("t.csv", "a,b\n1,\"" + "x\n".repeat(2_500_000) + "\"\n2,y\n"));
        assertThat(rows("SELECT a, length(b) FROM " + relation)).containsExactly("1|5000000", "2|1");
    }

    @Test
    void randomTextSurvivesInEveryDialect() throws Exception {
        Random random = new Random(7);
        List<String> pieces =
                List.of("a", "é", "\"", ",", ";", "\t", "\n", "\r\n", "\r", " ", "\\", "'", "#", "🦆", "\0");
        for (int round = 0; round < 36; round++) {
            String delimiter = List.of(",", ";", "\t").get(round % 3);
            String lineEnd = List.of("\n", "\r\n", "\r").get(round / 3 % 3);
            StringBuilder content = new StringBuilder(String.join(delimiter, "n", "a", "b"));
            List<String> expected = new ArrayList<>();
            for (int row = 0; row < (round < 9 ? 20_000 : 5); row++) {
                StringBuilder line = new StringBuilder().append(row);
                content.append(lineEnd).append(row);
                for (int column = 0; column < 2; column++) {
                    StringBuilder value = new StringBuilder();
                    random.ints(random.nextInt(6), 0, pieces.size()).forEach(i -> value.append(pieces.get(i)));
                    line.append('|').append(value);
                    boolean bare = value.toString().matches("[^\"\r\n" + delimiter + "]+");
                    content.append(delimiter).append(bare ? value : SqlText.name(value.toString()));
                }
                expected.add(line.toString());
            }
            open(write(round + ".csv", content.toString()));
            assertThat(rows("FROM " + relation)).as("round %d", round).isEqualTo(expected);
        }
    }
}
