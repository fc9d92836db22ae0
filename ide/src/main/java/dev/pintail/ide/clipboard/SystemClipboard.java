package dev.pintail.ide.clipboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The desktop's clipboard, through the first of its programs that is installed. Its methods wait, so use a worker. */
record SystemClipboard(Map<String, String> environment) {
    private static final int PATIENCE_SECONDS = 3;

    /** The most bytes that are pasted. */
    private static final int MAX_BYTES = 128 << 20;

    /** Two command lines, which work where the variable is set. */
    private record Programs(String variable, List<String> copy, List<String> paste) {}

    private static final List<Programs> KNOWN = List.of(
            new Programs("PATH", List.of("pbcopy"), List.of("pbpaste")),
            new Programs(
                    "WAYLAND_DISPLAY",
                    List.of("wl-copy", "--type", "text/plain"),
                    List.of("wl-paste", "--no-newline", "--type", "text")),
            new Programs(
                    "DISPLAY",
                    List.of("xclip", "-selection", "clipboard"),
                    List.of("xclip", "-selection", "clipboard", "-out")),
            new Programs(
                    "DISPLAY", List.of("xsel", "--clipboard", "--input"), List.of("xsel", "--clipboard", "--output")),
            new Programs(
                    "PATH",
                    List.of("clip.exe"),
                    List.of(
                            "powershell.exe",
                            "-NoProfile",
                            "-Command",
                            "[Console]::OutputEncoding = [Text.UTF8Encoding]::new(); [Console]::Write((Get-Clipboard -Raw))")));

    /** Returns whether a program took the text. */
    boolean copy(String text) throws IOException, InterruptedException {
        ProcessBuilder program = find(Programs::copy);
        if (program == null) {
            return false;
        }
        boolean windows = program.command().get(0).endsWith(".exe");
        // These programs leave a child behind to serve the text, which must hold none of our pipes.
        Process process = start(program.redirectOutput(ProcessBuilder.Redirect.DISCARD));
        try (OutputStream in = process.getOutputStream()) {
            in.write(text.getBytes(windows ? StandardCharsets.UTF_16LE : UTF_8));
        }
        return process.waitFor() == 0;
    }

    /** Empty if there is no program, or it has no text. */
    String paste() throws IOException, InterruptedException {
        ProcessBuilder program = find(Programs::paste);
        if (program == null) {
            return "";
        }
        Process process = start(program);
        try (InputStream out = process.getInputStream()) {
            byte[] bytes = out.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new IOException("it holds more than " + (MAX_BYTES >> 20) + " MiB");
            }
            return process.waitFor() == 0 ? new String(bytes, UTF_8) : "";
        }
    }

    private @Nullable ProcessBuilder find(Function<Programs, List<String>> use) {
        for (Programs programs : KNOWN) {
            List<String> command = new ArrayList<>(use.apply(programs));
            for (String folder : environment.getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
                File file = new File(folder, command.get(0));
                if (!environment.getOrDefault(programs.variable(), "").isEmpty()
                        && new File(folder).isAbsolute()
                        && file.canExecute()) {
                    command.set(0, file.getPath());
                    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
                }
            }
        }
        return null;
    }

    /** Starts a program, and ends it if it hangs. */
    private Process start(ProcessBuilder program) throws IOException {
        program.environment().putAll(environment);
        // pbcopy and pbpaste take their encoding from the locale.
        program.environment().put("LC_ALL", "en_US.UTF-8");
        Process process = program.start();
        CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS).execute(() -> {
            if (process.isAlive()) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.toHandle().destroyForcibly();
            }
        });
        return process;
    }
}
