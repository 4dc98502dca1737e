package dev.concerto.nodes.translate;

import static java.util.Objects.requireNonNull;

import dev.concerto.ir.Instruction;
import dev.concerto.ir.IrField;
import dev.concerto.ir.IrModule;
import dev.concerto.ir.SymbolTable;
import dev.concerto.nodes.ExpressionNode;
import dev.concerto.nodes.build.BuildStructNode;
import dev.concerto.nodes.build.DefaultNode;
import dev.concerto.text.TypeRef;
import dev.concerto.values.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** Translates BUILD_STRUCT. */
final class StructTranslator {
    private StructTranslator() {}

    static ExpressionNode build(Linker linker, Instruction build, ExpressionNode[] given) {
        String type = build.requiredType().name();
        List<String> names = new ArrayList<>(
                build.value().isArray()
                        ? build.value().valueStream().map(JsonNode::stringValue).toList()
                        : requireNonNull(linker.names().fieldsOf(type)));
        List<ExpressionNode> values = new ArrayList<>(Arrays.asList(given));
        Shape shape = linker.shape(type, names);
        for (String field : shape.fields()) {
            if (!names.contains(field)) {
                names.add(field);
                values.add(new DefaultNode(linker, declaration(linker.names(), type, field)));
            }
        }
        return new BuildStructNode(
                shape, names.stream().mapToInt(shape::indexOf).toArray(), values.toArray(ExpressionNode[]::new));
    }

    private static IrField declaration(SymbolTable names, String type, String field) {
        IrModule.TypeDef struct = names.type(type);
        IrModule.Schema schema = names.schema(type);
        if (struct == null && schema != null) {
            boolean required = schema.jsonSchema()
                    .path("required")
                    .valueStream()
                    .anyMatch(name -> field.equals(name.asString("")));
            return new IrField(
                    field,
                    TypeRef.ANY,
                    required,
                    schema.jsonSchema().path("properties").path(field).get("default"),
                    "");
        }
        List<IrField> fields = struct == null ? List.of() : struct.fields();
        return fields.stream()
                .filter(declared -> declared.name().equals(field))
                .findFirst()
                .orElse(new IrField(field, TypeRef.ANY));
    }
}
