package dev.pintail.postgres.read;

import dev.pintail.postgres.wire.Bytes;
import java.util.List;

/** Composites as structs. In binary form a count comes first, and each member follows its type and its length. */
final class StructDecoder extends Decoder {
    private final List<Decoder> members;

    StructDecoder(List<Decoder> members) {
        this.members = members;
    }

    @Override
    void addValue(byte[] in, int start, int length) {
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
