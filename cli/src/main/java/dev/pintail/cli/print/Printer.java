package dev.pintail.cli.print;

import dev.pintail.cli.console.Console;
import dev.pintail.data.RowStream;
import dev.pintail.data.format.Format;
import dev.pintail.data.output.Destination;
import dev.pintail.data.output.OutputException;
import dev.pintail.data.output.OutputFile;
import dev.pintail.data.output.StreamDestination;
import dev.pintail.data.output.WriteOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes results in one format to one place. */
public abstract sealed class Printer implements AutoCloseable {
    final Format format;
    final WriteOptions options;

    private Printer(Format format, WriteOptions options) {
        this.format = format;
        this.options = options;
    }

    public Format format() {
        return format;
    }

    /** Whether a second result can follow the first. */
    public boolean takesManyResults() {
        return format.holdsManyResults();
    }

    public abstract void print(RowStream rows) throws IOException;

    /** Makes the output final. A file is left as it was if this is not called, or if a result in it is not whole. */
    public void commit() throws IOException {}

    @Override
    public void close() throws IOException {}

    final void write(RowStream rows, Destination destination) throws IOException {
        format.writer().write(rows, destination, options);
    }

    static final class ToStdout extends Printer {
        private final Console console;

        ToStdout(Format format, WriteOptions options, Console console) {
            super(format, options);
            this.console = console;
        }

        @Override
        public void print(RowStream rows) throws IOException {
            if (options.terminal() && format == Format.TABLE && PlanText.isPlan(rows)) {
                PlanText.write(rows, console.out());
            } else {
                write(rows, new StreamDestination(console.out()));
            }
        }
    }

    static final class ToFile extends Printer {
        private final Path path;
        private final OutputFile file;
        private int begun;
        private int whole;

        ToFile(Format format, WriteOptions options, Path path) throws IOException {
            super(format, options);
            this.path = path;
            this.file = OutputFile.create(path);
        }

        @Override
        public void print(RowStream rows) throws IOException {
            begun++;
            write(rows, file);
            whole++;
        }

        @Override
        public void commit() throws IOException {
            if (begun == 0) {
                options.notes().accept("there was no result set, so " + path + " was not written");
            } else if (whole < begun) {
                options.notes().accept("a result failed part of the way through, so " + path + " was not written");
            } else {
                file.commit();
            }
        }

        @Override
        public void close() throws IOException {
            file.close();
        }
    }

    static final class ToFolder extends Printer {
        private final Path folder;
        private final List<String> written = new ArrayList<>();
        private int begun;

        ToFolder(Format format, WriteOptions options, Path folder) throws IOException {
            super(format, options);
            this.folder = folder;
            try {
                Files.createDirectories(folder);
            } catch (IOException e) {
                throw new OutputException(folder.toString(), e);
            }
            if (!Files.isWritable(folder)) {
                throw new OutputException(folder.toString(), "permission denied");
            }
        }

        @Override
        public boolean takesManyResults() {
            return true;
        }

        @Override
        public void print(RowStream rows) throws IOException {
            begun++;
            String name = "results_" + begun + WriteFlags.extension(format, options);
            try (OutputFile file = OutputFile.create(folder.resolve(name))) {
                // The name has text compressed.
                format.writer().write(rows, file, format.isBinary() ? options : options.withCompression(null));
                file.commit();
            }
            written.add(name);
        }

        @Override
        public void close() {
            if (!written.isEmpty()) {
                options.notes().accept("wrote to " + folder + ": " + String.join(", ", written));
            }
        }
    }
}
