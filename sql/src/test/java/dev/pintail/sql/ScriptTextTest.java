package dev.pintail.sql;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptTextTest {
    private static final String SCRIPT = "select 'żółć\n日本🦆';\nselect 2;\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsEveryWayOfSavingTheSameScript(String charset) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            for (String lineEnd : List.of("\n", "\r\n")) {
                byte[] saved = (mark + SCRIPT.replace("\n", lineEnd)).getBytes(Charset.forName(charset));
                assertThat(ScriptText.read(new ByteArrayInputStream(saved))).isEqualTo(SCRIPT);
            }
        }
    }

    @Test
    void keepsACarriageReturnThatIsData() throws IOException {
        String dump = "insert into t values ('a\r\nb');\n";
        assertThat(ScriptText.decode(dump.getBytes(UTF_8))).isEqualTo(dump);
    }

    @Test
    void refusesACodePageAndBinaryDataByLine() {
        assertThatThrownBy(() -> ScriptText.decode("select 1;\nselect 'é';".getBytes(ISO_8859_1)))
                .hasMessage("line 2 is not valid UTF-8 (byte 0xE9); save the script as UTF-8");
        assertThatThrownBy(() -> ScriptText.decode("select 1;\0".getBytes(UTF_8)))
                .hasMessageContaining("line 1 holds a NUL");
    }

    @Test
    void refusesAHugeScriptWithoutReadingIt() {
        InputStream huge = new ByteArrayInputStream(new byte[0]) {
            @Override
            public synchronized int available() {
                return Integer.MAX_VALUE;
            }
        };
        assertThatThrownBy(() -> ScriptText.read(huge)).hasMessageContaining("512 MiB");
    }

    @Test
    void returnsAloneEndLinesUnlessAllAreInStrings() throws IOException {
        assertThat(ScriptText.decode("-- a\rselect 1;".getBytes(StandardCharsets.UTF_8)))
                .isEqualTo("-- a\nselect 1;");
        assertThat(ScriptText.decode("select 'a\rb'".getBytes(StandardCharsets.UTF_8)))
                .isEqualTo("select 'a\rb'");
    }
}
