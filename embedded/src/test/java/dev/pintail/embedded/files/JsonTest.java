package dev.pintail.embedded.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest extends FilesFixture {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            [{"a":1},{"b":"x"}]                   => a BIGINT, b VARCHAR: 1|NULL; NULL|x =>
            {"a":1}\\r\\n \\n{"b":"x"}\\n         => a BIGINT, b VARCHAR: 1|NULL; NULL|x =>
            {"a":1}\\r{"b":"x"}\\r                => a BIGINT, b VARCHAR: 1|NULL; NULL|x =>
            {\\n"a":1}{"b":"x"}                   => a BIGINT, b VARCHAR: 1|NULL; NULL|x =>
            \uFEFF[{"a":1},{"b":"x"}]             => a BIGINT, b VARCHAR: 1|NULL; NULL|x =>
            [{"a":1},null]                        => a BIGINT: 1; NULL =>
            [1,2.5,NaN]                           => value DOUBLE: 1.0; 2.5; nan =>
            [1]\\n[2,3]                           => value BIGINT[]: [1]; [2, 3] =>
            {"a":"007","b":"1","c":"NA","d":true} => a VARCHAR, b VARCHAR, c VARCHAR, d BOOLEAN: 007|1|NA|true =>
            [{"d":"2024-01-31"},{"d":""}]         => d VARCHAR: 2024-01-31; =>
            {"d":"01-02-2024"}                    => d VARCHAR: 01-02-2024 => day or the month first
            {"d":"25.02.2024"}                    => d DATE: 2024-02-25 => day first
            {"s":{"d":["2024-01-31"],"n":null}}   => s STRUCT(d DATE[], n VARCHAR): {'d': [2024-01-31], 'n': NULL} =>
            {"n":[12345678901234567.89]}          => n DECIMAL(38,2)[]: [12345678901234567.89] =>
            [{"n":9007199254740993},{"n":0.5}]    => n DECIMAL(38,1): 9007199254740993.0; 0.5 =>
            {"n":1e999}                           => n VARCHAR: 1e999 => every digit
            [{"v":1},{"v":"1"},{"v":{}}]          => v JSON: 1; "1"; {} => different kinds
            [{"v":[0.12345678901234567890123]},{"v":"x"}] => v VARCHAR: [0.12345678901234567890123]; "x" => different kinds
            {"a":1,"A":2,"":3,"q\\"'":4}          => a BIGINT, A_1 BIGINT, column2 BIGINT, q"' BIGINT: 1|2|3|4 => renamed
            """)
    void readsEveryValueUnchanged(String content, String table, String note) throws Exception {
        assertThat(read(write("t.json", unescaped(content))).strip()).isEqualTo(table);
        assertNote(note);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            {"a":1}\\n{"a":                => it ends in the middle of a value
            [{"a":1},\\n]                  => invalid JSON at line 2
            // export\\n{"a":1}            => JSON has no comments
            {"a":1,"a":2}                  => has the key 'a' twice
            {"a":"\\ud83e"}                => half of a character
            []                             => no records
            \\n                            => it is empty
            """)
    void refusesBadJson(String content, String cause) throws Exception {
        assertThat(refusal(write("t.json", unescaped(content)))).contains(cause);
    }

    @Test
    void refusesDeepNesting() throws Exception {
        assertThat(refusal(write("t.json", "[".repeat(100_000)))).contains("nested more than 100 deep");
    }

    @Test
    void lastRecordAddsAColumnAndWidensAnother() throws Exception {
        open(write("t.jsonl", "{\"a\":1}\n".repeat(50_000) + "{\"a\":2.5,\"b\":\"z\"}"));
        assertThat(rows("SELECT count(*), max(a), max(b) FROM " + relation)).containsExactly("50001|2.5|z");
    }

    @Test
    void objectWithHundredsOfKeysStaysJson() throws Exception {
        String keys =
                IntStream.range(0, 300).mapToObj(i -> "\"k" + i + "\":" + i).collect(Collectors.joining(","));
        assertThat(read(write("t.json", "{\"m\":{" + keys + "}}"))).isEqualTo("m JSON: {" + keys + "}");
    }
}
