package dev.pintail.postgres.read;

import dev.pintail.postgres.types.PgType;
import dev.pintail.postgres.wire.Bytes;
import java.util.List;

/** Composites as structs. In binary form a count comes first, and each member follows its type and its length. */
final class StructDecoder extends Decoder {
    private final PgType type;
    private final List<Decoder> members;

    StructDecoder(PgType type, List<Decoder> members) {
        this.type = type;
        this.members = members;
    }

    /** Fails if the type was altered between the look at the catalog and the row. */
    static void checkMembers(PgType type, byte[] in, int start) {
        boolean same = Bytes.intAt(in, start) == type.members().size();
        for (int i = 0, at = start + 4; same && i < type.members().size(); i++) {
            same = Bytes.intAt(in, at) == type.members().get(i).type().oid();
            at += 8 + Math.max(0, Bytes.intAt(in, at + 4));
        }
        if (!same) {
            throw new IllegalStateException("the type " + type.name() + " changed while the statement ran");
        }
    }

    @Override
    void addValue(byte[] in, int start, int length) {
        checkMembers(type, in, start);
        int at = start + 4;
        for (Decoder member : members) {
            int size = Bytes.intAt(in, at + 4);
            member.add(in, at + 8, size);
            at += 8 + Math.max(0, size);
        }
    }

    @Override
    void addBlank() {
        members.forEach(Decoder::addNull);
    }

    @Override
    void drainValues(BatchBuffers batch) {
        members.forEach(member -> member.drain(batch));
    }
}
