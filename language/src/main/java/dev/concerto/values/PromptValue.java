package dev.concerto.values;

import dev.concerto.text.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A prompt's text, with the settings that it overrides for its own call. */
public final class PromptValue extends Value {
    private final String text;
    private final ObjectNode settings;

    private PromptValue(String text, ObjectNode settings) {
        this.text = text;
        this.settings = settings;
    }

    /** Any other value is converted to a prompt by its display form. */
    public static PromptValue of(Object value) {
        return value instanceof PromptValue prompt ? prompt : new PromptValue(Values.display(value), Json.object());
    }

    public PromptValue with(String setting, JsonNode value) {
        return new PromptValue(text, settings.deepCopy().set(setting, value));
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
