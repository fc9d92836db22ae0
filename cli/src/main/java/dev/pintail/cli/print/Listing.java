package dev.pintail.cli.print;

import dev.pintail.cli.command.CommandFailure;
import dev.pintail.cli.command.ExitCode;
import dev.pintail.cli.console.ClosedPipe;
import dev.pintail.cli.console.Console;
import dev.pintail.data.ListedRows;
import dev.pintail.data.RowStream;
import dev.pintail.data.format.Format;
import dev.pintail.data.output.WriteOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.types.pojo.Field;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParseResult;

/** The rows that a command has gathered, to be printed as the output flags say. */
public final class Listing {
    private final List<Field> fields = new ArrayList<>();
    private final List<List<@Nullable Object>> rows = new ArrayList<>();

    public Listing(String... textColumns) {
        for (String name : textColumns) {
            fields.add(ListedRows.text(name));
        }
    }

    public Listing withFlag(String column) {
        fields.add(ListedRows.flag(column));
        return this;
    }

    public Listing withNumber(String column) {
        fields.add(ListedRows.number(column));
        return this;
    }

    public void add(@Nullable Object... values) {
        rows.add(Arrays.asList(values));
    }

    /** The output must not replace one of {@code inputs}. */
    public ExitCode print(ParseResult parsed, Console console, List<String> inputs) throws CommandFailure, IOException {
        return print(OutputFlags.open(parsed, console, inputs));
    }

    /** For a command whose output flags mean something else. */
    public void printTable(Console console) throws IOException {
        WriteOptions options = WriteOptions.defaults(console::note).withTerminal(console.outIsTerminal());
        print(new Printer.ToStdout(Format.TABLE, options, console));
    }

    private ExitCode print(Printer printer) throws IOException {
        try (printer;
                BufferAllocator allocator = new RootAllocator();
                ListedRows reader = new ListedRows(fields, rows, allocator)) {
            printer.print(new RowStream(reader, RowStream.NO_LIMIT, allocator));
            printer.commit();
        } catch (IOException e) {
            if (!ClosedPipe.caused(e)) {
                throw e;
            }
        }
        return ExitCode.SUCCESS;
    }
}
