package dev.concerto.runtime.schema;

import dev.concerto.text.Excerpts;
import dev.concerto.text.Json;
import dev.concerto.text.Numbers;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.Equality;
import dev.concerto.values.FunctionValue;
import dev.concerto.values.MapValue;
import dev.concerto.values.Nil;
import dev.concerto.values.OptionValue;
import dev.concerto.values.ResultValue;
import dev.concerto.values.Shape;
import dev.concerto.values.StructValue;
import dev.concerto.values.Values;
import dev.concerto.values.json.JsonValues;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.IntFunction;
import tools.jackson.databind.JsonNode;

/** Decodes one JSON value. It records each violation and continues with nil in its place, so that all are reported. */
final class ValueDecoder {
    private final Function<String, FunctionValue> functions;
    private final List<SchemaViolation> violations = new ArrayList<>();

    /**
     * Set while trying an option of a choice. It stops at the first violation, since continuing would take exponential
     * time.
     */
    private final boolean trial;

    private ValueDecoder(Function<String, FunctionValue> functions, boolean trial) {
        this.functions = functions;
        this.trial = trial;
    }

    static Object decode(TypeForm form, JsonNode json, Function<String, FunctionValue> functions) {
        ValueDecoder decoder = new ValueDecoder(functions, false);
        Object value = decoder.value(form, json, JsonPath.ROOT);
        if (!decoder.violations.isEmpty()) {
            throw SchemaMismatch.of(decoder.violations);
        }
        return value;
    }

    private Object value(TypeForm form, JsonNode json, JsonPath path) {
        if (trial && !violations.isEmpty()) {
            return Nil.VALUE;
        }
        return switch (form) {
            case TypeForm.Anything _ -> JsonValues.fromTree(json);
            case TypeForm.Scalar scalar -> scalar(scalar, json, path);
            case TypeForm.Literals(var allowed) -> literal(allowed, json, path);
            case TypeForm.Maybe(var content) -> OptionValue.of(Json.isAbsent(json) ? null : value(content, json, path));
            case TypeForm.Outcome outcome -> outcome(outcome, json, path);
            case TypeForm.ArrayOf(var element) ->
                json.isArray() ? elements(_ -> element, json, path) : wrongType(path, "Array", json);
            case TypeForm.TupleOf(var elements) -> tuple(elements, json, path);
            case TypeForm.MapOf map -> map(map, json, path);
            case TypeForm.Struct struct -> struct(struct, json, path);
            case TypeForm.Variants(var variants) -> variant(variants, json, path);
            case TypeForm.Choice choice -> choice(choice.options(), json, path);
            case TypeForm.Refined refined -> refined(refined, json, path);
            case TypeForm.Named named -> value(named.definition(), json, path);
        };
    }

    private Object scalar(TypeForm.Scalar scalar, JsonNode json, JsonPath path) {
        Object value = scalar.type().read(json);
        if (value == null && scalar.coerce()) {
            value = scalar.type().coerce(json);
        }
        return value != null ? value : wrongType(path, scalar.type().typeName, json);
    }

    private Object literal(List<JsonNode> allowed, JsonNode json, JsonPath path) {
        Object given = JsonValues.fromTree(json);
        return allowed.stream()
                .map(JsonValues::fromTree)
                .filter(candidate -> Equality.equal(candidate, given))
                .findFirst()
                .orElseGet(() -> note(SchemaViolation.notAllowed(path, allowed, json)));
    }

    private Object outcome(TypeForm.Outcome outcome, JsonNode json, JsonPath path) {
        if (json.has("ok") == json.has("err")) {
            return wrongType(path, "an object with either `ok` or `err`", json);
        }
        return json.has("ok")
                ? ResultValue.ok(value(outcome.ok(), json.path("ok"), path.member("ok")))
                : ResultValue.err(value(outcome.err(), json.path("err"), path.member("err")));
    }

    private ArrayValue elements(IntFunction<TypeForm> formAt, JsonNode json, JsonPath path) {
        ArrayValue array = new ArrayValue();
        for (int i = 0; i < json.size(); i++) {
            array.push(value(formAt.apply(i), json.get(i), path.element(i)));
        }
        return array;
    }

    private Object tuple(List<TypeForm> forms, JsonNode json, JsonPath path) {
        return json.isArray() && json.size() == forms.size()
                ? elements(forms::get, json, path)
                : wrongType(path, "an array of " + Numbers.counted(forms.size(), "element"), json);
    }

    private Object map(TypeForm.MapOf form, JsonNode json, JsonPath path) {
        if (!json.isObject()) {
            return wrongType(path, "Map", json);
        }
        MapValue map = new MapValue();
        for (var member : json.properties()) {
            JsonPath place = path.member(member.getKey());
            map.set(
                    value(form.key(), Json.NODES.stringNode(member.getKey()), place),
                    value(form.value(), member.getValue(), place));
        }
        return map;
    }

