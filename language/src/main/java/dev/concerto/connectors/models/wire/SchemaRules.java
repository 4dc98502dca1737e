package dev.concerto.connectors.models.wire;

import java.util.List;
import java.util.stream.Stream;

/** What a provider's constrained decoding accepts. */
public enum SchemaRules {
    OPENAI,
    ANTHROPIC;

    private static final List<String> SHAPE = List.of("type", "description", "title", "enum", "const");
    private static final List<String> SHAPE_AND_BOUNDS = Stream.concat(
                    SHAPE.stream(),
                    Stream.of(
                            "pattern",
                            "minimum",
                            "maximum",
                            "exclusiveMinimum",
                            "exclusiveMaximum",
                            "multipleOf",
                            "minItems",
                            "maxItems"))
            .toList();
    private static final int ANTHROPIC_MAX_OPTIONAL = 24;
    private static final int ANTHROPIC_MAX_UNIONS = 16;

    List<String> keptKeywords() {
        return this == OPENAI ? SHAPE_AND_BOUNDS : SHAPE;
    }

    boolean allowsRecursion() {
        return this == OPENAI;
    }

    /** Where optional properties are not allowed, such a property becomes required and nullable. */
    boolean allowsOptionalProperties() {
        return this == ANTHROPIC;
    }

    boolean allows(int optionalProperties, int unions) {
        return this == OPENAI || (optionalProperties <= ANTHROPIC_MAX_OPTIONAL && unions <= ANTHROPIC_MAX_UNIONS);
    }
}
