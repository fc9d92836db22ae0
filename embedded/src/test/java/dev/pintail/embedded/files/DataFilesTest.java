package dev.pintail.embedded.files;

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
    @CsvSource({"a.CSV,true,a", "d/a.b.jsonl.gz,true,a.b", "a.feather,true,a", "a.parquet.gz,false,a", "a.db,false,a"})
    void knowsFilesByName(String name, boolean data, String stem) {
        assertThat(DataFiles.isDataFile(name)).isEqualTo(data);
        assertThat(DataFiles.stem(Path.of(name))).isEqualTo(stem);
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
        files.expose(connection, write("t.csv", "a\n2\n"), "my \"csv\"", true);
        files.expose(connection, arrow, "my \"arrow\"", true);
        assertThat(rows("FROM \"my \"\"csv\"\"\", \"my \"\"arrow\"\"\"")).containsExactly("2|1");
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
