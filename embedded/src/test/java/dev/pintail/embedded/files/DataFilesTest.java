package dev.pintail.embedded.files;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.luben.zstd.Zstd;
import dev.pintail.adbc.ManagedStatement;
import dev.pintail.embedded.EmbeddedDuckDb;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.apache.arrow.compression.CommonsCompressionFactory;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.compression.CompressionUtil.CodecType;
import org.apache.arrow.vector.compression.NoCompressionCodec;
import org.apache.arrow.vector.ipc.ArrowFileWriter;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.ipc.ArrowStreamWriter;
import org.apache.arrow.vector.ipc.ArrowWriter;
import org.apache.arrow.vector.ipc.message.IpcOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataFilesTest extends FilesFixture {
    private static final String TABLE = "a BIGINT: 1";

    @ParameterizedTest
    @CsvSource({
        "a.CSV,true,a",
        "d/a.b.jsonl.gz,true,a.b",
        "a.feather,true,a",
        "a.parquet.gz,true,a",
        "-,true,stdin",
        "logs/*.csv,true,logs",
        "d/sales_*.csv,true,sales",
        "*.csv,true,files",
        "logs/**/*,true,logs",
        "a/*/b.csv,true,b",
        "*.db,false,files",
        "a.db,false,a"
    })
    void knowsFilesByName(String name, boolean data, String stem) {
        assertThat(DataFiles.isDataFile(name)).isEqualTo(data);
        assertThat(DataFiles.relationName(name)).isEqualTo(stem);
    }

    @ParameterizedTest
    @DisabledOnOs(OS.WINDOWS)
    @ValueSource(strings = {"it's \"a\" b", "x*", "x?", "x[1]", "b\\x*", "year=2024/x", "**/x"})
    void nameMeansExactlyThatFile(String name) throws Exception {
        write("x1.csv", "a\n9\n");
        assertThat(read(write(name + ".csv", "a\n1\n"))).isEqualTo(TABLE);
        assertThat(read(write(name + ".json", "{\"a\":1}"))).isEqualTo(TABLE);
        assertThat(read(write(name + ".parquet", parquet()))).isEqualTo(TABLE);
    }

    private byte[] parquet() throws Exception {
        Path file = directory.resolve("made.parquet");
        run("COPY (SELECT 1::BIGINT a) TO " + SqlText.literal(file.toString()));
        return Files.readAllBytes(file);
    }

    private byte[] arrow(boolean fileForm, CodecType codec) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        WritableByteChannel out = Channels.newChannel(bytes);
        try (ManagedStatement statement = connection.createStatement()) {
            statement.setSqlQuery("SELECT 1::BIGINT a");
            ArrowReader reader = statement.executeQuery().getReader();
            reader.loadNextBatch();
            VectorSchemaRoot root = reader.getVectorSchemaRoot();
            var codecs = codec == CodecType.NO_COMPRESSION
                    ? NoCompressionCodec.Factory.INSTANCE
                    : CommonsCompressionFactory.INSTANCE;
            try (ArrowWriter writer = fileForm
                    ? new ArrowFileWriter(root, null, out, Map.of(), IpcOption.DEFAULT, codecs, codec)
                    : new ArrowStreamWriter(root, null, out, IpcOption.DEFAULT, codecs, codec)) {
                writer.writeBatch();
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] gzip(String text) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @CsvSource({"true,NO_COMPRESSION", "false,NO_COMPRESSION", "true,LZ4_FRAME", "false,ZSTD"})
    void readsArrow(boolean fileForm, CodecType codec) throws Exception {
        assertThat(read(write("t.arrow", arrow(fileForm, codec)))).isEqualTo(TABLE);
    }

    @Test
    void readsCompressedText() throws Exception {
        assertThat(read(write("t.csv.gz", gzip("a\n1\n")))).isEqualTo(TABLE);
        assertThat(read(write("t.jsonl.zst", Zstd.compress("{\"a\":1}".getBytes(UTF_8)))))
                .isEqualTo(TABLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "json", "parquet", "arrow", "xlsx"})
    void refusesWhatIsNoFileOfItsKind(String extension) throws Exception {
        assertThat(refusal(directory.resolve("missing." + extension))).endsWith("there is no such file");
        assertThat(refusal(Files.createDirectory(directory.resolve("d." + extension))))
                .endsWith("it is a directory");
        assertThat(refusal(write("empty." + extension, ""))).endsWith("it is empty");
        assertThat(refusal(write("zeros." + extension, new byte[100]))).containsAnyOf("it is not a", "binary file");
    }

    @Test
    void refusesFilesThatAreCutShort() throws Exception {
        Map<String, byte[]> whole = Map.of(
                "t.csv.gz", gzip("a\n1\n"),
                "t.csv.zst", Zstd.compress("a\n1\n".repeat(9).getBytes(UTF_8)),
                "t.parquet", parquet(),
                "t.arrow", arrow(true, CodecType.NO_COMPRESSION),
                "t.arrows", arrow(false, CodecType.NO_COMPRESSION));
        for (Map.Entry<String, byte[]> file : whole.entrySet()) {
            byte[] cut = Arrays.copyOf(file.getValue(), file.getValue().length - 12);
            assertThat(refusal(write(file.getKey(), cut))).contains("damaged or cut short");
        }
    }

    @Test
    void temporaryRelationsWorkInAReadOnlyDatabase() throws Exception {
        Path arrow = write("t.arrow", arrow(true, CodecType.NO_COMPRESSION));
        String path = directory.resolve("user.duckdb").toString();
        EmbeddedDuckDb.open(Map.of("path", path), allocator).close();
        database.close();
        database = EmbeddedDuckDb.open(Map.of("path", path, "access_mode", "read_only"), allocator);
        connection = database.connect();
        expose(write("t.csv", "a\n2\n"), "my \"csv\"", true);
        expose(arrow, "my \"arrow\"", true);
        assertThat(rows("FROM \"my \"\"csv\"\"\", \"my \"\"arrow\"\"\"")).containsExactly("2|1");
    }

    @Test
    void stdinGivesWhatTheFileGives() throws Exception {
        byte[] csv = "a\n1\n".getBytes(UTF_8);
        byte[] json = " [{\"a\":1}]".getBytes(UTF_16);
        for (byte[] content :
                List.of(csv, json, parquet(), arrow(true, CodecType.ZSTD), arrow(false, CodecType.ZSTD))) {
            stdin = content;
            assertThat(read(Path.of("-"))).isEqualTo(TABLE);
            stdin = Zstd.compress(content);
            assertThat(read(Path.of("-"))).isEqualTo(TABLE);
        }
        stdin = gzip("k;v\na;1,5\nb;2,25\n");
        assertThat(read(Path.of("-"))).isEqualTo("k VARCHAR, v DOUBLE: a|1.5; b|2.25");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void patternSettlesColumnsOverAllFiles() throws Exception {
        write("logs/1.csv", "n,day\n1,01/02/2024\n");
        write("logs/2.csv", "n,day\r\n2,02/02/2024\r\n");
        write("logs/3.csv", "");
        write("logs/.hidden.csv", "n\n9\n");
        write("logs/old/4.csv", "DAY;x;n\n25/04/2024;a;2.5\n");
        assertThat(read(directory.resolve("logs/**/*.csv")))
                .isEqualTo("n DOUBLE, day DATE, x VARCHAR: 1.0|2024-02-01|NULL; 2.0|2024-02-02|NULL; 2.5|2024-04-25|a");
        assertNote("column \"x\": not in every file");
        state("TYPE=n=int");
        assertThat(refusal(directory.resolve("logs/**/*.csv"))).contains("line 2 of ", "4.csv has '2.5'");
        state(null);
        write("logs/5.csv", "other\nx\n");
        assertThat(refusal(directory.resolve("logs/?.csv"))).contains("5.csv has no column in common");
        assertThat(refusal(directory.resolve("logs/*.json"))).endsWith("no file matches");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void patternJoinsFilesOfEveryFormat() throws Exception {
        write("a.json", "[{\"a\":1}]");
        write("b.json", "{\"b\":true,\"a\":1.5}");
        assertThat(read(directory.resolve("*.json"))).isEqualTo("a DOUBLE, b BOOLEAN: 1.0|NULL; 1.5|true");
        write("a.arrow", arrow(true, CodecType.ZSTD));
        write("b.arrow", arrow(false, CodecType.ZSTD));
        assertThat(read(directory.resolve("*.arrow"))).isEqualTo(TABLE + "; 1");
        parquet();
        String other = SqlText.literal(directory.resolve("other.parquet").toString());
        run("COPY (SELECT 'x' b, 2::INT a) TO " + other);
        assertThat(read(directory.resolve("*.parquet"))).isEqualTo("a BIGINT, b VARCHAR: 1|NULL; 2|x");
        run("COPY (SELECT 2::DOUBLE a) TO " + other);
        assertThat(refusal(directory.resolve("*.parquet"))).contains("\"a\" is BIGINT in", "and DOUBLE in");
        assertThat(refusal(directory.resolve("*"))).contains("different formats");
    }

    @Test
    void viewRefusesAFileThatHasChanged() throws Exception {
        open(write("t.csv", "a\n1\n"));
        write("t.csv", "a\n2.5\n");
        assertThatThrownBy(() -> rows("FROM " + relation + " LIMIT 1")).hasMessageContaining("t.csv has changed");
    }

    @Test
    void closeRemovesTheScratchFiles() throws Exception {
        open(write("t.csv.gz", gzip("a\n1\n")));
        String view = rows("SELECT sql FROM duckdb_views() WHERE NOT internal").get(0);
        Path copy = Path.of(view.replaceFirst("(?s).*read_csv\\('([^']*)'.*", "$1"));
        assertThat(copy).exists();
        files.close();
        assertThat(copy.getParent()).doesNotExist();
    }
}
