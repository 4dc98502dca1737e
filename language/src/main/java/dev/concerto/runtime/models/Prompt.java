package dev.concerto.runtime.models;

import dev.concerto.text.Json;
import dev.concerto.values.Value;
import dev.concerto.values.Values;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A prompt's text, with the settings that it overrides for its own call. */
public final class Prompt extends Value {
    private final String text;
    private final ObjectNode settings;

    private Prompt(String text, ObjectNode settings) {
        this.text = text;
        this.settings = settings;
    }

    /** Any other value is a prompt as it displays. */
    public static Prompt of(Object value) {
        return value instanceof Prompt prompt ? prompt : new Prompt(Values.display(value), Json.object());
    }

    public Prompt with(String setting, JsonNode value) {
        return new Prompt(text, settings.deepCopy().set(setting, value));
    }

    public String text() {
        return text;
    }

    /** Callers must not change them. */
    public ObjectNode settings() {
        return settings;
    }

    @Override
    public String typeName() {
        return "Prompt";
    }

    @Override
    protected void display(StringBuilder out) {
        out.append(text);
    }
}
