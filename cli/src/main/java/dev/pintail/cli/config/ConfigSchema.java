package dev.pintail.cli.config;

import dev.pintail.core.config.ProfileKey;
import dev.pintail.core.config.ProfileValues;
import dev.pintail.core.config.ValueForm;
import dev.pintail.core.connect.Adapters;
import dev.pintail.ide.command.DefaultKeymap;
import dev.pintail.spi.Adapter;
import dev.pintail.spi.Option;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The JSON Schema of a config file, for editors that check and complete TOML. */
final class ConfigSchema {
    private static final Object TEXT = JsonDocument.object("type", "string");

    private ConfigSchema() {}

    static Object of(Adapters adapters) {
        Map<String, Object> keys = new LinkedHashMap<>();
        for (ProfileKey key : ProfileKey.values()) {
            keys.put(
                    key.key(),
                    JsonDocument.object(
                            "type",
                            types(key.form()),
                            "description",
                            "Takes " + key.form().expected() + "."));
        }
        for (Adapter adapter : adapters.all()) {
            ProfileValues.optionsOf(adapter)
                    .forEach((key, option) -> keys.putIfAbsent(
                            key, JsonDocument.object("type", types(option), "description", option.description())));
        }
        Object binding = JsonDocument.object(
                "type",
                "object",
                "required",
                List.of("keys", "action"),
                "additionalProperties",
                false,
                "properties",
                JsonDocument.object(
                        "keys",
                        TEXT,
                        "action",
                        JsonDocument.object("enum", DefaultKeymap.actions()),
                        "key_display",
                        TEXT));
        return JsonDocument.object(
                "$schema", "https://json-schema.org/draft/2020-12/schema",
                "title", "pintail.toml",
                "type", "object",
                "additionalProperties", false,
                "properties",
                        JsonDocument.object(
                                "default_profile", TEXT,
                                "profiles",
                                        named(JsonDocument.object(
                                                "type", "object", "additionalProperties", false, "properties", keys)),
                                "keymaps", named(JsonDocument.object("type", "array", "items", binding))));
    }

    private static Object named(Object each) {
        return JsonDocument.object("type", "object", "additionalProperties", each);
    }

    /** Any value may be a string, since it may be a variable. */
    private static List<String> types(ValueForm form) {
        return List.of("string", form == ValueForm.SWITCH ? "boolean" : form == ValueForm.TEXTS ? "array" : "number");
    }

    private static List<String> types(Option option) {
        return types(
                option.kind() == Option.Kind.FLAG
                        ? ValueForm.SWITCH
                        : option.kind() == Option.Kind.LIST ? ValueForm.TEXTS : ValueForm.TEXT);
    }
}
