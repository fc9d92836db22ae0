package dev.pintail.cli.print;

import dev.pintail.data.RowStream;
import dev.pintail.data.text.TerminalText;
import dev.pintail.data.text.ValueText;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.types.pojo.Field;

/** A plan that EXPLAIN draws into one cell, which a table on a terminal would fold into one unreadable line. */
final class PlanText {
    private PlanText() {}

    static boolean isPlan(RowStream rows) throws IOException {
        List<Field> fields = rows.schema().getFields();
        return fields.size() == 2
                && "explain_key".equals(fields.get(0).getName())
                && "explain_value".equals(fields.get(1).getName());
    }

    static void write(RowStream rows, OutputStream out) throws IOException {
        while (rows.loadNextBatch()) {
            VectorSchemaRoot batch = rows.getVectorSchemaRoot();
            ValueText plans = ValueText.of(batch.getVector(1), rows);
            for (int row = 0; row < batch.getRowCount(); row++) {
                String plan = Objects.requireNonNullElse(plans.text(row), "").stripTrailing();
                out.write((TerminalText.escapeKeepingLines(plan) + "\n").getBytes(StandardCharsets.UTF_8));
            }
        }
    }
}
