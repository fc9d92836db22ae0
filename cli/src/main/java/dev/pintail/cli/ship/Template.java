package dev.pintail.cli.ship;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;

/** A resource of this package with marks like {@code @FLAGS@} in it. */
final class Template {
    private Template() {}

    static String fill(String resource, Map<String, CharSequence> parts) throws IOException {
        try (InputStream in = Objects.requireNonNull(Template.class.getResourceAsStream(resource), resource)) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            for (Map.Entry<String, CharSequence> part : parts.entrySet()) {
                text = text.replace(
                        "@" + part.getKey() + "@", part.getValue().toString().stripTrailing());
            }
            return text;
        }
    }
}
