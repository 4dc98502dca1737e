package dev.concerto.runtime.mcp;

import com.oracle.truffle.api.nodes.Node;
import dev.concerto.ir.IrField;
import dev.concerto.ir.IrFunction;
import dev.concerto.runtime.schema.DataType;
import dev.concerto.runtime.schema.ProgramDefinitions;
import dev.concerto.text.Json;
import dev.concerto.text.Numbers;
import dev.concerto.text.TypeRef;
import dev.concerto.values.Panic;
import dev.concerto.values.json.JsonValues;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A tool as an {@code mcp} block declares it. */
record DeclaredTool(IrFunction signature, ProgramDefinitions program) {
    String name() {
        return signature.name();
    }

    String description() {
        return signature.description();
    }

    boolean givesResult() {
        return signature.returnType().is("Result");
    }

    /** The type of a successful call's value. */
    TypeRef resultType() {
        return givesResult() ? signature.returnType().argument(0) : signature.returnType();
    }

    JsonNode parameters() {
        return parameterType().jsonSchema();
    }

    private DataType parameterType() {
        return program.dataTypes().ofParameters(signature.params());
    }

    /** A model's arguments, with the declared defaults. Throws {@link dev.concerto.runtime.schema.SchemaMismatch}. */
    JsonNode validated(JsonNode arguments) {
        return JsonValues.toTree(parameterType().decode(arguments, program::function));
    }

    /** The arguments of a call from code, by name. */
    ObjectNode arguments(List<Object> given, Node place) {
        List<IrField> params = signature.params();
        if (given.size() > params.size()) {
            throw wrongCount(given, place);
        }
        ObjectNode named = Json.object();
        for (int i = 0; i < params.size(); i++) {
            Object value = i < given.size() ? given.get(i) : program.defaultOf(params.get(i));
            if (value == null) {
                throw wrongCount(given, place);
            }
            named.set(params.get(i).name(), JsonValues.toTree(value));
        }
        return named;
    }

    private Panic wrongCount(List<Object> given, Node place) {
        return Panic.at(
                place,
                "`%s` takes %s, but got %d",
                name(),
                Numbers.counted(signature.params().size(), "argument"),
                given.size());
    }
}
