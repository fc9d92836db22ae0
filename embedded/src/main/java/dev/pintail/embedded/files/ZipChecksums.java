package dev.pintail.embedded.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Checks a workbook's parts, which its reader does not. Damage can leave well-formed XML with other digits in it. */
final class ZipChecksums {
    private ZipChecksums() {}

    static void verify(Path workbook) throws IOException {
        try (ZipFile zip = ZipFile.builder().setPath(workbook).get()) {
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                if (part.getName().endsWith(".xml") && checksumOf(zip, part) != part.getCrc()) {
                    throw new IOException("its part " + Notes.excerpt(part.getName()) + " does not match its checksum");
                }
            }
        }
    }

    private static long checksumOf(ZipFile zip, ZipArchiveEntry part) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(part), new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            return in.getChecksum().getValue();
        }
    }
}
