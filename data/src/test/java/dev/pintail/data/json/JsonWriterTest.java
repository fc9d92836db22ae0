package dev.pintail.data.json;

import static dev.pintail.data.RowStream.NO_LIMIT;
import static dev.pintail.data.format.Format.JSON;
import static dev.pintail.data.format.Format.JSONL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.data.DuckDbTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonWriterTest extends DuckDbTest {
    @Test
    void shapes() throws Exception {
        assertThat(print(JSON, "from range(2) t(i)")).isEqualTo("[\n\t{\"i\":0},\n\t{\"i\":1}\n]\n");
        assertThat(print(JSONL, "from range(2) t(i)")).isEqualTo("{\"i\":0}\n{\"i\":1}\n");
        assertThat(print(JSON, "from range(0)")).isEqualTo("[\n\t\n]\n");
        assertThat(print(JSONL, "from range(0)")).isEmpty();
    }

    @Test
    void repeatedNamesBecomeUnique() throws Exception {
        assertThat(print(JSONL, "select 1 as n, 2 as n, 3 as n_1")).isEqualTo("{\"n\":1,\"n_2\":2,\"n_1\":3}\n");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            [true, null]                                      => [true,null]
            ['nan', 'inf', '-inf']::double[]                  => ["NaN","Infinity","-Infinity"]
            [2e23, 1e16, 1e-5, 1e-7, 1]::double[]             => [2e23,10000000000000000.0,0.00001,1e-7,1.0]
            0.1::float                                        => 0.1
            -0.5::decimal(3,3)                                => -0.500
            12345678901234567890123456.10                     => 12345678901234567890123456.10
            repeat('9', 40)::bignum                           => 9999999999999999999999999999999999999999
            timestamptz '2025-07-04 08:15:00+00'              => "2025-07-04 08:15:00+00"
            '\\x00a'::blob                                    => "\\\\x00a"
            'é"' || chr(10) || chr(1)                         => "é\\"\\n\\u0001"
            {'k': 4, 'v': ['five']}                           => {"k":4,"v":["five"]}
            map {[4]: 'four', [5]: null}                      => {"[4]":"four","[5]":null}
            union_value(a := 'x'::enum('x'))                  => {"a":"x"}
            [e'{"a":\\n 1.50}'::json]                         => [{"a":1.50}]
            {'b': [1.5], 'a': date '2020-01-01'}::variant     => {"a":"2020-01-01","b":[1.5]}
            """)
    void values(String expression, String json) throws Exception {
        assertThat(print(JSONL, "select " + expression + " as v")).isEqualTo("{\"v\":" + json + "}\n");
    }

    @Test
    void terminalGetsTheSameValuesEscaped() throws Exception {
        assertThat(print(JSONL, "select chr(27) || chr(155) || chr(8238) as \"\177\"", NO_LIMIT, options("terminal")))
                .isEqualTo("{\"\\u007F\":\"\\u001B\\u009B\\u202E\"}\n");
    }
}
