package dev.pintail.postgres.run;

import dev.pintail.postgres.read.Form;
import dev.pintail.postgres.types.PgType;
import dev.pintail.postgres.types.Scalar;
import dev.pintail.postgres.wire.Bytes;
import dev.pintail.postgres.wire.Inbox;

/** The output of the user's own COPY TO STDOUT as a result of one column, with a row for each row copied. */
final class CopiedLines {
    private final boolean binary;
    private final Bytes row = new Bytes();

    CopiedLines(boolean binary) {
        this.binary = binary;
    }

    Form form() {
        return new Form("copy", PgType.of(binary ? Scalar.BYTEA : Scalar.TEXT));
    }

    /** Takes a CopyData message. Text loses its closing line end. */
    void take(Inbox inbox) {
        int length = inbox.end() - inbox.start();
        length -= !binary && length > 0 && inbox.buffer()[inbox.end() - 1] == '\n' ? 1 : 0;
        row.truncate(0);
        row.addShort(1);
        row.addInt(length);
        row.add(inbox.buffer(), inbox.start(), length);
    }

    Bytes row() {
        return row;
    }
}
