package dev.pintail.embedded.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadOptionsTest extends FilesFixture {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            DELIMITER=:          => a:b\\n1,2:x\\n                       => a DOUBLE, b VARCHAR: 1.2|x
            DELIMITER=,          => a;b\\nx;y\\n                         => a;b VARCHAR: x;y
            DELIMITER=~          => a b\\n"x y" 2\\n                     => a VARCHAR, b BIGINT: x y|2
            DELIMITER='          => a'b\\n1'2\\n                         => a BIGINT, b BIGINT: 1|2
            DECIMAL=,            => a;b\\n1,234;1.234\\n                 => a DOUBLE, b BIGINT: 1.234|1234
            DECIMAL=.            => a;b\\n1,234;1.234\\n                 => a BIGINT, b DOUBLE: 1234|1.234
            DECIMAL=,            => a;b\\n1.5;2\\n                       => a VARCHAR, b BIGINT: 1.5|2
            DATE_FORMAT=%d/%m/%Y => d\\n01/02/2024\\nNA\\n               => d DATE: 2024-02-01; NULL
            DATE_FORMAT=%m/%d/%Y => d\\n01/02/2024\\n1/3/2024 10:00\\n   => d TIMESTAMP: 2024-01-02 00:00:00; 2024-01-03 10:00:00
            DATE_FORMAT=%d/%m/%Y => d\\n04/25/2024\\n                    => d VARCHAR: 04/25/2024
            DATE_FORMAT=%d/%m/%Y => d\\n01/02/24\\n                      => d VARCHAR: 01/02/24
            DATE_FORMAT=%d.%m.%y => d\\n01.02.24\\n                      => d DATE: 2024-02-01
            DATE_FORMAT=%Y%m%d   => d,n\\n20240229,20230229\\n           => d DATE, n BIGINT: 2024-02-29|20230229
            NULL_STRING=-        => a,b\\n-,-\\n1,"-"\\n,\\n2,NA\\n      => a BIGINT, b VARCHAR: NULL|NULL; 1|-; NULL|; 2|NA
            NULL_STRING=NULL     => a\\n""\\nNULL\\n"NULL"\\n\\nx\\n     => a VARCHAR: ; NULL; NULL; ; x
            NULL_STRING=         => a,b\\n,\\n1,NA\\n\\n,\\n             => a BIGINT, b VARCHAR: NULL|NULL; 1|NA; NULL|NULL
            NULL_STRING=         => a\\n\\n1\\n\\n                       => a BIGINT: NULL; 1; NULL
            SKIP=2               => a "title\\nx,y\\na,b\\n1,2\\n        => a BIGINT, b BIGINT: 1|2
            SKIP=0               => t,\\na,b\\n1,2\\n                    => t VARCHAR, column1 VARCHAR: a|b; 1|2
            NO_HEADER            => a,b\\nc,d\\n                         => column0 VARCHAR, column1 VARCHAR: a|b; c|d
            HEADER               => 1,2\\n3,4\\n                         => 1 BIGINT, 2 BIGINT: 3|4
            FORMAT=json          => {"a":1}                              => a BIGINT: 1
            TYPE=A=text          => a\\n1.10\\nNA\\n                     => a VARCHAR: 1.10; NA
            TYPE=a=int           => a\\n007\\n2.0\\nNA\\n                => a INTEGER: 7; 2; NULL
            TYPE=a=decimal(6,2)  => a;b\\n1.234,5;x\\n                   => a DECIMAL(6,2), b VARCHAR: 1234.50|x
            TYPE=a=timestamp     => a\\n25/04/2024\\n2024-01-02\\n       => a TIMESTAMP: 2024-04-25 00:00:00; 2024-01-02 00:00:00
            TYPE=a=boolean       => a\\nyes\\n0\\n                       => a BOOLEAN: true; false
            TYPE=a=float         => a\\n0.1\\nNaN\\n                     => a FLOAT: 0.1; nan
            FORMAT=json TYPE=a=decimal(20,2) => {"a":12345678901234567.89} {"a":"2"} => a DECIMAL(20,2): 12345678901234567.89; 2.00
            """)
    void readsAsStated(String flags, String content, String expected) throws Exception {
        state(flags);
        assertThat(read(write("t.csv", unescaped(content)))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            a=int           => a\\n1\\n\\n2.5\\n                  => line 4 has '2.5' in column "a", which INTEGER would turn into '3'
            a=tinyint       => T\\n\\nb,a\\n"x\\ny",1\\nz,300\\n  => line 6 has '300' in column "a", which TINYINT cannot hold
            a=decimal(8,2)  => a\\n2.555\\n                       => line 2 has '2.555'
            a=double        => a\\n9007199254740993\\n            => line 2 has '9007199254740993'
            a=double        => a\\n1e999\\n                       => line 2 has '1e999'
            a=double        => a;b\\n1,5;x\\n1,2,3;x\\n           => line 3 has '1,2,3'
            a=double        => a;b\\n1.234;x\\n                   => --decimal settles it
            a=date          => a\\n2024-01-02 10:00\\n            => line 2 has '2024-01-02 10:00'
            a=date          => a\\n01/02/24\\n                    => line 2 has '01/02/24'
            a=date          => a\\n01/02/2024\\n                  => --date-format
            a=timestamp     => a\\n2024-01-02 10:00:00+02\\n      => line 2 has
            a=timestamp     => a\\n2024-01-02 10:00:00.1234567\\n => line 2 has
            a=int[]         => a\\n[1.5]\\n                       => line 2 has '[1.5]'
            """)
    void refusesAValueThatTheTypeWouldChange(String type, String content, String expected) throws Exception {
        state("TYPE=" + type);
        assertThat(refusal(write("t.csv", unescaped(content)))).contains(expected);
    }

    @Test
    void namesTheLineOfAJsonValue() throws Exception {
        state("TYPE=a=int");
        assertThat(refusal(write("t.json", "[\n{\"a\":1},\n\n{\"a\":1.5}]"))).contains("line 4 has '1.5'");
    }

    @Test
    void decodesAsStated() throws Exception {
        Path file = write("t.csv", "a\nМосква\n".getBytes(Charset.forName("windows-1251")));
        assertThat(refusal(file)).contains("--encoding");
        state("ENCODING=cp1251");
        assertThat(read(file)).isEqualTo("a VARCHAR: Москва");
        state("ENCODING=utf-8");
        assertThat(refusal(file)).contains("line 2 is not valid UTF-8");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            SHEET=x                => --sheet does not apply
            FORMAT=json SKIP=1     => --skip does not apply
            DELIMITER=ab           => --delimiter takes
            ENCODING=nope          => --encoding takes
            DATE_FORMAT=dd/mm/yyyy => --date-format takes
            DECIMAL=x              => --decimal takes
            SKIP=-1                => --skip takes
            HEADER NO_HEADER       => contradict
            TYPE=a                 => --type takes
            TYPE=a=nope            => --type takes
            TYPE=a=int);drop       => --type takes
            TYPE=b=int             => no file has
            """)
    void refusesAnOptionThatCannotApply(String flags, String expected) {
        assertThatThrownBy(() -> {
                    state(flags);
                    open(write("t.csv", "a\n1\n"));
                })
                .hasMessageContaining(expected)
                .isInstanceOfSatisfying(
                        AdbcException.class, e -> assertThat(e.getStatus()).isEqualTo(AdbcStatusCode.INVALID_ARGUMENT));
    }
}
