package dev.pintail.embedded.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * Delimited text or sheets as a query. One pass over every file settles the columns and their types, and DuckDB's reader
 * is left nothing to guess.
 */
final class CsvTable {
    private final Inspection shared;
    private final MatchedColumns names = new MatchedColumns();
    private final List<ColumnProfile> profiles = new ArrayList<>();
    private final List<Member> members = new ArrayList<>();
    private boolean semicolons;

    /** A file, and where each of its named columns is among all. */
    private record Member(Part part, CsvFile file, List<Integer> positions) {}

    private CsvTable(Inspection shared) {
        this.shared = shared;
    }

    static PinnedQuery query(List<Part> parts, Inspection shared, Notes notes) throws IOException {
        CsvTable table = new CsvTable(shared);
        for (Part part : parts) {
            Notes own = notes.of(part.label());
            table.add(
                    part,
                    part.read(() -> part.form() == FileForm.XLSX
                            ? SheetTable.read(part, shared, own)
                            : CsvFile.read(part, shared, own)));
        }
        return table.query(notes);
    }

    private void add(Part part, CsvFile file) throws IOException {
        List<Integer> positions = names.add(part, file.names());
        List<ColumnProfile> own = file.takeProfiles();
        for (int i = 0; i < positions.size(); i++) {
            if (positions.get(i) == profiles.size()) {
                profiles.add(own.get(i));
            } else {
                profiles.get(positions.get(i)).addAll(own.get(i));
            }
        }
        semicolons |= file.dialect().delimiter() == ';';
        members.add(new Member(part, file, positions));
    }

    private PinnedQuery query(Notes notes) throws IOException {
        names.noteMissing(notes);
        Conventions conventions = Conventions.of(profiles, semicolons, shared.options, notes);
        List<PinnedQuery.Column> columns = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            String name = names.name(i);
            StatedType stated = shared.typeOf(name);
            ColumnProfile profile = profiles.get(i);
            if (stated == null && profile.holdsNumbersAsText()) {
                notes.add(name, "kept as text, because the sheet stores these numbers as text; --type converts them");
            }
            Reading reading = stated == null
                    ? profile.reading(name, conventions, notes)
                    : profile.readingAs(stated, name, conventions, notes);
            columns.add(new PinnedQuery.Column(name, "c" + i, reading, stated));
        }
        return new PinnedQuery(columns, from(columns), this::place);
    }

    /** Neighbours that are laid out alike share a reader. */
    private String from(List<PinnedQuery.Column> columns) throws IOException {
        List<String> readers = new ArrayList<>();
        List<String> files = new ArrayList<>();
        String settings = "";
        boolean paired = false;
        for (Member member : members) {
            String own = member.file.readerSettings(member.positions, columns);
            if ((!own.equals(settings) || paired != member.file.hasPairedLineEnds()) && !files.isEmpty()) {
                readers.add(reader(files, settings));
                files.clear();
            }
            settings = own;
            paired = member.file.hasPairedLineEnds();
            files.add(SqlText.pattern(member.file.source(shared), shared.scratch));
        }
        readers.add(reader(files, settings));
        StringJoiner union = new StringJoiner(" UNION ALL BY NAME ", "(", ")");
        readers.forEach(reader -> union.add("SELECT * FROM " + reader));
        return readers.size() == 1 ? readers.get(0) : union.toString();
    }

    private static String reader(List<String> files, String settings) {
        return "read_csv(" + (files.size() == 1 ? files.get(0) : files.toString()) + ", " + settings + ")";
    }

    private String place(long row) throws IOException {
        long left = row;
        for (Member member : members) {
            if (left < member.file.rowCount()) {
                return member.part.place(member.file.dialect().lineWord(), member.file.lineOf(left));
            }
            left -= member.file.rowCount();
        }
        return "row " + (row + 1);
    }
}