    private Object struct(TypeForm.Struct form, JsonNode json, JsonPath path) {
        if (!json.isObject()) {
            return wrongType(path, "an object", json);
        }
        int before = violations.size();
        Object[] fields = new Object[form.fields().size()];
        for (int i = 0; i < fields.length; i++) {
            TypeForm.Field field = form.fields().get(i);
            fields[i] = field(field, json.path(field.name()), path.member(field.name()));
        }
        StructValue struct = StructValue.of(form.shape(), fields);
        if (violations.size() == before && !form.validator().isEmpty()) {
            validate(form.validator(), struct, path);
        }
        return struct;
    }

    private Object field(TypeForm.Field field, JsonNode json, JsonPath path) {
        JsonNode fallback = field.fallback();
        // A provider's strict mode cannot leave a field out, and writes null for it.
        if (fallback != null && (json.isMissingNode() || (json.isNull() && !TypeForm.isMaybe(field.form())))) {
            return fallback.isNull() && !TypeForm.isMaybe(field.valueForm())
                    ? Nil.VALUE
                    : value(field.valueForm(), fallback, path);
        }
        if (json.isMissingNode()) {
            return field.isRequired() ? note(SchemaViolation.missing(path)) : OptionValue.none();
        }
        return value(field.valueForm(), json, path);
    }

    private void validate(String validator, StructValue struct, JsonPath path) {
        struct.share();
        Object verdict = functions.apply(validator).call(struct);
        if (verdict instanceof ResultValue result && !result.isOk()) {
            note(SchemaViolation.failed(path, Values.display(result.value())));
        } else if ((verdict instanceof ResultValue result ? result.value() : verdict).equals(false)) {
            note(SchemaViolation.failed(path, "the validator of " + struct.typeName() + " refused the value"));
        }
    }

    /** A variant without data may also be written as its name. */
    private Object variant(List<TypeForm.Struct> variants, JsonNode json, JsonPath path) {
        JsonNode name = json.isObject() ? json.path("variant") : json;
        if (name.isMissingNode()) {
            return note(SchemaViolation.missing(path.member("variant")));
        }
        List<JsonNode> names = variants.stream()
                .<JsonNode>map(variant -> Json.NODES.stringNode(variant.shape().variant()))
                .toList();
        int index = names.indexOf(name);
        return index < 0
                ? note(SchemaViolation.notAllowed(json.isObject() ? path.member("variant") : path, names, name))
                : variantData(variants.get(index), json.path("data"), path.member("data"));
    }

    private Object variantData(TypeForm.Struct variant, JsonNode data, JsonPath path) {
        Shape shape = variant.shape();
        if (shape.size() == 0) {
            return StructValue.blank(shape);
        }
        if (shape.isPositional() && shape.size() == 1) {
            return StructValue.of(shape, field(variant.fields().getFirst(), data, path));
        }
        if (data.isMissingNode()) {
            return note(SchemaViolation.missing(path));
        }
        if (!shape.isPositional()) {
            return struct(variant, data, path);
        }
        Object parts =
                tuple(variant.fields().stream().map(TypeForm.Field::valueForm).toList(), data, path);
        return parts instanceof ArrayValue array
                ? StructValue.of(shape, array.stream().toArray())
                : parts;
    }

    private Object choice(List<TypeForm> options, JsonNode json, JsonPath path) {
        StringJoiner reasons = new StringJoiner(", or ", "fits none of the alternatives (", ")");
        for (TypeForm option : options) {
            ValueDecoder attempt = new ValueDecoder(functions, true);
            Object value = attempt.value(option, json, path);
            if (attempt.violations.isEmpty()) {
                return value;
            }
            reasons.add(Excerpts.shorten(
                    attempt.violations.getFirst().error().message().string(), 200));
        }
        return note(SchemaViolation.failed(path, reasons.toString()));
    }

    private Object refined(TypeForm.Refined form, JsonNode json, JsonPath path) {
        int before = violations.size();
        Object value = value(form.base(), json, path);
        if (violations.size() == before) {
            TypeForm content = form.base() instanceof TypeForm.Maybe maybe ? maybe.content() : form.base();
            boolean coerced = content instanceof TypeForm.Scalar scalar && scalar.coerce();
            violations.addAll(form.keywords().check(coerced ? JsonValues.toTree(value) : json, path));
        }
        return value;
    }

    private Object wrongType(JsonPath path, String expected, JsonNode json) {
        return note(SchemaViolation.wrongType(path, expected, json));
    }

    private Object note(SchemaViolation violation) {
        violations.add(violation);
        return Nil.VALUE;
    }
}
