package dev.pintail.cli.ship;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnNativesTest {
    private static final List<String> ENTRIES = List.of(
            "/libduckdb_java.so_linux_amd64",
            "/com/sun/jna/linux-x86-64/libjnidispatch.so",
            "/org/sqlite/native/Linux/x86_64/libsqlitejdbc.so",
            "/libduckdb_java.so_linux_arm64",
            "/linux/aarch64/libzstd-jni-1.5.7-2.so",
            "/libduckdb_java.so_macos_arm64",
            "/com/sun/jna/darwin-aarch64/libjnidispatch.jnilib",
            "/org/jline/nativ/Mac/arm64/libjlinenative.jnilib",
            "/com/sun/jna/linux-x86/libjnidispatch.so",
            "/org/sqlite/native/Linux-Musl/x86_64/libsqlitejdbc.so",
            "/org/xerial/snappy/native/Linux/android-aarch64/libsnappyjava.so",
            "/freebsd/amd64/libzstd-jni-1.5.7-2.so",
            "/win/aarch64/libzstd-jni-1.5.7-2.dll");

    @ParameterizedTest
    @CsvSource({"Linux, amd64, 0, 3", "Linux, aarch64, 3, 5", "Mac OS X, aarch64, 5, 8"})
    void knowsEachLibrarysSpellingOfAPlatform(String os, String arch, int from, int to) {
        assertThat(ENTRIES.stream().filter(new OwnNatives(os, arch)::isOwn)).isEqualTo(ENTRIES.subList(from, to));
    }
}
