package dev.pintail.interop;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.pintail.adbc.DriverManager;
import dev.pintail.adbc.ManagedDatabase;
import dev.pintail.adbc.ManagedStatement;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.ipc.ArrowReader;

/** Opens the test driver as each JSON line of stdin says, and answers with its account of that, or with a status. */
public final class OpenOutcomes {
    /** A line of input. */
    public record Case(Map<String, Object> options, Map<String, String> environment) {}

    private OpenOutcomes() {}

    public static void main(String[] args) throws IOException {
        ObjectMapper json = new ObjectMapper();
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        PrintStream out = new PrintStream(System.out, true, UTF_8);
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            try {
                out.println(json.writeValueAsString(open(json.readValue(line, Case.class))));
            } catch (AdbcException e) {
                out.println(json.writeValueAsString(e.getStatus()));
            }
        }
    }

    private static List<String> open(Case given) throws AdbcException, IOException {
        try (BufferAllocator allocator = new RootAllocator();
                ManagedDatabase database = DriverManager.builder(allocator)
                        .environment(given.environment)
                        .build()
                        .open(given.options)) {
            ManagedStatement statement = database.connect().createStatement();
            statement.setSqlQuery("database");
            ArrowReader reader = statement.executeQuery().getReader();
            reader.loadNextBatch();
            FieldVector rows = reader.getVectorSchemaRoot().getVector(0);
            return IntStream.range(0, rows.getValueCount())
                    .mapToObj(row -> rows.getObject(row).toString())
                    .toList();
        }
    }
}
