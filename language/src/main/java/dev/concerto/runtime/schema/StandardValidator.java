package dev.concerto.runtime.schema;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaException;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import com.networknt.schema.path.NodePath;
import dev.concerto.values.Panic;
import java.util.List;
import java.util.Locale;
import tools.jackson.databind.JsonNode;

/** Wraps networknt's JSON Schema validator, with the loading of external schemas turned off. */
final class StandardValidator {
    private final Schema schema;

    StandardValidator(JsonNode standardSchema) {
        SchemaRegistry registry = SchemaRegistry.withDefaultDialect(
                SpecificationVersion.DRAFT_2020_12,
                builder -> builder.schemaLoader(
                                loader -> loader.fetchRemoteResources(false).allow(_ -> false))
                        .schemaRegistryConfig(SchemaRegistryConfig.builder()
                                .locale(Locale.ROOT)
                                .regularExpressionFactory(BoundedPattern::new)
                                .build()));
        try {
            schema = registry.getSchema(standardSchema);
        } catch (SchemaException e) {
            throw Panic.of("a schema is malformed: %s", String.valueOf(e.getMessage()));
        }
    }

    List<SchemaViolation> check(JsonNode json, JsonPath path) {
        try {
            return schema.validate(json).stream()
                    .map(error -> SchemaViolation.failed(below(path, error.getInstanceLocation()), error.getMessage()))
                    .toList();
        } catch (BoundedPattern.TooCostly e) {
            return List.of(SchemaViolation.failed(path, String.valueOf(e.getMessage())));
        }
    }

    private static JsonPath below(JsonPath start, NodePath steps) {
        JsonPath path = start;
        for (int i = 0; i < steps.getNameCount(); i++) {
            path = steps.getElement(i) instanceof Integer index ? path.element(index) : path.member(steps.getName(i));
        }
        return path;
    }
}
