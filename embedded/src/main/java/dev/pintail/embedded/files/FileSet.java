package dev.pintail.embedded.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;

/** The files behind one target, all of one kind. What can be read only once has been saved to a scratch file. */
public final class FileSet {
    final String target;
    final List<Part> parts = new ArrayList<>();
    final Notes notes = new Notes();

    FileSet(String target, ReadOptions options, InputStream stdin, Scratch scratch) throws IOException {
        this.target = target;
        if (target.equals(DataFiles.STDIN)) {
            addStream(stdin, options, scratch);
        } else if (Glob.isPattern(target)) {
            addMatches(options);
        } else {
            Path file = Path.of(target);
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (attributes.isDirectory()) {
                throw new IOException("it is a directory");
            } else if (!attributes.isRegularFile()) {
                try (InputStream pipe = Files.newInputStream(file)) {
                    addStream(pipe, options, scratch);
                }
            } else if (attributes.size() > 0) {
                parts.add(new Part(file, formOf(file, options), ""));
            }
        }
        if (parts.isEmpty()) {
            throw new IOException("it is empty");
        }
    }

    private void addStream(InputStream in, ReadOptions options, Scratch scratch) throws IOException {
        Path packed = scratch.write(in::transferTo);
        Path file = Utf8File.unpack(packed, scratch);
        FileForm named = options.form != null ? options.form : FileForm.of(target);
        if (Files.size(file) > 0) {
            parts.add(new Part(file, named != null ? named : FileForm.ofContent(file), ""));
        }
    }

    private void addMatches(ReadOptions options) throws IOException {
        List<Path> matches = Glob.expand(target);
        if (matches.isEmpty()) {
            throw new FileSystemException(target, null, "no file matches");
        }
        for (Path file : matches) {
            if (Files.size(file) == 0) {
                notes.of(file.toString()).add("skipped, because it is empty");
                continue;
            }
            Part part = new Part(file, formOf(file, options), file.toString());
            if (!parts.isEmpty()
                    && part.form() != form()
                    && !(form().isDelimited() && part.form().isDelimited())) {
                throw new IOException(
                        "it matches files of different formats, " + parts.get(0).label() + " and " + file);
            }
            parts.add(part);
        }
    }

    private static FileForm formOf(Path file, ReadOptions options) throws IOException {
        FileForm form = options.form != null ? options.form : FileForm.of(file.toString());
        if (form == null) {
            throw new IOException("the name " + file.getFileName() + " does not end in .csv, .tsv, .json, .jsonl,"
                    + " .parquet, .arrow or .xlsx; name its format with --input-format");
        }
        return form;
    }

    FileForm form() {
        return parts.get(0).form();
    }

    /** As the user typed it, or {@code stdin}. */
    public String name() {
        return DataFiles.nameOf(target);
    }

    /** See {@link DataFiles#relationName}. */
    public String relationName() {
        return DataFiles.relationName(target);
    }

    /** What a note begins with. */
    String shortName() {
        return parts.get(0).label().isEmpty() ? name().substring(name().lastIndexOf('/') + 1) : target;
    }
}
